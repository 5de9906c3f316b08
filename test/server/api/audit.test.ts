import { afterAll, beforeAll, expect, test } from 'vitest';
import { AuditLog } from '../../../server/access/audit.js';
import { tokenWith } from '../../support/rights.js';
import { startServer, type TestServer } from '../../support/server.js';
import { hoursAgo, siteOf, temporaryDatabase } from '../../support/site.js';

let server: TestServer;
beforeAll(async () => {
  server = await startServer();
  for (const site of ['cut', 'other']) await server.api('PUT', `/sites/${site}`, siteOf(site, 'A'));
});
afterAll(() => server.stop());

test('changes are recorded with who, before and after', async () => {
  const { id, secret, headers } = await tokenWith(server, 'Aiko', { site: 'cut', role: 'engineer' });
  const lockOff = { at: hoursAgo(2), loadKn: 505 };
  const sensor = { device: 'node', load: ['L1'] };
  await server.request('PUT', '/sites/cut', { ...siteOf('cut', 'A'), lossLimitPercent: 8 }, headers);
  await server.request('POST', '/sites/cut/anchors/A/lock-offs', lockOff, headers);
  await server.request('POST', '/sites/cut/anchors/A/sensor', { sensor }, headers);
  await server.request('POST', '/sites/cut/maintenance-windows', { until: hoursAgo(-2) }, headers);

  const actor = { name: 'Aiko' };
  const { entries } = await (await server.request('GET', '/audit', undefined, headers)).json();
  expect(entries.slice(0, 4).reverse()).toMatchObject([
    { actor, subject: 'limit', field: 'lossLimitPercent', before: null, after: 8 },
    { actor, subject: 'lock-off', target: 'A', before: null, after: lockOff },
    { actor, subject: 'calibration', target: 'A', after: sensor },
    { actor, subject: 'maintenance', before: null },
  ]);
  expect(JSON.stringify(entries)).not.toMatch(/"other"|"subject":"token"/);

  await server.api('DELETE', `/tokens/${id}`);
  await server.api('POST', '/users', { name: 'Ben', grants: [{ site: 'cut', role: 'crew' }] });
  const all = await server.api('GET', '/audit?site=cut');
  expect(all.entries.filter(({ subject }: { subject: string }) => /token|user/.test(subject))).toMatchObject([
    { target: 'Ben', before: null, after: [{ role: 'crew' }] },
    { target: 'Aiko', before: [{ role: 'engineer' }], after: null },
    { target: 'Aiko', before: null, after: [{ role: 'engineer' }] },
  ]);
  expect(JSON.stringify(all) + server.output).not.toContain(secret);
});

test("a webhook's path and secret are left out, and pages follow on", () => {
  const log = new AuditLog(temporaryDatabase().db, () => 0);
  const after = [{ webhook: 'https://me:pass@example.org/key?k=1', secret: 'hush' }];
  log.record(Array(201).fill({ site: 'cut', subject: 'channel', target: null, field: 'notify', before: null, after }));
  const { entries, next } = log.page(['cut'], []);
  expect(entries[0].after).toEqual([{ webhook: 'example.org/…', secret: '…' }]);
  expect(log.page(['cut'], [], next!)).toMatchObject({ entries: [{ id: 1 }], next: null });
});
