import { t } from '../translations/index.js';

/** Labels by a flag, or by the last part of a field's path in the API. */
type FieldLabels = Record<string, string | undefined>;

/** A quoted value, which is the user's; a flag that only glosses a label; a flag; or a field's path. */
const TOKEN = /"[^"]*"|（--[a-z-]+）| ?(?:--[a-z-]+|(?:\w+(?:\[\d+\])?\.)*[A-Za-z]\w*) ?/g;
/** A plain word, such as "email", names a field only as the subject of a refusal. */
const IS_CODE = /^--|[.A-Z]/;

/** The server names what a program would change. This names what is on the form instead. */
export function nameFields(problem: string, labels: FieldLabels): string {
  const labelOf = (name: string): string | undefined => {
    const key = name.replace(/.*\./, '');
    return Object.hasOwn(labels, key) ? labels[key] : undefined;
  };
  return problem.replace(TOKEN, (token, at: number) => {
    if (token.startsWith('"')) return token;
    if (token.startsWith('（')) return labelOf(token.slice(1, -1)) ? '' : token;
    const name = token.trim();
    const followsColon = /[:：]/.test(problem.charAt(at - 1));
    const label = (IS_CODE.test(name) || followsColon) && labelOf(name);
    if (!label) return token;
    return t.locale.startsWith('ja') ? `「${label}」` : token.replace(name, () => `“${label}”`);
  });
}
