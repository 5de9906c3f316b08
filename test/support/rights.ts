import type { TestServer } from './server.js';

/** A new token, made through the API. */
export async function tokenWith(server: TestServer, name: string, ...grants: object[]) {
  const { id, token: secret } = await server.api('POST', '/tokens', { name, grants });
  return { id: id as string, secret: secret as string, headers: { authorization: `Bearer ${secret}` } };
}
