import { afterAll, beforeAll, expect, test } from 'vitest';
import { plainPng } from '../../support/png.js';
import { startServer, type TestServer } from '../../support/server.js';
import { siteOf } from '../../support/site.js';

let server: TestServer;
beforeAll(async () => {
  server = await startServer();
  for (const site of ['cut', 'bare', 'kept']) await server.api('PUT', `/sites/${site}`, siteOf(site, 'A', 'B', 'C'));
});
afterAll(() => server.stop());

const upload = (site: string, body: Buffer | string, query = '') =>
  fetch(`${server.url}/api/v1/sites/${site}/drawing/image${query}`, {
    method: 'PUT',
    // What the sender calls it counts for nothing.
    headers: { authorization: `Bearer ${server.token}`, 'content-type': 'image/jpeg' },
    body: new Uint8Array(Buffer.from(body)),
  });
const mark = (anchor: string, xShare: number) => ({ anchor, xShare, yShare: 0.5 });

test('a drawing is uploaded, marked, replaced and removed, and the audit log has each step', async () => {
  const picture = plainPng(40, 20);
  const change = async (body: object) => (await server.api('POST', '/sites/cut/drawing/marks', body)).marks;
  expect((await upload('cut', picture)).status).toBe(201);
  const served = await server.request('GET', '/sites/cut/drawing/image');
  expect(served.headers.get('content-type')).toBe('image/png');
  expect(Buffer.from(await served.arrayBuffer())).toEqual(picture);

  await change({ place: [mark('A', 0), mark('B', 1), mark('C', 0.5)] });
  const left = [mark('A', 0.2), mark('C', 0.5)];
  expect(await change({ place: left, remove: ['B'] })).toEqual(left);
  expect(await (await upload('cut', plainPng(80, 40))).json()).toMatchObject({ marks: left });
  expect(await (await upload('cut', picture, '?marks=clear')).json()).toMatchObject({ marks: [] });
  await server.api('DELETE', '/sites/cut/drawing');
  expect(await server.api('GET', '/sites/cut/drawing')).toEqual({ drawing: null, marks: [] });

  const { entries } = await server.api('GET', '/audit?site=cut');
  const png = { mediaType: 'image/png', sizeBytes: picture.length };
  expect(entries.slice(0, 7).reverse()).toMatchObject([
    { field: 'drawing', before: null, after: png, actor: { kind: 'token' } },
    { field: 'marks', before: null, after: [mark('A', 0), mark('B', 1), mark('C', 0.5)] },
    { field: 'marks', before: [mark('A', 0), mark('B', 1)], after: [mark('A', 0.2)] },
    { field: 'drawing', before: png },
    { field: 'drawing', after: png },
    { field: 'marks', before: left, after: null },
    { field: 'drawing', before: png, after: null },
  ]);
});

test.each([
  ['a PDF', () => '%PDF-1.7\n', 415, 'is a PDF, which cannot be shown here. Export'],
  ['an SVG', () => '<?xml version="1.0"?>\n<svg xmlns="http://www.w3.org/2000/svg"/>', 415, 'is an SVG'],
  ['an empty file', () => '', 415, 'not a complete'],
  ['a PNG that is cut short', () => plainPng(40, 20).subarray(0, -5), 415, 'not a complete'],
  ['too many bytes', () => Buffer.alloc(10_000_001), 413, 'limit of 10 MB'],
  ['too many pixels', () => plainPng(9000, 9000), 413, '9000 × 9000 pixels'],
])('%s is refused, and nothing is stored', async (_, file, status, words) => {
  expect(await (await upload('bare', file())).json()).toMatchObject({ status, detail: expect.stringContaining(words) });
  expect((await server.api('GET', '/sites/bare/drawing')).drawing).toBeNull();
});

test('marks need a drawing, a known anchor and a place on the sheet, and outlast a slip in the register', async () => {
  const status = async (site: string, ...place: object[]) =>
    (await server.request('POST', `/sites/${site}/drawing/marks`, { place })).status;
  const marks = async () => (await server.api('GET', '/sites/kept/drawing')).marks;
  await upload('kept', plainPng(40, 20));
  expect(await status('bare', mark('A', 0.1))).toBe(404);
  expect(await status('kept', mark('A', 0.1), mark('Z', 0.1))).toBe(404);
  expect(await status('kept', mark('A', 1.1))).toBe(400);
  expect(await status('kept', mark('B', 0.3))).toBe(200);
  await server.api('PUT', '/sites/kept', siteOf('kept', 'A'));
  expect(await marks()).toEqual([]);
  await server.api('PUT', '/sites/kept', siteOf('kept', 'A', 'B'));
  expect(await marks()).toEqual([mark('B', 0.3)]);
});
