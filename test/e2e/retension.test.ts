import { expect, test } from 'vitest';
import { overflowPx, painted, PHONE, useBrowser } from '../support/browser.js';
import { describeWith } from '../support/programs.js';
import { useSite } from './site.js';

describeWith('chromium', 're-tensioning an anchor', (chromium) => {
  const open = useBrowser(chromium);
  const server = useSite();

  test('a load is tried, one over the bound is refused, and springs are recorded', async () => {
    const { page } = await open(`${server().url}/sites/north/anchors/slack#token=${server().token}`, PHONE);
    const panel = page.getByRole('region', { name: 'Re-tensioning' });
    const tryLoad = async (load) => {
      await panel.getByLabel('Lock off at').fill(load);
      await panel.getByRole('button', { name: 'Work it out' }).click();
    };
    await panel.getByText("The governing limit is the tendon's allowable load").waitFor();
    await painted(panel.locator('canvas'), 'chart-forecast');
    await tryLoad('600');
    await panel.getByText('Choose at most 549 kN').waitFor();
    await tryLoad('454');
    await page.getByRole('img', { name: 'Section through the unloaded stack' }).waitFor();
    expect(await overflowPx(page)).toBe(0);

    const { springs } = await server().api('GET', '/sites/north/anchors/slack/retension?toKn=454');
    await page.getByRole('button', { name: 'Record these springs' }).click();
    const dialog = page.getByRole('dialog');
    await dialog.getByRole('button', { name: 'Change the stack' }).click();
    await dialog.getByLabel('Packets in series').fill('9');
    await dialog.getByRole('button', { name: 'Log lock-off' }).click();
    await dialog.waitFor({ state: 'detached' });
    const { anchor } = await server().api('GET', '/sites/north/anchors/slack');
    expect(anchor.lockOffs[1]).toMatchObject({ loadKn: 454, springs: { ...springs.options[0].springs, series: 9 } });
  });
});
