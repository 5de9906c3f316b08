import type { JSX } from 'preact';
import { hasRoleSomewhere } from '../../server/intake/rights.js';
import { Badge, type Look } from '../components/badge.js';
import { Button } from '../components/button.js';
import { Link } from '../components/link.js';
import { Notice } from '../components/notice.js';
import { connection, type Connection } from '../data/live.js';
import { signOut, useCan, usePrincipal } from '../data/session.js';
import { useStore } from '../data/store.js';
import { useAction } from '../data/use-action.js';
import { formatDeviceTime } from '../format.js';
import { paths } from '../navigation/paths.js';
import { t } from '../translations/index.js';
import { Brand } from './brand.js';
import { SettingsButton } from './settings.js';

const CONNECTION_LOOKS: Record<Connection['state'], Look> = {
  connecting: { tone: 'neutral', icon: 'clock' },
  live: { tone: 'good', icon: 'pulse' },
  lost: { tone: 'danger', icon: 'crossed' },
};

export function TopBar(): JSX.Element {
  const link = useStore(connection);
  const principal = usePrincipal();
  const administers = principal !== undefined && hasRoleSomewhere(principal, 'administrator');
  const audits = principal !== undefined && hasRoleSomewhere(principal, 'engineer');
  const setsUp = useCan('administrator', null);
  const leave = useAction(signOut);
  return (
    <header class="top-bar">
      <div class="top-bar-row">
        <Brand />
        <nav aria-label={t.common.mainMenu}>
          <Link to={paths.overview}>{t.sites.title}</Link>
          <Link to={paths.alerts}>{t.alerts.title}</Link>
          <Link to="/today">{t.settings.links.today}</Link>
          <Link to="/map">{t.settings.links.map}</Link>
          <Link to="/design">{t.design.menu}</Link>
          <Link to="/access">{administers ? t.access.title : t.access.account}</Link>
          {audits && <Link to="/audit">{t.access.audit}</Link>}
          {setsUp && <Link to="/setup">{t.settings.links.setup}</Link>}
        </nav>
        <Badge {...CONNECTION_LOOKS[link.state]}>{t.common.connection[link.state]}</Badge>
        <SettingsButton />
        <Button variant="quiet" onClick={leave.run}>
          {t.session.signOut}
        </Button>
      </div>
      {link.state === 'lost' && (
        <Notice tone="danger" title={t.common.connectionLost}>
          {t.common.connectionLostHint(formatDeviceTime(link.sinceMs))}
        </Notice>
      )}
      {leave.problem && (
        <Notice tone="warning" title={t.session.signOutFailed}>
          {leave.problem}
        </Notice>
      )}
    </header>
  );
}
