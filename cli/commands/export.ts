import { Option, type Command } from 'commander';
import { ENUMS } from '../../shared/base/generated/constants.js';
import type { ExportQuery } from '../../shared/base/generated/types.js';
import { connect, withConnection, type ConnectionOptions } from '../frame/connection.js';
import { CommandError } from '../frame/exit.js';
import { withExamples } from '../frame/options.js';
import { withProgress } from '../frame/progress.js';
import type { Terminal } from '../frame/terminal.js';
import { formatOfName, writeOutput } from '../input/files.js';

interface Options extends ConnectionOptions, ExportQuery {
  output?: string;
}

export function define(command: Command, terminal: Terminal): void {
  command
    .description('Write the active policies as a file that "apply" takes back unchanged.')
    .option('-o, --output <file>', 'where to write (default: standard output)')
    .addOption(
      new Option('--format <format>', "default: by the file's ending, else json")
        .choices(ENUMS.TransferFormat)
        .conflicts('json'),
    )
    .option('--airport <code>', 'only the policies that name this airport')
    .option('--country <code>', 'only those that name this country or one of its airports')
    .option('--airline <code>', 'only those that name this airline')
    .option('--lasting', 'leave temporary changes aside');
  withConnection(command).action(async (options: Options) => {
    const { output, airport, country, airline, lasting } = options;
    const format = options.json ? 'json' : (options.format ?? formatOfName(output ?? ''));
    if (format === 'xlsx' && output === undefined) {
      throw new CommandError('A workbook is not text. Name a file for it, as in -o policies.xlsx.');
    }
    const client = connect(options, terminal);
    const content = await withProgress(terminal, 'Exporting', () =>
      client.exportPoliciesAsBytes({ format, airport, country, airline, lasting }),
    );
    if (output === undefined) {
      terminal.printFile(Buffer.from(content).toString());
    } else {
      await writeOutput(output, content);
      terminal.note(`Wrote ${output}.`);
    }
  });
  withExamples(command, ['export -o policies.xlsx', 'export --format yaml --country ES']);
}
