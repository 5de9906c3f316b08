import { promisify } from 'node:util';
import { constants, gzip } from 'node:zlib';
import type { Request, Response } from 'express';

const LARGE_CHARACTERS = 100_000;
const compress = promisify(gzip);

/** For answers that list every anchor: an open page asks for them again after each change. */
export async function sendLargeJson(request: Request, response: Response, body: object): Promise<void> {
  const text = JSON.stringify(body);
  response.type('json').vary('Accept-Encoding');
  if (text.length < LARGE_CHARACTERS || request.acceptsEncodings('gzip') === false) return void response.send(text);
  const packed = await compress(text, { level: constants.Z_BEST_SPEED, chunkSize: 1 << 20 });
  response.set('Content-Encoding', 'gzip').send(packed);
}
