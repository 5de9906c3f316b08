import { alerts } from './en/alerts.js';
import { anchor } from './en/anchor.js';
import { chart } from './en/chart.js';
import { common } from './en/common.js';
import { session } from './en/session.js';
import { sites } from './en/sites.js';

const english = { locale: 'en-GB', alerts, anchor, chart, common, session, sites };

/** The shape that another language must fill. */
export type Catalogue = typeof english;

export const t: Catalogue = english;
