import type { JSX } from 'preact';
import type { SectionRow } from '../../server/analysis/sections/result.js';
import type { SiteOverview } from '../../server/api/views.js';
import { Badge, type Look } from '../components/badge.js';
import { Card } from '../components/card.js';
import { Link } from '../components/link.js';
import { usePaged } from '../components/use-paged.js';
import { formatFs } from '../drawings/quantities.js';
import { formatMonth } from '../format.js';
import { paths } from '../navigation/paths.js';
import { t } from '../translations/index.js';

const words = t.sections;

type Verdict = keyof typeof words.verdict;
type Safety = Pick<SectionRow, 'fs' | 'targetFs' | 'missesCheck' | 'likely'>;

/** Worst first. */
const LOOKS: Record<Verdict, Look> = {
  unstable: { tone: 'danger', icon: 'warning' },
  under: { tone: 'danger', icon: 'down' },
  unknown: { tone: 'warning', icon: 'blank' },
  falling: { tone: 'warning', icon: 'clock' },
  met: { tone: 'good', icon: 'check' },
};

function verdictOf({ fs, targetFs, missesCheck, likely }: Safety): Verdict {
  if (fs === null) return 'unknown';
  if (fs < 1) return 'unstable';
  if (fs < targetFs || missesCheck) return 'under';
  return likely ? 'falling' : 'met';
}

export function SafetyBadge(safety: Safety): JSX.Element {
  const verdict = verdictOf(safety);
  return <Badge {...LOOKS[verdict]}>{words.verdict[verdict]}</Badge>;
}

function describeSafety(safety: Safety, timeZone: string): string {
  const verdict = verdictOf(safety);
  const [fs, target] = [formatFs(safety.fs), formatFs(safety.targetFs)];
  if (verdict === 'unknown') return words.unknown;
  if (verdict === 'unstable') return words.unstable(fs);
  if (verdict === 'under') return (safety.fs ?? 0) < safety.targetFs ? words.under(fs, target) : words.missesCheck;
  return `${words.met(fs, target)} ${safety.likely ? words.until(formatMonth(safety.likely, timeZone)) : words.noDate}`;
}

/** The least safe first. Shows nothing when no site has sections. */
export function SectionsCard({
  sites,
  firstCount,
}: {
  sites: SiteOverview[];
  firstCount?: number;
}): JSX.Element | null {
  const rank = (section: SectionRow): number => Object.keys(LOOKS).indexOf(verdictOf(section));
  const rows = sites
    .flatMap((site) => site.sections.map((section) => ({ site, section })))
    .sort(
      (a, b) => rank(a.section) - rank(b.section) || (a.section.likely ?? '').localeCompare(b.section.likely ?? ''),
    );
  const [shown, more] = usePaged(rows, firstCount);
  if (rows.length === 0) return null;
  return (
    <Card title={words.title}>
      <ul class="divided">
        {shown.map(({ site, section }) => (
          <li key={paths.section(site.id, section.id)} class="stack tight">
            <div class="row">
              <SafetyBadge {...section} />
              <strong>
                <Link to={paths.section(site.id, section.id)}>{section.name}</Link>
              </strong>
              <span class="muted">{words.kind[section.kind]}</span>
              {sites.length > 1 && <span class="muted">{site.name}</span>}
            </div>
            <p>{describeSafety(section, site.timeZone)}</p>
          </li>
        ))}
      </ul>
      {more}
    </Card>
  );
}
