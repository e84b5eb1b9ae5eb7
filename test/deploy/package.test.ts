import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { functionEnvironment } from '../../deploy/environment.js';
import { targetIn } from '../../deploy/region.js';
import { loadRegions } from '../../deploy/settings.js';
import { FUNCTION_NAMES, loadFunction } from '../../functions/catalogue.js';
import { temporaryFolder } from '../support/folders.js';
import { startProcess } from '../support/processes.js';
import { runProgram, settingsFile } from './support.js';

const NODE_24 = 'node@24.9.0';
const INSTALL_TIMEOUT_MS = 300_000;
const MOST_BYTES = 8_000_000;

const folder = join(temporaryFolder(), 'package');
const nodeFolder = temporaryFolder();
const node = join(nodeFolder, 'node_modules/.bin/node');
const framework = [
  '--require',
  resolve('test/deploy/on-loopback.cjs'),
  'node_modules/.bin/functions-framework',
];
const settings = functionEnvironment(targetIn(await loadRegions(settingsFile()), 'europe-west1'));
let uploaded: string[];

async function succeed(program: string, args: string[], cwd?: string) {
  // `npm test` describes this project to its children, and these npm runs are about other folders.
  const { npm_config_local_prefix, ...environment } = process.env;
  const { code, stdout, stderr } = await runProgram(program, args, environment, cwd);
  expect(code, stderr).toBe(0);
  return stdout;
}

const asOnCloudRun = (name: string) => ({
  ...settings,
  K_SERVICE: `nexa-${name}`,
  FUNCTION_TARGET: name,
  NODE_ENV: 'production',
  METADATA_SERVER_DETECTION: 'none',
});

/** The requests stop short of the store and the keys, which are at Google. */
async function whileRunning(name: string, use: (url: string) => Promise<void>) {
  const running = await startProcess(framework, asOnCloudRun(name), { node, cwd: folder });
  try {
    await use(running.url);
  } finally {
    await running.end('SIGKILL');
  }
}

beforeAll(async () => {
  await succeed(process.execPath, ['--import=tsx', 'deploy/write-package.ts', folder]);
  uploaded = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((file) => join(folder, file))
    .filter((file) => statSync(file).isFile());
  const quietly = ['--prefer-offline', '--no-audit', '--no-fund'];
  await Promise.all([
    succeed('npm', ['ci', ...quietly], folder),
    succeed('npm', ['install', '--prefix', nodeFolder, NODE_24, ...quietly], nodeFolder),
  ]);
  expect(await succeed(node, ['--version'])).toMatch(/^v24\./);
}, INSTALL_TIMEOUT_MS);

test('the package is small, and locks only production dependencies, at their tested versions', () => {
  expect(uploaded.reduce((sum, file) => sum + statSync(file).size, 0)).toBeLessThan(MOST_BYTES);
  const locked = (root: string): [string, any][] =>
    Object.entries(JSON.parse(readFileSync(join(root, 'package-lock.json'), 'utf8')).packages);
  const id = ([path, { version }]: [string, any]) =>
    `${path.split('node_modules/').at(-1)}@${version}`;
  const production = locked('.').filter(([, entry]) => !entry.dev);
  expect(production.map(id)).toEqual(expect.arrayContaining(locked(folder).map(id)));
});

test('it holds no development issuer, demo data or embedded store', () => {
  const code = (files: string[]) => files.map((file) => readFileSync(file, 'utf8')).join('\n');
  const local = code(readdirSync('dist/chunks').map((file) => join('dist/chunks', file)));
  const deployed = code(uploaded);
  // The build marks each module with its path.
  for (const mark of [
    '// cli/local/development-issuer.ts',
    '// cli/local/demo-policies.ts',
    '// shared/platform/store/adapters/sqlite.ts',
    '// shared/platform/bus/adapters/in-process.ts',
    '// cli/',
  ]) {
    expect([local.includes(mark), deployed.includes(mark)], mark).toEqual([true, false]);
  }
  expect(existsSync(join(folder, 'node_modules/libsql'))).toBe(false);
});

describe.concurrent('on Node 24', () => {
  test.for(FUNCTION_NAMES)('%s starts', async (name) => {
    const definition = await loadFunction(name);
    await whileRunning(name, async (url) => {
      if (definition.kind === 'http') {
        const guarded = definition.endpoints.find(({ route }) => route.access !== 'public')?.route;
        const path = guarded?.path.replaceAll(/:\w+/g, 'x') ?? '/nowhere';
        const response = await fetch(url + path, { method: guarded?.method });
        expect(await response.json()).toMatchObject({
          code: guarded ? 'UNAUTHENTICATED' : 'NOT_FOUND',
        });
      }
      if (name === 'meta') {
        expect(await (await fetch(`${url}/version`)).json()).toMatchObject({
          region: 'europe-west1',
        });
      }
      if (name === 'console') {
        const [script] = /\/assets\/[\w-]+\.js/.exec(await (await fetch(url)).text()) ?? [];
        expect((await fetch(`${url}${script}`)).status).toBe(200);
      }
    });
  });

  test('what is loaded later is there too', async () => {
    const chunks = uploaded.filter((file) => file.includes('/dist/chunks/'));
    const { dependencies } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const sdks = Object.keys(dependencies).filter((name) => name.includes('google'));
    const imports = [...chunks, ...sdks].map((name) => `await import(${JSON.stringify(name)});`);
    await succeed(node, ['--input-type=module', '--eval', imports.join('')], folder);
  });

  test('a setting that would leave the region stops the start, with a message', async () => {
    const environment = { ...asOnCloudRun('match'), NEXA_VERTEX_LOCATION: 'global' };
    const { code, stderr } = await runProgram(node, framework, environment, folder);
    expect(code).toBe(1);
    expect(JSON.parse(stderr)).toEqual({
      severity: 'CRITICAL',
      message: expect.stringMatching(/^Cannot start\. .*"global"/),
    });
  });
});
