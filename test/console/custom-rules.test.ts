import type { Locator } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import { ok } from '../support/api.js';
import { eventually } from '../support/eventually.js';
import { create, createActive, MAD_PREMIUM } from '../support/policies.js';
import { expectAccessible, TABLET } from './browser.js';
import {
  button,
  field,
  fill,
  panel,
  press,
  row,
  shows,
  showsHeading,
  useConsole,
} from './support.js';

const { service, open } = useConsole();

const editor = (rule: Locator, name: string) => rule.getByRole('textbox', { name, exact: true });
const hasFocus = (element: Locator) => element.evaluate((node) => node.matches(':focus'));

describe('custom rules in the console', () => {
  it('are written by keyboard, corrected in place, tried on a hotel and saved', async () => {
    const tenant = await service.newTenant();
    await createActive(tenant.admin);
    const { policyUrn } = await create(tenant.admin);
    const page = await open(tenant, `/policies/${policyUrn}/edit`);
    await button(page, 'Add a rule').waitFor();
    const fetched = () =>
      page.evaluate(() =>
        performance
          .getEntriesByType('resource')
          .map(({ name }) => name)
          .join(),
      );
    expect(await fetched()).not.toMatch(/rule-editors|engine/);

    await press(page, 'Add a rule');
    const rule = page.getByRole('group', { name: 'Rule 1' });
    await eventually(async () => expect(await hasFocus(field(rule, 'Rule name'))).toBe(true));
    expect(await fetched()).toMatch(/rule-editors/);
    for (const text of [
      'Upstairs',
      'input.case.tier == "CREW"',
      'input.hotel.floor > 0',
      'Too low.',
    ]) {
      await page.keyboard.type(text);
      await page.keyboard.press('Tab');
    }
    const require = editor(rule, 'Require');
    await shows(rule, 'Line 1, column 13: input.hotel has no field "floor"');
    await shows(require.locator('.cm-lintRange-error'), 'floor');
    expect(await require.getAttribute('aria-description')).toMatch('has no field');
    const colourOf = (text: string) =>
      editor(rule, 'When')
        .getByText(text)
        .evaluate((node) => getComputedStyle(node).color);
    expect(await colourOf('"CREW"')).not.toBe(await colourOf('input.case.tier'));
    await expectAccessible(page);
    const answer = page.waitForResponse((response) => response.request().method() === 'PUT');
    await press(page, 'Save the draft');
    expect((await answer).status()).toBe(422);

    await require.press('ControlOrMeta+A');
    await page.keyboard.type('input.hotel.attributes.floor > 0');
    const trial = panel(page, 'Try the rules');
    await shows(trial, 'Deny Upstairs Too low.');
    await eventually(async () => expect(await require.getAttribute('aria-invalid')).toBe('false'));
    await shows(row(panel(page, 'Against the active policy'), 'Upstairs'), 'floor > 0', 'Tightens');
    await press(trial, 'Keep as a test');
    await fill(trial, {
      'Try the rules on a hotel': '{ "hotel": { "id": "h" }, "case": { "tier": "CREW" } }',
    });
    await shows(trial, 'Escalate Upstairs attributes.floor is missing');

    await press(page, 'Save the draft');
    await showsHeading(page, MAD_PREMIUM.name);
    await shows(panel(page, 'Custom rules'), 'Upstairs When input.case.tier == "CREW"', 'Too low.');
    await expectAccessible(page);
    expect(await ok(tenant.admin.get(`/policies/${policyUrn}`))).toMatchObject({
      customRules: [{ name: 'Upstairs', require: 'input.hotel.attributes.floor > 0' }],
      tests: [{ hotel: { attributes: { floor: 0 } }, expect: 'DENY' }],
    });
  });

  it('are kept as text, and the right one is removed', async () => {
    const tenant = await service.newTenant();
    const customRules = ['<b>first</b>', '<img src=x>'].map((name) => ({
      name,
      require: `input.hotel.name != "${name}"`,
      message: name,
    }));
    const { policyUrn } = await create(tenant.admin, { ...MAD_PREMIUM, customRules });
    const page = await open(tenant, `/policies/${policyUrn}/edit`, undefined, TABLET);
    await press(page, 'Remove rule 1');
    await shows(editor(page.getByRole('group', { name: 'Rule 1' }), 'Require'), '<img src=x>');
    expect(await hasFocus(button(page, 'Add a rule'))).toBe(true);

    await press(page, 'Add a rule');
    await press(page, 'Save the draft');
    await shows(page.getByRole('group', { name: 'Rule 2' }), 'Require must not be empty');
    await expectAccessible(page);
    await press(page, 'Remove rule 2');
    await press(page, 'Save the draft');
    await shows(panel(page, 'Custom rules'), /^Custom rules <img src=x> Require/);
    const saved = await ok(tenant.admin.get(`/policies/${policyUrn}`));
    expect(saved.customRules).toEqual(customRules.slice(1));
  });
});
