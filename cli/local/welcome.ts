import { packageFile } from '../../shared/platform/runtime/package-root.js';
import type { Backend } from './backend.js';
import { DEMO_TENANT } from './development-issuer.js';
import type { LocalService } from './local-service.js';

/** What `serve` prints once it answers. */
export async function welcome(
  { url, developmentIssuer }: LocalService,
  backend: Backend,
  isNight = false,
): Promise<string> {
  const status = [`nexa-policy is listening on ${url}`, `Data: ${backend.description}`];
  if (!developmentIssuer) return [...status, 'Tokens come from the issuer in AUTH_*.'].join('\n');

  const token = await developmentIssuer.issue();
  return [
    ...status,
    `Console: ${url}/`,
    ...(isNight
      ? ['Madrid, Barcelona and Heathrow are closed. Sign in as a supervisor to see who waits.']
      : []),
    '',
    `An admin's token for the demo tenant ${DEMO_TENANT}, good for 12 hours:`,
    '',
    `export TOKEN=${token}`,
    '',
    'A first call, which plans the rooms for a cancelled flight at Madrid:',
    '',
    `curl -s ${url}/policies/evaluate -d ${shellWord(`@${packageFile('examples', 'vendors.json')}`)} -H "Authorization: Bearer ${token}"`,
    '',
  ].join('\n');
}

/** The package may be installed in a folder whose name has spaces or quotes. */
function shellWord(text: string): string {
  return /^[\w@./-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;
}
