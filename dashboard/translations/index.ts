import { alerts } from './en/alerts.js';
import { anchor } from './en/anchor.js';
import { backtest } from './en/backtest.js';
import { chart } from './en/chart.js';
import { common } from './en/common.js';
import { diagnosis } from './en/diagnosis.js';
import { lockOff } from './en/lock-off.js';
import { liftOff } from './en/lift-off.js';
import { retension } from './en/retension.js';
import { campaign } from './en/campaign.js';
import { commissioning } from './en/commissioning.js';
import { registerImport } from './en/register-import.js';
import { gauges } from './en/gauges.js';
import { notifications } from './en/notifications.js';
import { access } from './en/access.js';
import { audit } from './en/audit.js';
import { design } from './en/design.js';
import { sections } from './en/sections.js';
import { report } from './en/report.js';
import { setup } from './en/setup.js';
import { crew } from './en/crew.js';
import { explore } from './en/explore.js';
import { session } from './en/session.js';
import { sites } from './en/sites.js';

const english = {
  locale: 'en-GB',
  alerts,
  anchor,
  backtest,
  chart,
  common,
  diagnosis,
  lockOff,
  liftOff,
  retension,
  campaign,
  commissioning,
  registerImport,
  gauges,
  notifications,
  access,
  audit,
  design,
  sections,
  report,
  setup,
  crew,
  explore,
  session,
  sites,
};

/** The shape that another language must fill. */
export type Catalogue = typeof english;

export const t: Catalogue = english;
