import './monitoring.css';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { AlertView, SiteHeading } from '../../server/api/views.js';
import { Badge, type Look } from '../components/badge.js';
import { Button } from '../components/button.js';
import { Card } from '../components/card.js';
import { Link } from '../components/link.js';
import { usePaged } from '../components/use-paged.js';
import { formatDeviceTime, formatTime } from '../format.js';
import { paths } from '../navigation/paths.js';
import { t } from '../translations/index.js';
import { AcknowledgeDialog } from './acknowledge-dialog.js';

const STATE_LOOKS: Record<AlertView['state'], Look> = {
  open: { tone: 'danger', icon: 'warning' },
  acknowledged: { tone: 'warning', icon: 'clock' },
  resolved: { tone: 'good', icon: 'check' },
};

function AlertSummary({ alert, site }: { alert: AlertView; site?: SiteHeading }): JSX.Element {
  const time = (at: string): string => (site ? formatTime(at, site.timeZone) : formatDeviceTime(at));
  const details = [site?.name ?? alert.site, t.alerts.since(time(alert.since))];
  if (alert.resolvedAt) details.push(t.alerts.resolvedAt(time(alert.resolvedAt)));
  return (
    <div class="stack tight">
      <div class="row">
        <Badge {...STATE_LOOKS[alert.state]}>{t.alerts.state[alert.state]}</Badge>
        <strong>
          <Link to={paths.anchor(alert.site, alert.anchor)}>
            {alert.anchor} · {t.alerts.kind[alert.kind]}
          </Link>
        </strong>
        {details.map((detail) => (
          <span key={detail} class="muted">
            {detail}
          </span>
        ))}
      </div>
      <p>{alert.message}</p>
      {alert.comment && <blockquote>{alert.comment}</blockquote>}
    </div>
  );
}

interface AlertsCardProps {
  title: string;
  alerts: AlertView[];
  sites: SiteHeading[];
  firstCount?: number;
}

/** Shows nothing when there are no alerts. */
export function AlertsCard({ title, alerts, sites, firstCount }: AlertsCardProps): JSX.Element | null {
  const [shown, more] = usePaged(alerts, firstCount);
  const [answering, setAnswering] = useState<AlertView | null>(null);
  if (alerts.length === 0) return null;
  return (
    <Card title={title}>
      <ul class="divided">
        {shown.map((alert) => (
          <li key={alert.id} class="alert">
            <AlertSummary alert={alert} site={sites.find(({ id }) => id === alert.site)} />
            {alert.state === 'open' && <Button onClick={() => setAnswering(alert)}>{t.alerts.acknowledge}</Button>}
          </li>
        ))}
      </ul>
      {more}
      {answering && <AcknowledgeDialog alert={answering} onClose={() => setAnswering(null)} />}
    </Card>
  );
}
