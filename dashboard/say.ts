import { rewording } from '../server/sentences/reword.js';
import { preferences } from './preferences.js';
import { t } from './translations/index.js';

/** One of the server's sentences, in the reader's language and unit. Never pass it what a user wrote. */
export const say = rewording(preferences.unit, t.sentences);

/** For the design checks, whose inputs, formulas and results all stay in the units of their standards. */
export const sayInKn = rewording('kN', t.sentences);
