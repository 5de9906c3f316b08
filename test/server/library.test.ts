import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const manual = readFileSync('docs/library.md', 'utf8');
const examples = Array.from(manual.matchAll(/```js\n(.*?)```/gs), ([, code]) => code);

/** Node resolves the package's own name through its `exports`, as it does for a dependent. */
const run = (code: string) =>
  execFileSync(process.execPath, ['--input-type=module', '-e', code], { encoding: 'utf8' }).trim();

test.each([
  // One Kelvin unit: 400 + 100 exp(-t / 800 h).
  ['mechanics', '500 437 400'],
  // The record ends at 420.2 kN, 16% under the design load.
  ['analysis', 'loss 420'],
])("the manual's example of tieback/%s runs, and has types", (name, printed) => {
  const example = examples.find((code) => code.includes(`'tieback/${name}'`))!;
  expect(example).toContain(`// ${printed}`);
  expect(run(example)).toBe(printed);
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(existsSync(exports[`./${name}`].types)).toBe(true);
});

test('every function that the manual lists is exported', async () => {
  const library = {
    ...(await import('../../server/mechanics/index.js')),
    ...(await import('../../server/analysis/index.js')),
  };
  const listed = manual.match(/^\| `[^|]+/gm)!.flatMap((cell) => cell.match(/\w+/g)!);
  expect(Object.keys(library)).toEqual(expect.arrayContaining(listed));
});
