/** The three ways in which a function is set off. */
import type { Message, Topic } from '../../shared/platform/bus/port.js';
import type { Endpoint } from '../../shared/platform/http/endpoint.js';
import type { Runtime } from '../../shared/platform/runtime/runtime.js';

export interface HttpFunction {
  kind: 'http';
  endpoints: Endpoint[];
}

export interface MessageFunction {
  kind: 'message';
  topic: Topic;
  /** To reject asks for another delivery. */
  handle: (runtime: Runtime, message: Message) => Promise<void>;
}

export interface ScheduledFunction {
  kind: 'schedule';
  /** A local host does some of the work by itself, and more often. */
  run: (runtime: Runtime, host: 'deployed' | 'local') => Promise<void>;
}

export type ServiceFunction = HttpFunction | MessageFunction | ScheduledFunction;

export function httpFunction(endpoints: Endpoint[]): HttpFunction {
  return { kind: 'http', endpoints };
}

export function messageFunction(topic: Topic, handle: MessageFunction['handle']): MessageFunction {
  return { kind: 'message', topic, handle };
}

export function scheduledFunction(run: ScheduledFunction['run']): ScheduledFunction {
  return { kind: 'schedule', run };
}
