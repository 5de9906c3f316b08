import { DateTime } from 'luxon';
import type { JSX } from 'preact';
import { useCallback, useState } from 'preact/hooks';
import type { AnchorView } from '../../../../server/api/views.js';
import { Choice } from '../../../components/choice.js';
import { Dialog } from '../../../components/dialog.js';
import { Field } from '../../../components/field.js';
import { Form } from '../../../components/form.js';
import { useEntry } from '../../../data/use-entry.js';
import { KeptNotice } from '../../../monitoring/kept-notice.js';
import { t } from '../../../translations/index.js';
import { FileField } from './file-field.js';
import { Preview } from './preview.js';
import { typedPairs } from './typed-pairs.js';

const words = t.liftOff;
const LOCAL_MINUTE = "yyyy-MM-dd'T'HH:mm";
const SOURCES = ['file', 'points', 'result'] as const;
const GAUGES = ['load', 'pressure'] as const;
const OUTCOMES = ['lifted', 'unlifted'] as const;

const optional = (typed: string): number | undefined => (typed === '' ? undefined : Number(typed));

export function RecordDialog({
  view: { site, anchor },
  onClose,
}: {
  view: Pick<AnchorView, 'site' | 'anchor'>;
  onClose: () => void;
}): JSX.Element {
  const zone = site.timeZone;
  const [opened] = useState(() => DateTime.now().setZone(zone).startOf('second'));
  const [time, setTime] = useState(opened.toFormat(LOCAL_MINUTE));
  const [source, setSource] = useState<(typeof SOURCES)[number]>('file');
  const [gauge, setGauge] = useState<(typeof GAUGES)[number]>('load');
  const [outcome, setOutcome] = useState<(typeof OUTCOMES)[number]>('lifted');
  const [file, setFile] = useState<string | Error>('');
  const [points, setPoints] = useState('');
  const [factor, setFactor] = useState('');
  const [offset, setOffset] = useState('');
  const [load, setLoad] = useState('');
  const [temperature, setTemperature] = useState('');
  const [note, setNote] = useState('');

  const curveFields = useCallback((): object => {
    const given = source === 'file' ? file : points;
    if (given instanceof Error) throw given;
    if (given.trim() === '') throw new Error(words.noCurve);
    const jack = gauge === 'pressure' ? { kNPerMpa: optional(factor), offsetKn: optional(offset) } : undefined;
    if (source === 'file') return { csv: given, jack };
    const force = jack ? 'pressureMpa' : 'loadKn';
    return { curve: typedPairs(given).map(([displacementMm, value]) => ({ displacementMm, [force]: value })), jack };
  }, [source, file, points, gauge, factor, offset]);

  const { kept, submit } = useEntry(onClose);
  const record = async (): Promise<void> => {
    // An untouched time keeps its seconds, and its side of a clock change.
    const at = time === opened.toFormat(LOCAL_MINUTE) ? opened : DateTime.fromISO(time, { zone });
    const body = {
      at: at.toUTC().toISO({ suppressMilliseconds: true }),
      ...(source === 'result' ? { [outcome === 'lifted' ? 'loadKn' : 'atLeastKn']: Number(load) } : curveFields()),
      temperatureC: optional(temperature),
      note: note.trim() || undefined,
    };
    await submit({ kind: 'lift-offs', site, anchor: anchor.id, body });
  };
  const chooseSource = (chosen: typeof source): void => {
    if (chosen !== source) setFile('');
    setSource(chosen);
  };
  if (kept)
    return (
      <Dialog title={words.recordTitle(anchor.id)} onClose={onClose}>
        <KeptNotice onClose={onClose} />
      </Dialog>
    );
  return (
    <Dialog title={words.recordTitle(anchor.id)} onClose={onClose}>
      <Form submitLabel={words.submit} onSubmit={record} onCancel={onClose}>
        <Field kind="time" label={words.time} hint={t.common.timesIn(zone)} value={time} onInput={setTime} required />
        <Choice label={words.source} options={SOURCES} names={words.sources} value={source} onChange={chooseSource} />
        {source === 'file' && <FileField onRead={setFile} />}
        {source === 'points' && (
          <Field kind="multiline" label={words.points} hint={words.pointsHint} value={points} onInput={setPoints} />
        )}
        {source === 'result' ? (
          <>
            <Choice
              label={words.outcome}
              options={OUTCOMES}
              names={words.outcomes}
              value={outcome}
              onChange={setOutcome}
            />
            <Field kind="number" label={words.loadFields[outcome]} value={load} onInput={setLoad} required />
          </>
        ) : (
          <>
            <Choice label={words.gauge} options={GAUGES} names={words.gauges} value={gauge} onChange={setGauge} />
            {gauge === 'pressure' && (
              <>
                <Field kind="number" label={words.kNPerMpa} value={factor} onInput={setFactor} required />
                <Field kind="number" label={words.offsetKn} value={offset} onInput={setOffset} />
              </>
            )}
            <Preview curveFields={curveFields} tendon={anchor.tendon} />
          </>
        )}
        <Field kind="number" label={words.temperature} value={temperature} onInput={setTemperature} />
        <Field label={words.note} value={note} onInput={setNote} maxLength={2000} />
      </Form>
    </Dialog>
  );
}
