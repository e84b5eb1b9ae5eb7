import { keepResultsInYoungHeap, limitHeapGrowth } from '../../shared/platform/runtime/heap.js';
import { createLogger, type Logger } from '../../shared/platform/runtime/log.js';
import {
  countSetting,
  SettingsError,
  type Environment,
} from '../../shared/platform/runtime/service-settings.js';
import { packageFile } from '../../shared/platform/runtime/package-root.js';
import type { Backend } from './backend.js';
import { dataFolder } from './data-folder.js';
import { loadDemo } from './demo.js';
import { loadNight } from './demo-night.js';
import { findEmulators, HOW_TO_GET_EMULATORS, startEmulators } from './emulators.js';
import { startLocalService } from './local-service.js';
import { welcome } from './welcome.js';

const DEFAULT_PORT = 8080;
const EMULATOR_PROJECT = 'demo-nexa';

export interface ServeOptions {
  emulators?: boolean;
  night?: boolean;
}

const now = (): Date => new Date();

/** Runs the whole service until the process is told to end. */
export async function serve(options: ServeOptions, environment: Environment): Promise<void> {
  limitHeapGrowth();
  keepResultsInYoungHeap();
  const port = countSetting(environment, 'PORT', DEFAULT_PORT);
  const log = createLogger(environment);
  const backend = await openBackend(options, environment, log);
  const seed = options.night ? loadNight : loadDemo;
  const service = await startLocalService({ port, environment, backend, log, now, seed });
  if (options.night && !service.developmentIssuer) {
    await service.close();
    throw new SettingsError(
      '--night loads demo data, which a run with AUTH_* settings never has. Unset them, or leave it out.',
    );
  }
  const ending = new Promise((resolve) => {
    process.on('SIGINT', resolve).on('SIGTERM', resolve);
  });
  console.log(await welcome(service, backend, options.night));
  await ending;
  await service.close();
}

async function openBackend(
  options: ServeOptions,
  environment: Environment,
  log: Logger,
): Promise<Backend> {
  if (!options.emulators) {
    const { embeddedBackend } = await import('./embedded-backend.js');
    return embeddedBackend(dataFolder(environment), log, now);
  }
  const jars = findEmulators(environment);
  if (!jars) throw new SettingsError(HOW_TO_GET_EMULATORS);
  console.log("Starting Google's Firestore and Pub/Sub emulators…");
  const emulators = await startEmulators(jars, packageFile('firestore.rules'));
  const { emulatorBackend } = await import('./emulator-backend.js');
  return emulatorBackend(emulators, EMULATOR_PROJECT, now);
}
