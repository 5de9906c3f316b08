import type { JSX } from 'preact';
import type { AnchorRow, SiteOverview } from '../../server/api/views.js';
import { Empty } from '../components/empty.js';
import { Link } from '../components/link.js';
import { Table, type Column } from '../components/table.js';
import { formatAgainstDesign, formatDate, formatLoad, formatTime, NO_VALUE } from '../format.js';
import { paths } from '../navigation/paths.js';
import { t } from '../translations/index.js';
import { LoadMeter } from './load-meter.js';
import { StatusBadges } from './status.js';

function Detailed({ text, detail }: { text: string; detail?: string }): JSX.Element {
  return (
    <span class="row">
      {text} <span class="muted">{detail}</span>
    </span>
  );
}

function columnsFor({ id: site, timeZone }: SiteOverview): Column<AnchorRow>[] {
  const names = t.sites.columns;
  return [
    { heading: names.anchor, kind: 'title', cell: ({ id }) => <Link to={paths.anchor(site, id)}>{id}</Link> },
    {
      heading: names.status,
      kind: 'title',
      cell: ({ status, silent }) => <StatusBadges status={status} silent={silent} />,
    },
    { heading: names.current, kind: 'number', cell: ({ currentKn }) => formatLoad(currentKn) },
    {
      heading: names.againstDesign,
      kind: 'number',
      cell: (anchor) => (
        <>
          {formatAgainstDesign(anchor.lossPercent)}
          <LoadMeter anchor={anchor} />
        </>
      ),
    },
    {
      heading: names.latest,
      cell: ({ latest }) =>
        latest ? <Detailed text={formatLoad(latest.loadKn)} detail={formatTime(latest.at, timeZone)} /> : NO_VALUE,
    },
    { heading: names.cause, cell: ({ cause }) => (cause ? t.diagnosis.cause[cause] : NO_VALUE) },
    {
      heading: names.next,
      cell: ({ nextAction: next }) =>
        next && next.action !== 'none' ? (
          <Detailed text={t.common.action[next.action]} detail={next.dueAt && formatDate(next.dueAt, timeZone)} />
        ) : (
          NO_VALUE
        ),
    },
  ];
}

export function AnchorTable({ site, firstCount }: { site: SiteOverview; firstCount?: number }): JSX.Element {
  if (site.anchors.length === 0) return <Empty title={t.sites.noAnchors} hint={t.sites.noAnchorsHint} />;
  return (
    <Table
      label={t.sites.anchors}
      columns={columnsFor(site)}
      rows={site.anchors}
      keyOf={({ id }) => id}
      firstCount={firstCount}
    />
  );
}
