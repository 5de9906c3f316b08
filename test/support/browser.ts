import { chromium, type Browser, type BrowserContextOptions, type Locator, type Page } from 'playwright-core';
import { afterAll, beforeAll, onTestFinished } from 'vitest';

export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true };

const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

export interface Tab {
  page: Page;
  /** Console errors, which include breaches of the content security policy, and uncaught exceptions. */
  errors: string[];
  /** How many times a document has loaded: 1 means no reload. */
  loads: () => number;
}

/** Runs Chromium for the enclosing suite. The result opens a URL in a fresh profile, which ends with the test. */
export function useBrowser(executablePath: string) {
  let browser: Browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath, args: FLAGS });
  });
  afterAll(() => browser?.close());

  return async (url: string, options: BrowserContextOptions = {}): Promise<Tab> => {
    // A zone that no test site has, so that a time shown in the browser's zone is caught.
    const context = await browser.newContext({ timezoneId: 'America/Denver', ...options });
    onTestFinished(() => context.close());
    context.setDefaultTimeout(20_000);
    const page = await context.newPage();
    const errors: string[] = [];
    let loads = 0;
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('load', () => loads++);
    await page.goto(url);
    return { page, errors, loads: () => loads };
  };
}

export function overflowPx(page: Page): Promise<number> {
  return page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);
}

/** Resolves once the canvas has pixels of a colour from the design tokens, given as #rrggbb. */
export async function painted(canvas: Locator, token: string): Promise<void> {
  await canvas.page().waitForFunction(
    ([element, name]) => {
      const { width, height } = element as HTMLCanvasElement;
      const hex = getComputedStyle(document.documentElement)
        .getPropertyValue(name as string)
        .trim();
      const colour = [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
      const { data } = (element as HTMLCanvasElement).getContext('2d')!.getImageData(0, 0, width, height);
      return data.some((_, at) => at % 4 === 0 && colour.every((part, i) => Math.abs(data[at + i] - part) < 3));
    },
    [await canvas.elementHandle(), `--${token}`],
    { polling: 100 },
  );
}
