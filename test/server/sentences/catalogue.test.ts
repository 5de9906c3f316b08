import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { japaneseSentences } from '../../../server/sentences/ja/index.js';
import { patternOf } from '../../../server/sentences/pattern.js';
import { sourceFiles, stringsOf } from '../../support/sentences.js';

test('a translation has every gap of its English, and no other', () => {
  const namesIn = (text: string) => patternOf(text, '').gaps.map(({ name }) => name);
  for (const [english, japanese] of Object.entries(japaneseSentences))
    expect([...new Set(namesIn(japanese))].sort(), english).toEqual(namesIn(english).sort());
});

test('a translation keeps every figure of its English', () => {
  const figuresIn = (text: string) => text.replace(/\{.*?\}/g, '').match(/\d+(\.\d+)?/g) ?? [];
  for (const [english, japanese] of Object.entries(japaneseSentences))
    expect(figuresIn(japanese), english).toEqual(expect.arrayContaining(figuresIn(english)));
});

// In "450 to 500 kN", only the second would be converted.
test('no sentence lets two loads share one unit', () => {
  const files = sourceFiles(['server', 'gateway'], ['server/cli', 'server/sentences']);
  const pairs = /(?<!lock-off of )[\0\d] ?(to|and|or|,|–|±|\/) ?(\0|[\d.]+) kN/;
  expect(files.flatMap(stringsOf).filter((text) => pairs.test(text))).toEqual([]);
  expect(files.filter((file) => /\.join\([^)]*\)\} kN/.test(readFileSync(file, 'utf8')))).toEqual([]);
});
