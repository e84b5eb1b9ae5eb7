import { ok, type Api } from '../../support/api.js';
import type { TestService } from '../../support/service.js';

export const policy = (name: string, context: object, cap?: number, more: object = {}) => ({
  name,
  context,
  tiers: ['ECONOMY', 'BUSINESS'],
  constraints: { minStars: 3, maxNightlyRate: cap },
  ...more,
});
const NETWORK = [
  policy('Madrid', { airport: 'MAD' }, 120),
  policy('Barcelona, BA', { airport: 'BCN', airline: 'BA' }, 130),
  policy('Spain', { country: 'ES' }, 100),
  policy('Spain, IB', { country: 'ES', airline: 'IB' }, 300),
  policy('Narita', { airport: 'NRT' }, 15_555),
  policy('Anywhere', {}),
];

export async function network(service: TestService) {
  const tenant = await service.newTenant();
  await ok(tenant.admin.post('/policies/import?activate=true', NETWORK));
  return tenant;
}

export const cap = (maxNightlyRate: number | null) => ({
  patch: { constraints: { maxNightlyRate } },
});
export const adjustCap = (maxNightlyRate: object) => ({ adjust: { maxNightlyRate } });
export const amend = (api: Api, where: object, more: object) =>
  api.post('/policies/amend', { where, activate: true, reason: 'Storm', ...more });
export const rulesAt = async (api: Api, airport: string, more: object = {}) =>
  (await ok(api.post('/policies/match', { airport, tier: 'ECONOMY', ...more }))).policy.constraints;
export const capAt = async (api: Api, airport: string, more: object = {}) =>
  (await rulesAt(api, airport, more)).maxNightlyRate;
export const codesOf = ({ warnings }: any) => warnings.map(({ code }: any) => code);
