import axe from 'axe-core';
import type { Browser, BrowserContext, Locator, Page } from 'playwright-core';
import { afterAll, beforeAll, beforeEach, expect, onTestFinished, vi } from 'vitest';
import { findBrowser, launchBrowser } from './launch.js';

const NO_BROWSER =
  'the console’s browser tests. Install Chromium, or set NEXA_BROWSER to its path.';
/** Generous, because no test may depend on the machine's speed. */
const PATIENCE_MS = 60_000;
const LOOK_EVERY_MS = 25;

const DESKTOP = { width: 1440, height: 900 };
export const TABLET = { width: 820, height: 1180 };

/**
 * One browser for a file's tests. It gives a way to open a tab, whose test fails if the page throws,
 * breaks its content security policy, or calls any origin but the given ones.
 */
export function useBrowser() {
  const executablePath = findBrowser();
  let browser: Browser | undefined;
  let profile: BrowserContext;
  beforeAll(async () => {
    if (!executablePath) {
      if (process.env.NEXA_REQUIRE_BROWSER) throw new Error(`No browser for ${NO_BROWSER}`);
      return;
    }
    browser = await launchBrowser(executablePath);
    // A sign-in belongs to its tab, so tests can share a window, which is slow to open.
    profile = await browser.newContext({ viewport: DESKTOP, reducedMotion: 'reduce' });
    profile.setDefaultTimeout(PATIENCE_MS);
    await profile.newPage();
  });
  beforeEach((context) => context.skip(!executablePath, NO_BROWSER));
  afterAll(() => browser?.close());

  return async (origins: string[], viewport = DESKTOP) => {
    const page = await profile.newPage();
    await page.setViewportSize(viewport);
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(error.stack ?? error.message));
    page.on('console', (message) => {
      if (/Content Security Policy|Trusted ?(Type|HTML|Script)/i.test(message.text()))
        faults.push(message.text());
    });
    page.on('request', (request) => {
      if (!origins.includes(new URL(request.url()).origin)) faults.push(`Called ${request.url()}`);
    });
    onTestFinished(async () => {
      await Promise.all([page.close(), profile.setOffline(false)]);
      expect(faults).toEqual([]);
    });
    return page;
  };
}

/** Repeats a check of the page until it passes. Playwright's own waits soon look only twice a second. */
export function soon(check: () => Promise<void>) {
  return vi.waitFor(check, { timeout: PATIENCE_MS, interval: LOOK_EVERY_MS });
}

export function isGone(element: Locator) {
  return soon(async () => expect(await element.count()).toBe(0));
}

/** Runs all of axe's rules once the page has loaded, and checks that nothing is wider than the window. */
export async function expectAccessible(page: Page) {
  await isGone(page.locator('.skeleton, .spinner, [aria-busy=true]'));
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  const { violations, overflow } = await page.evaluate(async () => {
    // The style sheets are in the page already, and its policy has no part in fetching them again.
    const results = await Reflect.get(window, 'axe').run({
      preload: false,
      resultTypes: ['violations'],
    });
    return {
      violations: (results as axe.AxeResults).violations.flatMap(({ id, nodes }) =>
        nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
      ),
      overflow: document.documentElement.scrollWidth - window.innerWidth,
    };
  });
  expect(violations).toEqual([]);
  expect(overflow).toBeLessThanOrEqual(0);
}
