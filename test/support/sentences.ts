import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { patternOf, type SentenceCatalogue } from '../../server/sentences/pattern.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const PROSE = /\b[A-Za-z]+ [a-z]{2,}\b/;
const SQL = /\b(SELECT|INSERT|UPDATE|DELETE FROM|CREATE|WHERE|ORDER BY|AS)\b/;
/** The log and a programmer's errors stay in English. */
const NOT_SHOWN = /(^|\.)log\.\w+$|^(Type)?Error$/;
const GAP = '\0';

function filesUnder(path: string): string[] {
  if (!statSync(join(ROOT, path)).isDirectory()) return [path];
  return readdirSync(join(ROOT, path)).flatMap((name) => filesUnder(`${path}/${name}`));
}

/** The file's strings, with GAP for each interpolated or quoted value. */
export function stringsOf(file: string): string[] {
  const found: string[] = [];
  const visit = (node: ts.Node): void => {
    if ((ts.isCallExpression(node) || ts.isNewExpression(node)) && NOT_SHOWN.test(node.expression.getText())) return;
    if (ts.isStringLiteralLike(node)) found.push(node.text);
    if (ts.isTemplateExpression(node))
      found.push([node.head, ...node.templateSpans.map(({ literal }) => literal)].map(({ text }) => text).join(GAP));
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(file, readFileSync(join(ROOT, file), 'utf8'), ts.ScriptTarget.Latest, true));
  return found.filter((text) => !SQL.test(text)).map((text) => text.replace(/"[^"]*"/g, GAP));
}

/** Source files under `paths`, less those under `except`. */
export function sourceFiles(paths: string[], except: string[] = []): string[] {
  return paths.flatMap(filesUnder).filter((file) => !except.some((path) => file.startsWith(path)));
}

/** The runs of words between the gaps. */
function phrasesOf(file: string): string[] {
  return stringsOf(file).flatMap((text) =>
    text
      .split(GAP)
      .map((phrase) => phrase.trim())
      .filter((phrase) => PROSE.test(phrase)),
  );
}

/** The phrases in these files that no pattern has, each after its file's name. */
export function untranslated(files: string[], catalogue: SentenceCatalogue): string[] {
  const english = Object.keys(catalogue).join('\n');
  return files.flatMap((file) =>
    phrasesOf(file)
      .filter((phrase) => !english.includes(phrase))
      .map((phrase) => `${file}: ${phrase}`),
  );
}

/** The patterns in prose that have no phrase of these files. */
export function unused(files: string[], catalogue: SentenceCatalogue): string[] {
  const phrases = files.flatMap(phrasesOf);
  return Object.keys(catalogue).filter(
    (english) =>
      patternOf(english, '').texts.some((text) => PROSE.test(text)) &&
      !phrases.some((phrase) => english.includes(phrase)),
  );
}
