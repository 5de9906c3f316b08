import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { RegisterSummary } from '../../gateway/register-sheet/summary.js';
import type { SiteHeading } from '../../server/api/views.js';
import { Button } from '../components/button.js';
import { Dialog } from '../components/dialog.js';
import { Field } from '../components/field.js';
import { Form } from '../components/form.js';
import { API_ROOT, withQuery } from '../data/api.js';
import { refreshAll } from '../data/live.js';
import { say } from '../say.js';
import { Allowed } from '../shell/allowed.js';
import { t } from '../translations/index.js';

const MAX_LINES_SHOWN = 200;
const words = t.registerImport;

async function post(path: string, file: File, choices: Record<string, string>): Promise<RegisterSummary> {
  const response = await fetch(API_ROOT + withQuery(path, { ...choices, name: file.name }), {
    method: 'POST',
    body: file,
  }).catch(() => {
    throw new Error(t.common.unreachable);
  });
  if (response.ok) return (await response.json()) as RegisterSummary;
  const problem = (await response.json().catch(() => ({}))) as { detail?: string };
  throw new Error(problem.detail ?? t.common.httpError(response.status));
}

function Lines({ title, lines }: { title: (count: number) => string; lines: string[] }): JSX.Element | null {
  if (lines.length === 0) return null;
  return (
    <div class="stack tight">
      <strong>{title(lines.length)}</strong>
      {lines.slice(0, MAX_LINES_SHOWN).map((line, index) => (
        <p key={index}>{say(line)}</p>
      ))}
    </div>
  );
}

function RegisterDialog({ site, onClose }: { site: SiteHeading; onClose: () => void }): JSX.Element {
  const [input, setInput] = useState<{ file?: File; choices: Record<string, string> }>({ choices: {} });
  const [previewed, setPreviewed] = useState<{ of: typeof input; summary: RegisterSummary }>();
  const summary = previewed?.of === input ? previewed.summary : undefined;
  const submit = async (): Promise<void> => {
    if (!input.file) return;
    const path = `/sites/${encodeURIComponent(site.id)}/register`;
    if (!summary) return setPreviewed({ of: input, summary: await post(`${path}/preview`, input.file, input.choices) });
    await post(path, input.file, input.choices);
    refreshAll();
    onClose();
  };
  return (
    <Dialog title={words.open} onClose={onClose}>
      <p>{words.intro}</p>
      <Form submitLabel={summary ? words.confirm : words.preview} onSubmit={submit} onCancel={onClose}>
        <label class="field stack tight">
          {words.file}
          <input
            type="file"
            required
            onChange={(event) => setInput({ ...input, file: event.currentTarget.files?.[0] })}
          />
        </label>
        <details>
          <summary>{words.settings}</summary>
          <div class="stack">
            {Object.entries(words.choices).map(([key, label]) => (
              <Field
                key={key}
                label={label}
                value={input.choices[key] ?? ''}
                onInput={(value) => setInput({ ...input, choices: { ...input.choices, [key]: value } })}
              />
            ))}
          </div>
        </details>
        {summary && (
          <>
            <p role="status">{words.summary(summary)}</p>
            <Lines title={words.replaced} lines={summary.replaced} />
            <Lines title={words.problems} lines={summary.problems} />
          </>
        )}
      </Form>
    </Dialog>
  );
}

export function RegisterImportButton({ site }: { site: SiteHeading }): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Allowed least="engineer" site={site.id}>
        <Button onClick={() => setOpen(true)}>{words.open}</Button>
      </Allowed>
      {isOpen && <RegisterDialog site={site} onClose={() => setOpen(false)} />}
    </>
  );
}
