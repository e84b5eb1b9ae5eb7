import { FUNCTION_NAMES, loadFunction } from '../../functions/catalogue.js';
import { handlerOf } from '../../functions/host/register.js';
import { routes } from '../../functions/routes/index.js';
import { sweepOutcomes } from '../../shared/cases/events/outcomes.js';
import { sweepOutboxes } from '../../shared/evidence/audit/sweep.js';
import { Router } from '../../shared/platform/http/router.js';
import { serveEndpoints } from '../../shared/platform/http/serve.js';
import { issuersFrom } from '../../shared/platform/runtime/issuer-settings.js';
import type { Logger } from '../../shared/platform/runtime/log.js';
import { HOST_HOOKS } from '../../functions/host/hooks.js';
import { createRuntime, type Runtime } from '../../shared/platform/runtime/runtime.js';
import {
  changesPerMinute,
  type Environment,
} from '../../shared/platform/runtime/service-settings.js';
import { once } from '../../shared/base/support/once.js';
import { LOCAL_REGION } from '../../shared/policies/synthesis/vertex-settings.js';
import type { Backend } from './backend.js';
import { startBackgroundWork } from './background.js';
import { dataFolder } from './data-folder.js';
import { openDevelopmentIssuer, type DevelopmentIssuer } from './development-issuer.js';
import { eventEndpoints } from './event-endpoints.js';
import { openGateway } from './gateway.js';
import { keyRingAt } from './key-file.js';
import { tokenEndpoint } from './token-endpoint.js';

export interface LocalOptions {
  port: number;
  environment: Environment;
  backend: Backend;
  log: Logger;
  now: () => Date;
  /** False leaves the insights' counters to the caller and sweeps rarely, so that the store's reads can be counted. */
  countsInsights?: boolean;
  /** Runs before the first request is answered, where the development issuer is in use. */
  seed?: (runtime: Runtime) => Promise<void>;
}

export interface LocalService {
  url: string;
  runtime: Runtime;
  /** Only where no AUTH_ setting names a real one. */
  developmentIssuer: DevelopmentIssuer | undefined;
  /** Closes the backend too. */
  close: () => Promise<void>;
}

/** Every deployed function, in one process and on one port. */
export async function startLocalService(options: LocalOptions): Promise<LocalService> {
  const { environment, backend, log, now } = options;
  for (const check of HOST_HOOKS.settingsChecks) check(environment, LOCAL_REGION);
  const folder = dataFolder(environment);
  const issuers = issuersFrom(environment, {
    tenants: 'any',
    machineClientIds: 'any without roles',
  });
  const developmentIssuer = issuers.length === 0 ? await openDevelopmentIssuer(folder) : undefined;
  const gateway = await openGateway(options.port);
  const signingKeys = once(() => keyRingAt(folder.signingKeys));
  const runtime = createRuntime({
    service: {
      region: LOCAL_REGION,
      baseUrl: gateway.url,
      tenants: 'any',
      tenantsElsewhere: new Map(),
      proxyHops: 0,
      changesPerMinute: changesPerMinute(environment),
      environment,
    },
    issuers: developmentIssuer ? [developmentIssuer.trusted] : issuers,
    identifyAgent: HOST_HOOKS.identifyAgent,
    store: backend.store,
    bus: backend.bus,
    signingKeys,
    publicKeys: async () => (await signingKeys()).publicKeys,
    log,
    now,
  });

  const functions = await Promise.all(FUNCTION_NAMES.map(loadFunction));
  for (const trigger of functions.filter((definition) => definition.kind === 'message')) {
    await backend.subscribe(trigger.topic, handlerOf(trigger, runtime));
  }
  const deployed = functions.flatMap((definition) =>
    definition.kind === 'http' ? definition.endpoints : [],
  );
  const localOnly = [
    ...(developmentIssuer ? [tokenEndpoint(developmentIssuer)] : []),
    ...(await eventEndpoints(backend)),
  ];
  if (developmentIssuer) await options.seed?.(runtime);
  // The bus kept nothing of what was on its way when the last run ended.
  await sweepOutboxes(runtime, 0);
  await sweepOutcomes(runtime, 0);

  const router = new Router([...Object.values(routes), ...localOnly.map(({ route }) => route)]);
  gateway.serve(serveEndpoints(runtime, router, [...deployed, ...localOnly]));
  const stopBackgroundWork = startBackgroundWork(
    runtime,
    backend,
    functions,
    options.countsInsights ?? true,
  );
  return {
    url: gateway.url,
    runtime,
    developmentIssuer,
    close: async () => {
      await gateway.close();
      await stopBackgroundWork();
      await backend.close();
    },
  };
}
