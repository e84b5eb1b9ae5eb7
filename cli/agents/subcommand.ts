import type { Command } from 'commander';
import type { ConnectionOptions } from '../frame/connection.js';
import { list, positiveNumber } from '../frame/options.js';

export interface ChangeOptions extends ConnectionOptions {
  reason?: string;
}

/** The service checks and tidies these values, as it does for any caller. */
export interface BoundOptions<Scopes> extends ChangeOptions {
  scope: Scopes;
  airport?: string[];
  expiresInHours?: number;
}

export const REASON = ['--reason <text>', 'why, for the audit trail'] as const;

export function changeCommand(group: Command, usage: string, description: string): Command {
  return group
    .command(usage)
    .description(description)
    .option(...REASON);
}

export function revokeCommand(group: Command, usage: string, description: string): Command {
  return group
    .command(usage)
    .description(description)
    .requiredOption(...REASON);
}

export function withAirports(command: Command): Command {
  return command.option('--airport <codes>', 'only at these airports', list);
}

export function withExpiry(command: Command): Command {
  return command.option('--expires-in-hours <hours>', 'end it after this time', positiveNumber);
}

export async function collect<Item>(items: AsyncIterable<Item>): Promise<Item[]> {
  const collected: Item[] = [];
  for await (const item of items) collected.push(item);
  return collected;
}
