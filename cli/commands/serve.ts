import { InvalidArgumentError, type Command } from 'commander';
import { wholeNumber, withExamples } from '../frame/options.js';
import type { Terminal } from '../frame/terminal.js';
import type { ServeOptions } from '../local/serve.js';

const HIGHEST_PORT = 65_535;

interface Options extends ServeOptions {
  port?: number;
  dataDir?: string;
}

export function define(command: Command, { environment }: Terminal): void {
  command
    .description(
      'Run every function and the console on one loopback port, until Ctrl-C. Without the AUTH_* variables it issues its own tokens and loads demo data.',
    )
    .option('--port <number>', 'the port, or 0 for a free one (default: PORT, else 8080)', toPort)
    .option('--data-dir <folder>', 'where data is kept (default: NEXA_DATA_DIR, else .nexa-data)')
    .option('--emulators', "use Google's Firestore and Pub/Sub emulators")
    .option('--night', "fill the demo's queue with a closure: 60 waiting cases at three airports")
    .action(async ({ port, dataDir, ...options }: Options) => {
      const { serve } = await import('../local/serve.js');
      await serve(options, {
        ...environment,
        PORT: port?.toString() ?? environment.PORT,
        NEXA_DATA_DIR: dataDir ?? environment.NEXA_DATA_DIR,
      });
    });
  withExamples(command, ['serve', 'serve --night', 'serve --port 9090 --data-dir /tmp/nexa']);
}

function toPort(text: string): number {
  const port = wholeNumber(text);
  if (port > HIGHEST_PORT) throw new InvalidArgumentError(`It must be at most ${HIGHEST_PORT}.`);
  return port;
}
