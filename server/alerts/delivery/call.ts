import { lookup } from 'node:dns';
import { request as httpRequest } from 'node:http';
import { request as httpsRequest } from 'node:https';
import type { LookupFunction } from 'node:net';
import { DeliveryError } from './channels.js';
import { isLinkLocal, LINK_LOCAL, namesLinkLocal } from './link-local.js';

/** With the first wait, this keeps the first retry within 10 s even when the receiver hangs. */
const TIMEOUT_MS = 7000;
const CONTENT_REFUSALS = [400, 413, 422];

/** The connection uses the very addresses that were checked, so a name cannot change in between. */
const checkedLookup: LookupFunction = (host, options, done) => {
  lookup(host, options, (error, found, family) => {
    const addresses = error ? [] : [found].flat().map((each) => (typeof each === 'string' ? each : each.address));
    done(addresses.some(isLinkLocal) ? new DeliveryError(LINK_LOCAL) : error, found, family);
  });
};

/** Node's own messages hold the host, so only the code is kept. */
function explain(error: NodeJS.ErrnoException): DeliveryError {
  if (error instanceof DeliveryError) return error;
  if (error.name === 'AbortError') return new DeliveryError(`No answer came within ${TIMEOUT_MS / 1000} s.`);
  return new DeliveryError(`The receiver could not be reached (${error.code ?? error.name}). Check its address.`);
}

function refusal(status: number): DeliveryError {
  const hint = status >= 300 && status < 400 ? ' Redirects are not followed: give the final address.' : '';
  return new DeliveryError(`The receiver answered ${status}.${hint}`, CONTENT_REFUSALS.includes(status));
}

/** A GET, or a POST if there is a body. Rejects with a DeliveryError unless the answer is 2xx. */
export function call(url: string, body?: string, headers: Record<string, string> = {}): Promise<void> {
  if (namesLinkLocal(url)) return Promise.reject(new DeliveryError(LINK_LOCAL));
  return new Promise((resolve, reject) => {
    const target = new URL(url);
    const options = {
      method: body === undefined ? 'GET' : 'POST',
      headers: { 'user-agent': 'Tieback', ...headers },
      lookup: checkedLookup,
      agent: false,
      signal: AbortSignal.timeout(TIMEOUT_MS),
    };
    (target.protocol === 'https:' ? httpsRequest : httpRequest)(target, options, (response) => {
      const { statusCode = 0 } = response;
      response.destroy();
      if (statusCode >= 200 && statusCode < 300) resolve();
      else reject(refusal(statusCode));
    })
      .on('error', (error) => reject(explain(error)))
      .end(body);
  });
}
