import type { JSX } from 'preact';
import type { RefusedView, SiteHeading } from '../../server/api/views.js';
import { Card } from '../components/card.js';
import { Empty } from '../components/empty.js';
import { Loaded } from '../components/loaded.js';
import { Page } from '../components/page.js';
import { Table, type Column } from '../components/table.js';
import { withQuery } from '../data/api.js';
import { useResource } from '../data/use-resource.js';
import { formatTime } from '../format.js';
import { WithSite } from '../monitoring/with-site.js';
import { paths } from '../navigation/paths.js';
import type { Params } from '../navigation/routes.js';
import { t } from '../translations/index.js';

const PREVIEW_CHARACTERS = 300;

const preview = (text: string): string =>
  text.length > PREVIEW_CHARACTERS ? `${text.slice(0, PREVIEW_CHARACTERS)}…` : text;

function Messages({ site }: { site: SiteHeading }): JSX.Element {
  const words = t.sites.keptAside;
  const list = useResource<{ refused: RefusedView[] }>(withQuery('/refused', { site: site.id }), { site: site.id });
  const columns: Column<RefusedView>[] = [
    {
      heading: words.received,
      kind: 'wide',
      cell: ({ receivedAt }) => <time dateTime={receivedAt}>{formatTime(receivedAt, site.timeZone)}</time>,
    },
    { heading: words.reason, kind: 'wide', cell: ({ reason }) => reason },
    { heading: words.topic, kind: 'wide', cell: ({ topic }) => <code>{topic}</code> },
    { heading: words.payload, kind: 'wide', cell: ({ payload }) => <code>{preview(payload)}</code> },
  ];
  const trail = [
    { label: t.sites.title, to: paths.overview },
    { label: site.name, to: paths.site(site.id) },
  ];
  return (
    <Page title={words.title} trail={trail} subtitle={words.intro}>
      <Card>
        <Loaded resource={list}>
          {({ refused }) =>
            refused.length === 0 ? (
              <Empty title={words.none} hint={words.noneHint} />
            ) : (
              <Table label={words.title} columns={columns} rows={refused} keyOf={({ id }) => id} />
            )
          }
        </Loaded>
      </Card>
    </Page>
  );
}

export default function KeptAsidePage({ params }: { params: Params }): JSX.Element {
  return <WithSite id={params.site}>{(site) => <Messages site={site} />}</WithSite>;
}
