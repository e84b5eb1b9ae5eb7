import { randomUUID } from 'node:crypto';
import { basename } from 'node:path';
import { afterAll, beforeAll, inject } from 'vitest';
import type { Backend } from '../../cli/local/backend.js';
import { dataFolder } from '../../cli/local/data-folder.js';
import { startLocalService, type LocalOptions } from '../../cli/local/local-service.js';
import type { DevelopmentTokenRequest } from '../../shared/base/generated/types.js';
import { createLogger, type Logger } from '../../shared/platform/runtime/log.js';
import { Api } from './api.js';
import { temporaryFolder } from './folders.js';

export interface ServiceOptions extends Partial<
  Pick<LocalOptions, 'now' | 'seed' | 'port' | 'countsInsights'>
> {
  environment?: Record<string, string>;
  /** Another instance's folder makes this a second instance on the same store, or a restart. */
  folder?: string;
  /** Puts something in between, such as a store that can be made to fail. */
  wrapBackend?: (backend: Backend) => Backend;
}

export type TestService = Awaited<ReturnType<typeof startService>>;

/** The whole service in this process, on the embedded adapters or the emulators (see vitest.config.ts). */
export async function startService(options: ServiceOptions = {}) {
  const { folder = temporaryFolder(), now = () => new Date(), port = 0, seed } = options;
  const { countsInsights = false } = options;
  const environment = { NEXA_DATA_DIR: folder, ...options.environment };
  const logs: any[] = [];
  const log = createLogger(environment, { write: (line) => logs.push(JSON.parse(line)) });
  const opened = await openBackend(folder, log, now);
  const backend = options.wrapBackend?.(opened) ?? opened;
  const service = await startLocalService({
    port,
    environment,
    backend,
    log,
    now,
    seed,
    countsInsights,
  });

  /** A caller with a development token; an admin of airline-xx unless the request says otherwise. */
  const as = async (request?: DevelopmentTokenRequest) =>
    new Api(service.url, await service.developmentIssuer!.issue(request));

  /** A tenant that has no data yet, so that the tests of a file can share one service. */
  const newTenant = async () => {
    const name = `airline-${randomUUID()}`;
    return {
      name,
      admin: await as({ tenant: name }),
      as: (request: DevelopmentTokenRequest) => as({ tenant: name, ...request }),
      scope: service.runtime.scopeOf(name),
    };
  };
  return { ...service, backend, folder, logs, as, newTenant, anonymous: new Api(service.url) };
}

/** One service for a file's or a group's tests. Its fields are there once they run. */
export function useService(options?: ServiceOptions) {
  const service = {} as TestService;
  beforeAll(async () => {
    Object.assign(service, await startService(options));
  });
  afterAll(() => service.close());
  return service;
}

export async function openBackend(folder: string, log: Logger, now: () => Date): Promise<Backend> {
  const environment = inject('emulators');
  if (!environment) {
    const { embeddedBackend } = await import('../../cli/local/embedded-backend.js');
    return embeddedBackend(dataFolder({ NEXA_DATA_DIR: folder }), log, now);
  }
  const { emulatorBackend } = await import('../../cli/local/emulator-backend.js');
  const emulators = { environment, stop: async () => undefined };
  return emulatorBackend(emulators, emulatorProjectOf(folder), now);
}

export function emulatorProjectOf(folder: string) {
  return `demo-${basename(folder).toLowerCase()}`;
}
