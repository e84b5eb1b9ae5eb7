import { cloudEvent, http, type CloudEvent } from '@google-cloud/functions-framework';
import type { MessageHandler } from '../../shared/platform/bus/port.js';
import { Router } from '../../shared/platform/http/router.js';
import { serveEndpoints } from '../../shared/platform/http/serve.js';
import type { Runtime } from '../../shared/platform/runtime/runtime.js';
import { routes } from '../routes/index.js';
import type { MessageFunction, ServiceFunction } from './kinds.js';

export const router = new Router(Object.values(routes));

interface MessagePublished {
  message?: { data?: string; attributes?: Record<string, string> };
}

/** Hands a function to functions-framework. */
export function register(name: string, definition: ServiceFunction, runtime: Runtime): void {
  switch (definition.kind) {
    case 'http':
      http(name, serveEndpoints(runtime, router, definition.endpoints));
      return;
    case 'message':
      registerMessageHandler(name, handlerOf(definition, runtime));
      return;
    case 'schedule':
      http(name, async (_request, response) => {
        try {
          await definition.run(runtime, 'deployed');
          response.sendStatus(204);
        } catch (error) {
          runtime.log.error({ err: error }, 'A scheduled run failed.');
          response.sendStatus(503);
        }
      });
  }
}

export function handlerOf({ topic, handle }: MessageFunction, runtime: Runtime): MessageHandler {
  return (message) =>
    handle(runtime, message).catch((error: unknown) => {
      runtime.log.error({ err: error, topic }, 'A message failed and will be delivered again.');
      throw error;
    });
}

export function registerMessageHandler(name: string, handler: MessageHandler): void {
  cloudEvent(name, (event: CloudEvent<MessagePublished>) => {
    const { data = '', attributes = {} } = event.data?.message ?? {};
    return handler({ data: Buffer.from(data, 'base64'), attributes });
  });
}
