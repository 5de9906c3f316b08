import './crew.css';
import type { JSX } from 'preact';
import type { Overview } from '../../../server/api/views.js';
import { Empty } from '../../components/empty.js';
import { Loaded } from '../../components/loaded.js';
import { Page } from '../../components/page.js';
import { connection } from '../../data/live.js';
import { useStore } from '../../data/store.js';
import { useResource } from '../../data/use-resource.js';
import { t } from '../../translations/index.js';
import { SiteWork } from './site-work.js';
import { UnsentCard } from './unsent-card.js';

export default function TodayPage(): JSX.Element {
  const overview = useResource<Overview>('/overview');
  const offline = useStore(connection).state === 'lost';
  return (
    <Page title={t.crew.today} subtitle={t.crew.todayHint}>
      <div class={`today stack${offline ? ' offline' : ''}`}>
        <UnsentCard />
        <Loaded resource={overview}>
          {({ sites }) =>
            sites.length === 0 ? (
              <Empty title={t.crew.noSites} />
            ) : (
              sites.map((site) => <SiteWork key={site.id} site={site} offline={offline} />)
            )
          }
        </Loaded>
      </div>
    </Page>
  );
}
