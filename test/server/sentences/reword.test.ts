import { expect, test } from 'vitest';
import { rewording } from '../../../server/sentences/reword.js';

const catalogue = {
  now: '今すぐ',
  '{#day} Apr {#year}': '{year}年4月{day}日',
  'by {date}': '{date}までに',
  'Re-tension to {load} {when}.': '{when}{load} で再緊張してください。',
  'The sensor is silent.': 'データを受信していません。',
  '{=file} line {#line}: {fault}': '{file} の {line} 行目: {fault}',
  '{value} is not a number.': '{value} は数値ではありません。',
};
const japanese = rewording('kN', catalogue);

test.each([
  ['Re-tension to 535 kN now.', '今すぐ535 kN で再緊張してください。'],
  ['Re-tension to 535 kN by 3 Apr 2027.', '2027年4月3日までに535 kN で再緊張してください。'],
  ['The sensor is silent. Re-tension to 9 kN now.', 'データを受信していません。今すぐ9 kN で再緊張してください。'],
  [
    'north cut now.csv line 14: "by now" is not a number.',
    'north cut now.csv の 14 行目: "by now" は数値ではありません。',
  ],
  ['"$& {value}" is not a number.', '"$& {value}" は数値ではありません。'],
])('%s', (english, expected) => {
  expect(japanese(english)).toBe(expected);
});

test('a sentence with an unknown part stays whole in English', () => {
  const english = 'a.csv line 2: the cell was never wired.';
  expect(japanese(english)).toBe(english);
});

// 1 tf is 9.80665 kN and 1 kip is 4.4482216152605 kN, by definition.
test('loads take the unit, with more digits', () => {
  expect(rewording('tf')('From 490 kN, by -9.8 kN, to 1,961.33 kN at 98 kN/mm.')).toBe(
    'From 49.97 tf, by -1.00 tf, to 200.000 tf at 9.99 tf/mm.',
  );
  expect(rewording('kip', catalogue)('Re-tension to 445 kN now.')).toBe('今すぐ100.04 kip で再緊張してください。');
});

test('what a user typed is not converted', () => {
  expect(rewording('tf')('"490 kN" is over 98 kN.')).toBe('"490 kN" is over 9.99 tf.');
});
