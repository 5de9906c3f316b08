import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { SiteHeading } from '../../server/api/views.js';
import { Button } from '../components/button.js';
import { Dialog } from '../components/dialog.js';
import { Field } from '../components/field.js';
import { Notice } from '../components/notice.js';
import { API_ROOT, messageOf, send, withQuery } from '../data/api.js';
import { t } from '../translations/index.js';

export function ExportButton({ site, anchor = '' }: { site: SiteHeading; anchor?: string }): JSX.Element {
  const words = t.registerImport.export;
  const [isOpen, setOpen] = useState(false);
  const [from, setFrom] = useState('');
  const [to, setTo] = useState('');
  const [problem, setProblem] = useState('');
  const path = (type: string, decimal = ''): string =>
    withQuery(`/sites/${encodeURIComponent(site.id)}/export.${type}`, { anchor, from, to, decimal });
  // Fetched, not linked, so that a refusal for its size can be shown.
  const saveWorkbook = async (): Promise<void> => {
    setProblem('');
    const link = document.createElement('a');
    link.href = URL.createObjectURL(await (await send('GET', path('xlsx'))).blob());
    link.download = `${anchor || site.id}.xlsx`;
    link.click();
    URL.revokeObjectURL(link.href);
  };
  return (
    <>
      <Button onClick={() => setOpen(true)}>{words.open}</Button>
      {isOpen && (
        <Dialog title={words.open} onClose={() => setOpen(false)}>
          <p>{words.intro}</p>
          <Field kind="time" label={words.from} value={from} onInput={setFrom} />
          <Field kind="time" label={words.to} value={to} onInput={setTo} />
          {problem && <Notice tone="danger" title={problem} />}
          <div class="row end">
            <Button onClick={() => setOpen(false)}>{t.common.cancel}</Button>
            {(['point', 'comma'] as const).map((decimal) => (
              <a key={decimal} class="button plain" href={API_ROOT + path('csv', decimal)} download>
                {words[decimal]}
              </a>
            ))}
            <Button
              variant="primary"
              onClick={() => void saveWorkbook().catch((error: unknown) => setProblem(messageOf(error)))}
            >
              {words.xlsx}
            </Button>
          </div>
        </Dialog>
      )}
    </>
  );
}
