import { randomUUID } from 'node:crypto';
import type { Server } from 'node:http';
import { getTestServer } from '@google-cloud/functions-framework/testing';
import { registerMessageHandler } from '../../functions/host/register.js';
import { PubSubBus } from '../../shared/platform/bus/adapters/pubsub.js';
import { TENANT_HEAD } from '../../shared/platform/changes/collections.js';
import { withDeadline } from '../../shared/platform/runtime/deadline.js';
import { requiredSetting } from '../../shared/platform/runtime/service-settings.js';
import { FirestoreAdapter } from '../../shared/platform/store/adapters/firestore.js';
import { Store } from '../../shared/platform/store/store.js';
import { LOOPBACK } from '../../shared/base/support/loopback.js';
import { unavailable } from '../../shared/base/support/problem.js';
import type { Backend } from './backend.js';
import { START_TIMEOUT_MS, type Emulators } from './emulators.js';
import { listenOnLoopback } from './listen.js';
import { PubSubEmulator } from './pubsub-emulator.js';

/** Google's own clients on running emulators, with messages pushed over HTTP as in the cloud. */
export async function emulatorBackend(
  emulators: Emulators,
  projectId: string,
  now: () => Date,
): Promise<Backend> {
  // The clients take the emulators' addresses from the process's environment and nowhere else.
  Object.assign(process.env, emulators.environment);
  const pubsub = new PubSubEmulator(
    requiredSetting(process.env, 'PUBSUB_EMULATOR_HOST'),
    projectId,
  );
  await pubsub.createTopics();
  const adapter = new FirestoreAdapter({ projectId });
  const tooSlow = (): Error => unavailable("Firestore's emulator does not answer.");
  await withDeadline(warmUp(adapter), START_TIMEOUT_MS, tooSlow);
  const store = new Store(adapter, now);
  const bus = new PubSubBus({ projectId });
  const subscribers: Server[] = [];
  const deliveries = new Set<Promise<void>>();

  return {
    description: "Google's Firestore and Pub/Sub emulators, which keep nothing once they stop",
    store,
    bus,
    subscribe: async (topic, handler) => {
      const name = `subscriber-${randomUUID()}`;
      registerMessageHandler(name, (message) => {
        const delivery = handler(message).finally(() => deliveries.delete(delivery));
        deliveries.add(delivery);
        return delivery;
      });
      const server = getTestServer(name);
      subscribers.push(server);
      await pubsub.pushTo(topic, `http://${LOOPBACK}:${await listenOnLoopback(server)}`);
    },
    maintain: () => undefined,
    close: async () => {
      for (const server of subscribers) server.close().closeAllConnections();
      await Promise.allSettled(deliveries);
      await Promise.allSettled([bus.close(), store.close()]);
      await emulators.stop();
    },
  };
}

/**
 * The emulator listens before it has loaded its code, so on a busy machine its first read and its
 * first write take longer than the store waits. These two leave nothing behind.
 */
async function warmUp(adapter: FirestoreAdapter): Promise<void> {
  const nothing = { layout: TENANT_HEAD.layout, id: 'absent' };
  await adapter.get('absent', [nothing]);
  await adapter.commit('absent', [nothing]);
}
