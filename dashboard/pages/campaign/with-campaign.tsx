import './campaign.css';
import type { ComponentChildren, JSX } from 'preact';
import type { CampaignView } from '../../../server/api/campaigns-views.js';
import type { SiteHeading } from '../../../server/api/views.js';
import { Loaded } from '../../components/loaded.js';
import { useResource } from '../../data/use-resource.js';
import { WithSite } from '../../monitoring/with-site.js';
import { paths } from '../../navigation/paths.js';
import type { Params } from '../../navigation/routes.js';

export interface CampaignProps {
  site: SiteHeading;
  campaign: CampaignView;
}

interface WithCampaignProps {
  params: Params;
  children: (props: CampaignProps) => ComponentChildren;
}

export function WithCampaign({ params, children }: WithCampaignProps): JSX.Element {
  const resource = useResource<CampaignView>(paths.campaign(params.site, params.campaign), { site: params.site });
  return (
    <WithSite id={params.site}>
      {(site) => <Loaded resource={resource}>{(campaign) => children({ site, campaign })}</Loaded>}
    </WithSite>
  );
}
