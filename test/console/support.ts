/** What a person does at the console, in the words that they see. */
import type { Locator, Page } from 'playwright-core';
import { expect, vi } from 'vitest';
import { useService, type ServiceOptions } from '../support/service.js';
import { soon, useBrowser } from './browser.js';

// A flow has dozens of steps, and shares the machine with the other test files.
vi.setConfig({ testTimeout: 240_000 });

type RoleName = 'Operations supervisor' | 'Airport operator' | 'Finance' | 'Admin';
type Scope = Page | Locator;

export function useConsole(options?: ServiceOptions) {
  const service = useService(options);
  const newTab = useBrowser();

  /** Follows a link, and signs in with the role picker. An airport operator has MAD and BCN. */
  const open = async (
    tenant: { name: string },
    path: string,
    role: RoleName = 'Operations supervisor',
    viewport?: { width: number; height: number },
  ) => {
    const page = await newTab([service.url], viewport);
    await page.goto(`${service.url}/#${path}`);
    await page.getByRole('radio', { name: role }).check();
    await fill(page, { Tenant: tenant.name });
    await press(page, 'Sign in');
    await page.getByRole('navigation', { name: 'Pages' }).waitFor();
    return page;
  };
  return { service, open, newTab };
}

export const button = (scope: Scope, name: string) =>
  scope.getByRole('button', { name, exact: true });
export const field = (scope: Scope, label: string) =>
  scope.getByLabel(label, { exact: true }).and(scope.locator('input, textarea, select'));
export const panel = (scope: Scope, name: string) => scope.getByRole('region', { name });
export const row = (scope: Scope, hasText: string | RegExp) =>
  scope.getByRole('row').filter({ hasText });

export const press = (scope: Scope, name: string) => button(scope, name).click();
export const follow = (scope: Scope, name: string | RegExp) =>
  scope.getByRole('link', { name }).first().click();

export function goTo(page: Page, name: string) {
  return follow(page.getByRole('navigation', { name: 'Pages' }), name);
}

export async function fill(scope: Scope, values: Record<string, string>) {
  for (const [label, value] of Object.entries(values)) await field(scope, label).fill(value);
}

/** Presses a button, and then the one of the same name in the dialog that it opens. */
export async function confirm(page: Page, name: string, values: Record<string, string> = {}) {
  await press(page, name);
  const dialog = page.getByRole('dialog');
  await fill(dialog, values);
  await press(dialog, name);
}

/** Waits until the element's text has all of these. */
export function shows(element: Locator, ...texts: (string | RegExp)[]) {
  return soon(async () => {
    const shown = (await element.allInnerTexts()).join(' ').replace(/\s+/g, ' ');
    for (const text of texts) expect(shown).toMatch(text);
  });
}

export function showsHeading(page: Page, ...texts: (string | RegExp)[]) {
  return shows(page.locator('.page-title'), ...texts);
}

/** What a screen reader says after a field's label: its error, warnings, sources and hint. */
export async function remarksOn(scope: Scope, label: string) {
  const id = await field(scope, label).getAttribute('aria-describedby');
  return scope.locator(`[id="${id}"]`);
}

/** Has the page read its data again now, as it does when its tab comes back into view. */
export function refresh(page: Page) {
  return page.evaluate(() =>
    document.dispatchEvent(new Event('visibilitychange', { bubbles: true })),
  );
}
