import { t } from '../translations/index.js';
import { ApiError, apiEvents, messageOf, send } from './api.js';
import { Store } from './store.js';

export type Session =
  | { state: 'checking' | 'signed-in' }
  | { state: 'signed-out'; problem?: string }
  | { state: 'unreachable'; problem: string };

export const session = new Store<Session>({ state: 'checking' });

apiEvents.addEventListener('unauthorized', () => {
  if (session.value.state === 'signed-in') session.set({ state: 'signed-out', problem: t.session.ended });
});

const isUnauthorized = (error: unknown): boolean => error instanceof ApiError && error.status === 401;

/** Reads the token of a sign-in link, and keeps it out of the address bar and the history. */
function takeLinkToken(): string | null {
  const token = new URLSearchParams(location.hash.slice(1)).get('token');
  if (token !== null) history.replaceState(null, '', location.pathname + location.search);
  return token;
}

export async function signIn(token: string): Promise<void> {
  try {
    await send('POST', '/session', { token });
    session.set({ state: 'signed-in' });
  } catch (error) {
    session.set({ state: 'signed-out', problem: isUnauthorized(error) ? t.session.wrongToken : messageOf(error) });
  }
}

export async function signOut(): Promise<void> {
  await send('DELETE', '/session');
  session.set({ state: 'signed-out' });
}

/** Signs in by the link's token, or else by the cookie of an earlier visit. */
export async function openSession(): Promise<void> {
  const token = takeLinkToken();
  if (token) return signIn(token);
  try {
    await send('GET', '/session');
    session.set({ state: 'signed-in' });
  } catch (error) {
    session.set(isUnauthorized(error) ? { state: 'signed-out' } : { state: 'unreachable', problem: messageOf(error) });
  }
}
