import './crew.css';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { SiteOverview } from '../../../server/api/views.js';
import { Button } from '../../components/button.js';
import { Field } from '../../components/field.js';
import { Notice } from '../../components/notice.js';
import { Page } from '../../components/page.js';
import { usePaged } from '../../components/use-paged.js';
import { WithSite } from '../../monitoring/with-site.js';
import { paths } from '../../navigation/paths.js';
import type { Params } from '../../navigation/routes.js';
import { t } from '../../translations/index.js';
import { siteTrail } from '../campaign/figures.js';
import { matching } from './matching.js';
import { QrCode } from './qr-code.js';

const words = t.crew;
const LOOPBACK = ['localhost', '127.0.0.1', '[::1]'];
const byName = new Intl.Collator(t.locale, { numeric: true });

function Labels({ site }: { site: SiteOverview }): JSX.Element {
  const [typed, setTyped] = useState('');
  const [shown, more] = usePaged(matching(site.anchors, typed).sort((a, b) => byName.compare(a.id, b.id)));
  const printButton = (
    <Button variant="primary" onClick={() => print()}>
      {words.print(shown.length)}
    </Button>
  );
  return (
    <Page
      title={words.labels}
      subtitle={words.labelsHint(location.origin)}
      trail={siteTrail(site)}
      actions={printButton}
    >
      {LOOPBACK.includes(location.hostname) && <Notice tone="warning" title={words.labelsLocal} />}
      <Field label={words.labelsFilter} value={typed} onInput={setTyped} />
      {shown.length === 0 && <p class="muted">{words.noMatch}</p>}
      <ul class="labels">
        {shown.map(({ id }) => (
          <li key={id}>
            <QrCode url={location.origin + paths.anchor(site.id, id)} label={words.labelOf(id)} />
            <strong>{id}</strong>
            {site.name}
          </li>
        ))}
      </ul>
      {more}
    </Page>
  );
}

export default function LabelsPage({ params }: { params: Params }): JSX.Element {
  return <WithSite id={params.site}>{(site) => <Labels site={site} />}</WithSite>;
}
