import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { UrlMap } from '../../deploy/plan/url-map.js';
import { FALLBACK_FUNCTION, FUNCTION_NAMES } from '../../functions/catalogue.js';
import { router } from '../../functions/host/register.js';
import { routes } from '../../functions/routes/index.js';
import { contentsOf, planned, settingsFile } from './support.js';

const REGIONS = ['us-central1', 'europe-west1', 'southamerica-east1'];

const { commands, files } = contentsOf((await planned()).steps);
const lines = commands.map((words) => `${words.join(' ')} `);
const fileNamed = (name: string) => JSON.parse(files[`<WORK>/${name}`]);
const linesWith = (words: string) => lines.filter((line) => line.includes(words));
const deployOf = (name: string) => linesWith(`functions deploy nexa-${name} `)[0];
const holders = (file: string, role: string): string[] =>
  (fileNamed(file).bindings.find((binding: any) => binding.role === role)?.members ?? []).map(
    (member: string) => /:(?:nexa-)?(.+)@/.exec(member)![1],
  );

describe.for(REGIONS)('the plan for %s', (region) => {
  /** What has no location, or takes it from the database or topic that it belongs to. */
  const PLACELESS =
    /^gcloud (projects|services|beta services|iam|(alpha|beta) monitoring|compute networks create|firestore (backups|fields|databases update)|pubsub subscriptions|pubsub topics \w+-iam|logging sinks)/;

  test('puts every resource into its project and region, and names no other', async () => {
    const { target, steps } = await planned(settingsFile(), region);
    const plan = contentsOf(steps);
    const calls = plan.commands.map((words) => `${words.join(' ')} `);
    for (const call of calls.filter((line) => /^(gcloud|npx) /.test(line))) {
      expect(call).toContain(` --project=${target.project} `);
      if (/ (list|describe) /.test(call) || PLACELESS.test(call) || call.startsWith('npx'))
        continue;
      expect(call).toMatch(new RegExp(` --(region|location|[a-z-]+-allowed-regions)=${region} `));
    }
    const everything = [...calls, ...Object.values(plan.files)].join('\n');
    expect(new Set(everything.match(/\b[a-z]+-(central|west|east)\d+\b/g))).toEqual(
      new Set([region]),
    );
    expect(everything).not.toMatch(/\bglobal\b/);
    expect(everything).toContain(`/locations/${region}/buckets/`);
    expect(JSON.parse(plan.files['<WORK>/firebase.json']).firestore[0].location).toBe(region);
  });
});

describe('functions', () => {
  test('each runs on Node 24 as an account of its own', () => {
    for (const name of FUNCTION_NAMES) {
      expect(deployOf(name)).toMatch(
        new RegExp(
          `--gen2 .*--runtime=nodejs24 .*--entry-point=${name} .*--service-account=nexa-${name}@`,
        ),
      );
    }
  });

  test('only those with routes are open, and only to the load balancer', () => {
    const routed = new Set<string>(Object.values(routes).map((route) => route.function));
    for (const name of ['sweep', 'audit-trigger', 'allocation-trigger']) {
      expect(routed).not.toContain(name);
      expect(deployOf(name)).toContain(
        '--no-allow-unauthenticated --ingress-settings=internal-only',
      );
    }
    for (const name of routed) {
      expect(deployOf(name)).toContain(
        ' --allow-unauthenticated --ingress-settings=internal-and-gclb',
      );
    }
  });

  test('the triggers retry, and then dead-letter', () => {
    expect(deployOf('audit-trigger')).toContain('--trigger-topic=policy-events --retry');
    expect(deployOf('allocation-trigger')).toContain('--trigger-topic=allocation-events --retry');
    expect(linesWith('--dead-letter-topic=dead-letters')).toHaveLength(2);
  });

  test('match and evaluate stay warm, whatever the default', async () => {
    const file = settingsFile(
      (all) => (all['europe-west1'].scaling = { default: { minInstances: 0 } }),
    );
    const warm = contentsOf((await planned(file)).steps).commands.filter((words) =>
      words.includes('--min-instances=1'),
    );
    expect(warm.map((words) => words[3])).toEqual(['nexa-match', 'nexa-evaluate']);
  });
});

describe('access', () => {
  test('only the allocation services ask for decisions and read them', () => {
    expect(holders('allocation-events-access.json', 'roles/pubsub.publisher')).toEqual([
      'allocation',
    ]);
    expect(holders('policy-decisions-access.json', 'roles/pubsub.subscriber')).toEqual([
      'allocation',
    ]);
    expect(holders('policy-decisions-access.json', 'roles/pubsub.publisher')).toEqual([
      'decisions',
      'manual-review',
      'allocation-trigger',
      'sweep',
    ]);
  });

  test("Pub/Sub may always forward dead letters, since no run replaces that topic's policy", () => {
    expect(linesWith('-iam-policy dead-letters')).toEqual([]);
    expect(linesWith('add-iam-policy-binding dead-letters')).toEqual([
      expect.stringContaining(
        '@gcp-sa-pubsub.iam.gserviceaccount.com --role=roles/pubsub.publisher',
      ),
      expect.stringContaining(':nexa-allocation-trigger@'),
    ]);
  });

  test('match can only read the store and the public keys', () => {
    expect(linesWith('--member=serviceAccount:nexa-match@')).toEqual([
      expect.stringContaining('--role=roles/datastore.viewer'),
    ]);
    expect(Object.keys(files).filter((file) => files[file].includes('nexa-match@'))).toEqual([
      '<WORK>/nexa-public-keys-access.json',
    ]);
  });

  test('nobody may call Vertex in a region without a model', async () => {
    expect(linesWith('roles/aiplatform.user')).not.toEqual([]);
    const file = settingsFile((all) => delete all['europe-west1'].vertex);
    expect(JSON.stringify(contentsOf((await planned(file)).steps))).not.toMatch(
      /aiplatform|VERTEX/,
    );
  });
});

test('the database is protected, and every expiring collection has its TTL policy', () => {
  expect(linesWith('--delete-protection --enable-pitr')).toHaveLength(2);
  const { fieldOverrides } = JSON.parse(readFileSync('firestore.indexes.json', 'utf8'));
  const expiring = fieldOverrides.filter((field: any) => field.ttl);
  expect(
    linesWith('--enable-ttl').map((line) => /--collection-group=(\w+)/.exec(line)![1]),
  ).toEqual(expiring.map((field: any) => field.collectionGroup));
});

test('every alert that the code logs has a policy, and every policy an entry in the docs', () => {
  const source = ['shared', 'functions']
    .flatMap((root) => readdirSync(root, { recursive: true }).map((file) => join(root, `${file}`)))
    .filter((file) => file.endsWith('.ts'))
    .map((file) => readFileSync(file, 'utf8'))
    .join();
  const logged = [...source.matchAll(/\balert: '(\w+)'/g)].map(([, name]) => name);
  expect(logged).toContain('OUTBOX_BACKED_UP');
  for (const name of logged) {
    expect(fileNamed(`${name}.json`).conditions[0].conditionMatchedLog.filter).toContain(
      `jsonPayload.alert="${name}"`,
    );
  }
  const manual = readFileSync('docs/operating.md', 'utf8');
  for (const line of linesWith('monitoring policies create')) {
    expect(manual).toContain(`\`${/(\w+)\.json/.exec(line)![1]}\``);
  }
});

describe('the URL map', () => {
  const [{ routeRules, defaultService }] = (fileNamed('url-map.json') as UrlMap).pathMatchers;
  const URN = 'urn:nexa:policy:a%2Fb';

  /** As Google documents it: the lowest priority first, and `*` for one segment. */
  function balancedTo(method: string, path: string) {
    const rule = routeRules
      .toSorted((a, b) => a.priority - b.priority)
      .find(({ matchRules }) =>
        matchRules.some(({ fullPathMatch, pathTemplateMatch, headerMatches = [] }) => {
          const template = new RegExp(`^${pathTemplateMatch?.replaceAll('*', '[^/]+')}$`);
          const pathFits = pathTemplateMatch ? template.test(path) : fullPathMatch === path;
          return pathFits && headerMatches.every(({ exactMatch }) => exactMatch === method);
        }),
      );
    return (rule?.service ?? defaultService).split('/nexa-').at(-1);
  }

  test('sends every route to its function, and the rest to the fallback', () => {
    for (const route of Object.values(routes)) {
      expect(balancedTo(route.method, route.path.replaceAll(/:\w+/g, URN)), route.path).toBe(
        route.function,
      );
    }
    expect(balancedTo('POST', '/sweep')).toBe(FALLBACK_FUNCTION);
  });

  test('agrees with the router on HEAD, a last slash and an id that looks like a word', () => {
    const paths = Object.values(routes).map((route) => route.path);
    const words = [URN, ...paths.flatMap((path) => path.match(/(?<=\/)[^/:]+/g) ?? [])];
    const request = fc.tuple(
      fc.constantFrom('GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE'),
      fc.constantFrom(...paths.filter((path) => path !== '/')),
      fc.constantFrom(...words),
      fc.constantFrom('', '/'),
    );
    const agrees = fc.property(request, ([method, pattern, word, ending]) => {
      const path = pattern.replaceAll(/:\w+/g, word) + ending;
      const found = router.find(method, path);
      fc.pre(found !== undefined);
      expect(balancedTo(method, path)).toBe(found.route.function);
    });
    fc.assert(agrees, { seed: 1, numRuns: 1500 });
  });

  test("keeps within Google's limit of 100 path templates", () => {
    const templates = routeRules
      .flatMap((rule) => rule.matchRules)
      .filter((rule) => rule.pathTemplateMatch);
    expect(templates.length).toBeLessThanOrEqual(100);
  });
});
