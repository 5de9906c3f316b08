import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { SiteHeading } from '../../../server/api/views.js';
import { Button } from '../../components/button.js';
import { Dialog } from '../../components/dialog.js';
import { Field } from '../../components/field.js';
import { API_ROOT, withQuery } from '../../data/api.js';
import { paths } from '../../navigation/paths.js';
import { preferences, preferredLanguage } from '../../preferences.js';
import { t } from '../../translations/index.js';

export function ReportButton({ site }: { site: SiteHeading }): JSX.Element {
  const words = t.report;
  const [isOpen, setOpen] = useState(false);
  const [from, setFrom] = useState('');
  const [to, setTo] = useState('');

  const href =
    API_ROOT +
    withQuery(`${paths.site(site.id)}/report`, { from, to, language: preferredLanguage(), unit: preferences.unit });
  return (
    <>
      <Button onClick={() => setOpen(true)}>{words.open}</Button>
      {isOpen && (
        <Dialog title={words.open} onClose={() => setOpen(false)}>
          <p>{words.intro}</p>
          <Field kind="time" label={words.from} hint={words.fromHint} value={from} onInput={setFrom} />
          <Field kind="time" label={words.to} value={to} onInput={setTo} />
          <div class="row end">
            <Button onClick={() => setOpen(false)}>{t.common.cancel}</Button>
            <a class="button plain" href={href} download={`${site.id}-report.html`}>
              {words.save}
            </a>
            <a class="button primary" href={href} target="_blank" rel="noreferrer">
              {words.view}
            </a>
          </div>
        </Dialog>
      )}
    </>
  );
}
