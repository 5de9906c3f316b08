import { useQueryChoice } from './location.js';

/** Free text that is kept in the URL. Empty when there is none. */
export function useQueryText(name: string): [string, (text: string) => void] {
  return useQueryChoice<string>(name, new URLSearchParams(location.search).getAll(name), '');
}
