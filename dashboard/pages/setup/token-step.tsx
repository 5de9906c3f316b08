import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { NewTokenView } from '../../../server/api/accounts-views.js';
import type { SiteOverview } from '../../../server/api/views.js';
import { Card } from '../../components/card.js';
import { Form } from '../../components/form.js';
import { send } from '../../data/api.js';
import { useCan } from '../../data/session.js';
import { t } from '../../translations/index.js';
import { Copyable } from '../access/dialogs.js';
import { publishCommand } from '../access/publish-command.js';

const MAX_NAME_LENGTH = 100;

function Secret({ made, site }: { made: NewTokenView; site: SiteOverview }): JSX.Element {
  const words = t.access.tokens;
  // The token serves every anchor. The command names one, which must not change as the list is sorted again.
  const [anchor] = useState(site.anchors[0].id);
  const grants = made.grants.map((grant) => ({ ...grant, anchors: [anchor] }));
  const command = publishCommand({ ...made, grants }, location.hostname);
  return (
    <>
      <p>{words.shownOnce}</p>
      <Copyable label={words.token} text={made.token} rows={2} />
      {command && <Copyable label={words.command} text={command} rows={7} />}
      <p>{command ? t.setup.token.fillIn : t.setup.token.ownBroker(`tieback/v1/${site.id}/${anchor}`)}</p>
    </>
  );
}

export function TokenStep({ site }: { site: SiteOverview }): JSX.Element {
  const words = t.setup.token;
  const [made, setMade] = useState<NewTokenView>();
  const mayCreate = useCan('administrator', site.id);
  const create = async (): Promise<void> => {
    const name = words.name(site.id).slice(0, MAX_NAME_LENGTH);
    const reply = await send('POST', '/tokens', { name, grants: [{ site: site.id, role: 'device' }] });
    setMade((await reply.json()) as NewTokenView);
  };
  return (
    <Card title={words.title}>
      {made && <Secret made={made} site={site} />}
      {!made && mayCreate && (
        <Form submitLabel={words.create} onSubmit={create}>
          <p>{words.intro}</p>
        </Form>
      )}
      {!mayCreate && <p>{words.askAdministrator}</p>}
    </Card>
  );
}
