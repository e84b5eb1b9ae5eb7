import { buffer } from 'node:stream/consumers';
import type { Command } from 'commander';
import type {
  BulkApproveRequest,
  BulkItemResult,
  BulkResult,
  ClaimRequest,
} from '../../shared/base/generated/types.js';
import { chunk } from '../../shared/base/support/objects.js';
import { decodeText } from '../../shared/base/support/text.js';
import { plural } from '../../shared/base/support/words.js';
import type { NexaClient } from '../../shared/client/client.js';
import { NexaError } from '../../shared/client/error.js';
import { connect, withConnection, type ConnectionOptions } from '../frame/connection.js';
import { CommandError, EXIT, type ExitCode } from '../frame/exit.js';
import { table } from '../frame/table.js';
import type { Terminal } from '../frame/terminal.js';

const DECISIONS_PER_REQUEST = 200;
const TAKE_OVER = [
  '--take-over',
  'as a supervisor, go ahead although somebody else has it',
] as const;

type Options = ConnectionOptions & Omit<BulkApproveRequest, 'decisionUrns'>;
type Send = (client: NexaClient, request: BulkApproveRequest) => Promise<BulkResult>;

export function defineClaims(group: Command, terminal: Terminal): void {
  const verbs = [
    ['claim', 'claimQueueItem', 'Take a case for ten minutes, or renew that.'],
    ['release', 'releaseQueueItem', 'Give up the claim on a case.'],
  ] as const;
  for (const [verb, operation, description] of verbs) {
    const command = group
      .command(`${verb} <decision-urn>`)
      .description(description)
      .option(...TAKE_OVER);
    withConnection(command).action(
      async (urn: string, options: ConnectionOptions & ClaimRequest) => {
        const [decisionUrn = ''] = requireNamed([urn]);
        const request = { takeOver: options.takeOver };
        const client = connect(options, terminal);
        const result = await client[operation](decisionUrn, request).catch((error: unknown) => {
          if (error instanceof NexaError) error.message = withFlags(error.message);
          throw error;
        });
        const { claim } = result;
        terminal.show(options, result, () => [
          claim ? `You have the case until ${claim.expiresAt}.` : 'Nobody has the case.',
        ]);
      },
    );
  }
}

export function defineSettling(group: Command, terminal: Terminal): void {
  const define = (verb: string, description: string, send: Send): Command => {
    const command = group
      .command(verb)
      .description(`${description} Exits with 1 if any is refused.`)
      .argument('<decision-urns...>', 'or - to read them from standard input')
      .option('--reason <text>', 'why, for the audit trail; only a dry run needs none')
      .option('--dry-run', 'show the results, and change nothing')
      .option(...TAKE_OVER);
    return command.action((urns: string[], options: Options) =>
      settle(urns, options, send, terminal),
    );
  };
  withConnection(
    define('approve', 'Approve waiting decisions.', (client, request) =>
      client.approveQueueItems(request),
    ).option('--accept-way-out', 'approve the way out that the list shows, denied hotels too'),
  );
  withConnection(
    define('reject', 'Reject waiting decisions.', (client, request) =>
      client.rejectQueueItems(request),
    ),
  );
  withConnection(
    define('reevaluate', "Decide waiting cases again, under today's policies.", (client, request) =>
      client.reevaluateQueueItems(request),
    ),
  );
}

async function settle(
  given: string[],
  options: Options,
  send: Send,
  terminal: Terminal,
): Promise<void> {
  const client = connect(options, terminal);
  const { reason, takeOver, acceptWayOut, dryRun } = options;
  if (reason === undefined && !dryRun) throw new CommandError('Say why, with --reason.');
  const results: BulkItemResult[] = [];
  for (const decisionUrns of chunk(await readUrns(given, terminal), DECISIONS_PER_REQUEST)) {
    try {
      results.push(
        ...(await send(client, { decisionUrns, reason, takeOver, acceptWayOut, dryRun })).results,
      );
    } catch (error) {
      if (results.length > 0)
        terminal.note(`The first ${results.length} were sent. It is safe to run this again.`);
      throw error;
    }
  }
  const failed = results.filter(({ ok }) => !ok).length;
  const succeeded = results.length - failed;
  terminal.show(options, { succeeded, failed, results }, () => [
    results.length > 0
      ? table(
          ['decision', 'result'],
          results.map((result) => [result.decisionUrn, inWords(result)]),
        )
      : '',
    dryRun
      ? `A dry run: ${succeeded} would be done, and ${failed} would fail.`
      : `${succeeded} done, ${failed} failed.`,
  ]);
  terminal.exitCode = exitCodeOf(results);
}

/** Standard input may be empty, as it is after a list in which nothing waits. */
async function readUrns(given: string[], { surroundings }: Terminal): Promise<string[]> {
  const named = requireNamed(given.filter((urn) => urn !== '-'));
  if (!given.includes('-')) return named;
  return [...named, ...(decodeText(await buffer(surroundings.stdin)).match(/\S+/g) ?? [])];
}

function requireNamed(urns: string[]): string[] {
  if (urns.some((urn) => /^[\s.]*$/.test(urn))) {
    throw new CommandError('An argument is empty. Check that its variable is set.');
  }
  return urns.map((urn) => urn.trim());
}

function inWords(result: BulkItemResult): string {
  const { error, settlement, decision, newDecisionUrn, waits, unplacedRooms, repeated } = result;
  if (error) return `Failed: ${withFlags(error.detail)}`;
  return [
    settlement
      ? settlement.outcome.toLowerCase()
      : [decision, newDecisionUrn].filter(Boolean).join(' as '),
    ...(repeated ? ['as before'] : []),
    ...(waits ? ['still waits'] : []),
    ...(unplacedRooms ? [`${plural(unplacedRooms, 'room')} without a hotel`] : []),
  ].join(', ');
}

/** The service names the fields of its request, for which the command has flags. */
function withFlags(detail: string): string {
  return detail
    .replace('send acceptWayOut: true', 'add --accept-way-out')
    .replace('send takeOver: true', 'add --take-over');
}

function exitCodeOf(results: BulkItemResult[]): ExitCode {
  if (results.some(({ status }) => status >= 500)) return EXIT.unavailable;
  return results.every(({ ok }) => ok) ? EXIT.done : EXIT.no;
}
