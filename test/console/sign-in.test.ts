import type { Page } from 'playwright-core';
import { describe, expect, it, onTestFinished } from 'vitest';
import { startService } from '../support/service.js';
import { expectAccessible, useBrowser } from './browser.js';
import { startSignInProvider, type SignInProvider } from './sign-in-provider.js';
import { field, fill, press, shows, showsHeading } from './support.js';

const newTab = useBrowser();

const TWO_HOURS_MS = 2 * 3600_000;

/** The sign-in page of a service that trusts a provider, both on a clock that can be put forward. */
async function arriveAt(path: string, behaviour: Partial<SignInProvider['behaviour']> = {}) {
  let aheadMs = 0;
  const now = () => new Date(Date.now() + aheadMs);
  const provider = await startSignInProvider(now);
  Object.assign(provider.behaviour, behaviour);
  const service = await startService({ environment: provider.environment, now });
  onTestFinished(async () => {
    await Promise.all([service.close(), provider.stop()]);
  });
  const page = await newTab([service.url, provider.issuer]);
  await page.goto(`${service.url}/#${path}`);
  return { page, provider, service, expireTokens: () => (aheadMs += TWO_HOURS_MS) };
}

const signIn = (page: Page) => page.getByRole('button', { name: 'Sign in with' }).click();

/** Not a real click, since a refresh in the background may have put the dialog over the button. */
const trySaving = (page: Page) => page.locator('button[type=submit]').dispatchEvent('click');

async function typePolicy(page: Page) {
  await fill(page, { Name: 'Typed before the break', 'Minimum stars': '3' });
  await shows(page.getByRole('main'), 'this fills a gap');
}

describe('signing in to the console with OpenID Connect', () => {
  it('uses PKCE, returns to the link, and loses no edits when the sign-in expires', async () => {
    const path = '/write/form?airport=MAD&tier=CREW';
    const { page, provider, service, expireTokens } = await arriveAt(path);
    await page.getByRole('heading', { name: 'Sign in' }).waitFor();
    await expectAccessible(page);
    await signIn(page);
    await shows(page.getByRole('banner'), 'Name of supervisor-1', 'Operations supervisor');
    expect(page.url()).toBe(`${service.url}/#${path}`);
    expect(provider.visits[0]!.get('code_challenge_method')).toBe('S256');

    await typePolicy(page);
    expireTokens();
    await trySaving(page);
    await press(page, 'Sign in again');
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    await press(page, 'Save the draft');
    await showsHeading(page, 'Typed before the break', 'Draft');
    expect(provider.grants).toEqual(['authorization_code', 'authorization_code']);
  });

  it('shows nothing of one person’s edits to the next, and asks who it is after a sign-out', async () => {
    const { page, provider, expireTokens } = await arriveAt('/write/form?airport=MAD&tier=CREW');
    await signIn(page);
    await typePolicy(page);
    expireTokens();
    provider.behaviour.subject = 'supervisor-2';
    await trySaving(page);
    await press(page, 'Sign in again');
    await shows(page.getByRole('banner'), 'Name of supervisor-2');
    expect(await field(page, 'Name').inputValue()).toBe('');

    await press(page, 'Sign out');
    await signIn(page);
    await showsHeading(page, 'Tonight');
    expect(provider.visits.map((visit) => visit.get('prompt'))).toEqual([null, null, 'login']);
  });

  it('renews a token that is about to end, without leaving the page', async () => {
    const { page, provider } = await arriveAt('/policies', { renews: true, lifetimeSeconds: 5 });
    await signIn(page);
    await shows(page.getByRole('main'), 'No policies yet');
    expect(provider.grants).toContain('refresh_token');
    expect(provider.visits).toHaveLength(1);
  });

  it('passes on the provider’s refusal', async () => {
    const { page } = await arriveAt('/', { denies: true });
    await signIn(page);
    await shows(page.getByRole('alert'), 'This account is not assigned to the console.');
  });
});
