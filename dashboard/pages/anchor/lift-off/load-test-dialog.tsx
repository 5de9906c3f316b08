import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { AnchorView } from '../../../../server/api/views.js';
import { Choice } from '../../../components/choice.js';
import { Dialog } from '../../../components/dialog.js';
import { Facts } from '../../../components/facts.js';
import { Field } from '../../../components/field.js';
import { Form } from '../../../components/form.js';
import { send } from '../../../data/api.js';
import { t } from '../../../translations/index.js';
import { typedPairs } from './typed-pairs.js';

const words = t.liftOff.loadTests;
const KINDS = ['acceptance', 'long-term'] as const;
const RANKS = ['A', 'B'] as const;
const HOLDS = ['usual', 'extended'] as const;

export function LoadTestDialog({
  view: { anchor, limits },
  onClose,
}: {
  view: AnchorView;
  onClose: () => void;
}): JSX.Element {
  const [kind, setKind] = useState<(typeof KINDS)[number]>('acceptance');
  const [rank, setRank] = useState<(typeof RANKS)[number]>('A');
  const [hold, setHold] = useState<(typeof HOLDS)[number]>('usual');
  const [initial, setInitial] = useState('');
  const [load, setLoad] = useState('');
  const [elastic, setElastic] = useState('');
  const [life, setLife] = useState('50');
  const [readings, setReadings] = useState('');
  const [result, setResult] = useState<{ typed: string; rows: string[][] }>();
  const typed = JSON.stringify([kind, rank, hold, initial, load, elastic, life, readings]);

  const evaluate = async (): Promise<void> => {
    const pairs = typedPairs(readings);
    const input =
      kind === 'acceptance'
        ? {
            designLoadKn: anchor.designLoadKn,
            tendon: anchor.tendon,
            rank,
            extendedHold: hold === 'extended',
            initialLoadKn: Number(initial),
            testLoadKn: Number(load),
            elasticMm: Number(elastic),
            hold: pairs.map(([minute, displacementMm]) => ({ minute, displacementMm })),
          }
        : {
            designLoadKn: limits.basisKn,
            maxLossPercent: limits.lossLimitPercent,
            lifeYears: Number(life),
            readings: pairs.map(([minute, loadKn]) => ({ minute, loadKn })),
          };
    const { rows } = (await (await send('POST', `/calc/${kind}?as=table`, input)).json()) as { rows: string[][] };
    setResult({ typed, rows });
  };
  return (
    <Dialog title={words.open} onClose={onClose}>
      <Form submitLabel={words.submit} onSubmit={evaluate} onCancel={onClose}>
        <Choice label={words.kind} options={KINDS} names={words.kinds} value={kind} onChange={setKind} />
        {kind === 'acceptance' ? (
          <>
            <Choice label={words.rank} options={RANKS} names={words.ranks} value={rank} onChange={setRank} />
            <Field kind="number" label={words.initialLoad} value={initial} onInput={setInitial} required />
            <Field kind="number" label={words.testLoad} value={load} onInput={setLoad} required />
            <Field
              kind="number"
              label={words.elastic}
              hint={words.elasticHint}
              value={elastic}
              onInput={setElastic}
              required
            />
            <Choice label={words.hold} options={HOLDS} names={words.holds} value={hold} onChange={setHold} />
          </>
        ) : (
          <Field kind="number" label={words.life} value={life} onInput={setLife} required />
        )}
        <Field
          kind="multiline"
          label={words.readings}
          hint={words.readingsHints[kind]}
          value={readings}
          onInput={setReadings}
          required
        />
        {result?.typed === typed && (
          <div class="stack tight" role="status">
            <Facts
              facts={result.rows.slice(1).map(([label, value, wanted, verdict]) => ({
                label,
                value: [value, verdict].filter(Boolean).join(': '),
                detail: wanted,
              }))}
            />
            <p class="muted">{words.notStored}</p>
          </div>
        )}
      </Form>
    </Dialog>
  );
}
