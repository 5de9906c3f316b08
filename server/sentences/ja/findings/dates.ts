import type { SentenceCatalogue } from '../../pattern.js';
import { counted, variants } from './variants.js';

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];
/** British English has "Sep" or "Sept", by the version of Node. */
const MONTH_NUMBERS = { ...Object.fromEntries(MONTHS.map((month, index) => [month, `${index + 1}`])), Sept: '9' };

/** What `dateWords` and `durationWords` write. */
export const dates: SentenceCatalogue = {
  ...variants(MONTH_NUMBERS, (month, number) => ({ [`{#day} ${month} {#year}`]: `{year}年${number}月{day}日` })),
  ...variants({ day: '日', month: 'か月', year: '年' }, (unit, japanese) =>
    counted(unit, (count) => ({ [count]: `{count} ${japanese}` })),
  ),
};
