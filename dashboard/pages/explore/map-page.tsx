import './explore.css';
import type { JSX } from 'preact';
import type { SiteFeature, SiteFeatures } from '../../../server/api/geojson-views.js';
import { Card } from '../../components/card.js';
import { Empty } from '../../components/empty.js';
import { Link } from '../../components/link.js';
import { Loaded } from '../../components/loaded.js';
import { Page } from '../../components/page.js';
import { Table, type Column } from '../../components/table.js';
import { API_ROOT } from '../../data/api.js';
import { useResource } from '../../data/use-resource.js';
import { formatNumber } from '../../format.js';
import { StatusBadges } from '../../monitoring/status.js';
import { paths } from '../../navigation/paths.js';
import { t } from '../../translations/index.js';
import { SiteMap } from './site-map.js';

const GEOJSON = '/sites.geojson';

function columns(): Column<SiteFeature>[] {
  const words = t.explore.map;
  return [
    {
      heading: words.site,
      kind: 'title',
      cell: ({ id, properties }) => <Link to={paths.site(id)}>{properties.name}</Link>,
    },
    {
      heading: words.worst,
      kind: 'title',
      cell: ({ properties }) => <StatusBadges status={properties.status} silent={false} />,
    },
    {
      heading: words.attention,
      kind: 'number',
      cell: ({ properties }) => `${properties.needAttention} / ${properties.anchors}`,
    },
    { heading: words.alerts, kind: 'number', cell: ({ properties }) => properties.unresolvedAlerts },
    {
      heading: words.location,
      kind: 'wide',
      cell: ({ geometry }) =>
        geometry?.coordinates
          .toReversed()
          .map((deg) => `${formatNumber(deg, { maximumFractionDigits: 5 })}°`)
          .join(', ') ?? words.unplaced,
    },
  ];
}

export default function MapPage(): JSX.Element {
  const words = t.explore.map;
  const download = (
    <a class="button" href={API_ROOT + GEOJSON} download>
      {words.download}
    </a>
  );
  return (
    <Page title={words.title} actions={download}>
      <Loaded resource={useResource<SiteFeatures>(GEOJSON)}>
        {({ features }) => (
          <Card>
            {features.some(({ geometry }) => geometry) ? (
              <SiteMap features={features} />
            ) : (
              <Empty title={words.none} hint={words.noneHint} />
            )}
            {features.length > 0 && (
              <Table label={t.sites.title} columns={columns()} rows={features} keyOf={({ id }) => id} />
            )}
          </Card>
        )}
      </Loaded>
    </Page>
  );
}
