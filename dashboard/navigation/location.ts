import { Store, useStore } from '../data/store.js';

const address = new Store(new URL(location.href));

addEventListener('popstate', () => address.set(new URL(location.href)));

export function navigate(path: string): void {
  history.pushState(null, '', path);
  address.set(new URL(location.href));
  scrollTo(0, 0);
}

export function usePathname(): string {
  return useStore(address).pathname;
}

/** A choice that is kept in the URL, so that a link opens the same view. */
export function useQueryChoice<Choice extends string>(
  name: string,
  choices: readonly Choice[],
  fallback: Choice,
): [Choice, (choice: Choice) => void] {
  const given = useStore(address).searchParams.get(name);
  const choose = (choice: Choice): void => {
    const url = new URL(location.href);
    url.searchParams.set(name, choice);
    history.replaceState(null, '', url);
    address.set(url);
  };
  return [choices.find((choice) => choice === given) ?? fallback, choose];
}
