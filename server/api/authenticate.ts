import type { IncomingHttpHeaders } from 'node:http';
import type { RequestHandler } from 'express';
import type { Principal } from '../access/principal.js';
import { HttpError } from './problem.js';
import type { Services } from './services.js';

type Access = Pick<Services, 'tokens' | 'sessions'>;

/** Browsers share cookies between a host's ports, so the name keeps two servers on one machine apart. */
export function cookieName({ host = '' }: IncomingHttpHeaders): string {
  return `tieback_session_${/:(\d+)$/.exec(host)?.[1] ?? 'default'}`;
}

export function sessionCookie(headers: IncomingHttpHeaders): string | undefined {
  return new RegExp(`(?:^|;\\s*)${cookieName(headers)}=(\\w+)`).exec(headers.cookie ?? '')?.[1];
}

export function bearerToken({ authorization = '' }: IncomingHttpHeaders): string | undefined {
  return /^Bearer +(.+)$/i.exec(authorization)?.[1];
}

/** Browsers name the origin of every write and WebSocket, and a page cannot forge either header. */
export function isFromOtherOrigin({ origin, host, 'sec-fetch-site': fetchSite }: IncomingHttpHeaders): boolean {
  if (origin === undefined || fetchSite === 'same-origin') return false;
  return !URL.canParse(origin) || new URL(origin).host !== host;
}

export function principalOf({ tokens, sessions }: Access, headers: IncomingHttpHeaders): Principal | undefined {
  const token = bearerToken(headers);
  if (token !== undefined) return tokens.principalOf(token);
  const session = sessionCookie(headers);
  return session === undefined ? undefined : sessions.principalOf(session);
}

/** A browser attaches the cookie whichever page asks, so only Tieback's own pages may use it. */
export const refuseOtherOrigins: RequestHandler = ({ headers }, _response, next) => {
  if (bearerToken(headers) === undefined && isFromOtherOrigin(headers)) {
    throw new HttpError(
      403,
      'This request came from another site. Use a Bearer token; a proxy must pass on the Host header.',
    );
  }
  next();
};
