import { InputError } from '@berm/project';
import { Command, CommanderError } from 'commander';
import { fileURLToPath } from 'node:url';
import manifest from '../../../package.json' with { type: 'json' };
import type { DataOption } from './data-commands.ts';
import { ExitCode } from './exit-code.ts';
import type { ReportOptions } from './report/report-file.ts';
import { type RunOptions, runFiles } from './run/run-files.ts';
import type { ServeOptions } from './serve.ts';
import { printError } from './terminal.ts';

const DATA_OPTION = ['--data <dir>', 'the data folder (default: BERM_DATA, or ./berm-data)'] as const;

const installation = {
  version: manifest.version,
  workerFile: new URL('worker.js', import.meta.url),
  webFolder: fileURLToPath(new URL('../web', import.meta.url)),
};

/** The server's code is loaded only by the commands that need it, so that `run` starts quickly. */
function commands(): Command {
  const berm = new Command('berm')
    .description(manifest.description)
    .version(manifest.version)
    .showHelpAfterError('Add --help for the usage.')
    .exitOverride();

  berm
    .command('serve')
    .description('run the platform')
    .option('--port <number>', 'the port, or 0 for any free one (default: BERM_PORT, or 3000)')
    .option('--host <address>', 'the address to listen on (default: BERM_HOST, or 127.0.0.1)')
    .option(...DATA_OPTION)
    .action(async (options: ServeOptions) => (await import('./serve.ts')).serve(options, installation));

  berm
    .command('worker')
    .description('solve for the servers that share its REDIS_URL')
    .action(async () => (await import('./work.ts')).work(installation));

  berm
    .command('run')
    .description('solve project files without a server')
    .argument('<file...>', 'project files; - reads standard input')
    .option('--analysis <id>', 'solve only this analysis')
    .option('--json', 'print one line of JSON for each file')
    .addHelpText('after', '\nExits with 0; 1 if a check fails or there is no solution; 2 for invalid input.')
    .action(async (files: string[], options: RunOptions) => {
      process.exitCode = await runFiles(files, options);
    });

  const each = (value: string, earlier: string[] = []): string[] => [...earlier, value];
  berm
    .command('import')
    .description('print a project file made from a DXF, or a table of points, soils or logs')
    .argument('<file>', 'DXF, CSV, TSV, text or XLSX; - reads standard input')
    .option('--into <project>', 'add to this project file, which is itself left as it is')
    .option('--section <id>', 'replace the ground of this section, or add logs or water to it')
    .option('--new-section', 'add a section, even for a drawing that was made from one of the project’s')
    .option('--unit <unit>', 'm, cm, mm, ft, in or us-ft')
    .option(
      '--layer <name=role>',
      'ground, stratum, base, water, slip or ignore; repeat for each layer',
      each,
    )
    .option('--soil <name=material>', 'give a soil one of the project’s materials; repeat for each', each)
    .option('--gap <metres>', 'close gaps up to this wide (default: 0.05)')
    .option('--extend', 'carry strata that stop short on, level')
    .option('--base <metres>', 'the level of the bottom, where none is drawn')
    .option('--mirror', 'turn the section to face the other way')
    .option('--decimal <mark>', 'point or comma')
    .option('--sheet <name>', 'the sheet of a workbook, or the section of a VERTEXSEC file')
    .option('--line <x1,y1,x2,y2>', 'where to cut through survey points')
    .option('--use <use>', 'keep survey points for 3D, as ground, stratum, water or weak')
    .option('--surface <name>', 'one of the surfaces in a file of triangles')
    .option('--up <axis>', 'y or z: the axis of the levels in an OBJ')
    .option('--points-only', 'do without the triangles of a surface')
    .option('--analysis <id>', 'the 3D analysis that takes them')
    .option('--at <x>', 'where a log stands')
    .option('--strength <kind>', 'drained or undrained, for soils that have both')
    .addHelpText('after', '\nExits with 0, or with 2 for a file that is wrong or needs one of these choices.')
    .action(async (file: string, options: object) => {
      process.exitCode = await (await import('./import-file.ts')).importFile(file, options);
    });

  berm
    .command('report')
    .description('solve a project file, and write a report, a figure or tables')
    .argument('<file>', 'a project file; - reads standard input')
    .requiredOption(
      '-o, --output <file>',
      'its extension gives the format: pdf, docx; svg, png, dxf; csv, xlsx',
    )
    .option('--units <system>', 'si, us or technical', 'si')
    .option('--paper <size>', 'a4 or letter', 'a4')
    .option('--chapters <list>', 'some of summary,inputs,code,analyses,diagrams,tables,revisions')
    .option('--analysis <id>', 'only this analysis')
    .option('--section <id>', 'the section to draw')
    .option('--figure <id>', 'the figure to draw, or "section" for no result')
    .option('--table <id>', 'the table to write')
    .addHelpText(
      'after',
      '\nExits with 0, even if a check fails; or with 2 for invalid input, and then writes nothing.',
    )
    .action(async (file: string, options: ReportOptions) =>
      (await import('./report/report-file.ts')).reportFile(file, options, manifest.version),
    );

  berm
    .command('user')
    .description('manage accounts')
    .command('add')
    .description('add an account; the password comes from a prompt or standard input')
    .argument('<email>')
    .requiredOption('--name <name>', 'the name that colleagues see')
    .option('--administrator', 'let it add accounts; the first account always may')
    .option(...DATA_OPTION)
    .action(async (email: string, options: { name: string; administrator?: boolean; data?: string }) =>
      (await import('./accounts.ts')).userAdd(email, options),
    );

  berm
    .command('token')
    .description('manage API tokens')
    .command('create')
    .description('print a new API token for an account')
    .argument('<email>')
    .option('--name <name>', 'what the token is for', 'Command line')
    .option(...DATA_OPTION)
    .action(async (email: string, options: { name: string; data?: string }) =>
      (await import('./accounts.ts')).tokenCreate(email, options),
    );

  berm
    .command('verify')
    .description('check the journals of a data folder or database, or an exported archive')
    .argument('[archive]', 'an archive to check, in place of the data folder')
    .option(...DATA_OPTION)
    .option('--solve', 'solve every revision again, and report any difference from what was recorded')
    .addHelpText(
      'after',
      '\nExits with 0; 1 if anything is wrong, naming the first bad event; 2 for invalid input.',
    )
    .action(async (archive: string | undefined, options: { data?: string; solve?: boolean }) => {
      process.exitCode = await (await import('./verify.ts')).verify(archive, options);
    });

  berm
    .command('backup')
    .description('copy the data to one file, while the server runs')
    .argument('<file>', 'the file to create')
    .option(...DATA_OPTION)
    .action(async (file: string, options: DataOption) =>
      (await import('./data-commands.ts')).backupTo(file, options),
    );

  berm
    .command('restore')
    .description('put a backup into an empty data folder or database')
    .argument('<file>', 'a file that berm backup made')
    .option(...DATA_OPTION)
    .action(async (file: string, options: DataOption) =>
      (await import('./data-commands.ts')).restoreFrom(file, options),
    );

  berm
    .command('move')
    .description('copy a stopped server’s data folder into the empty PostgreSQL database at DATABASE_URL')
    .option(...DATA_OPTION)
    .action(async (options: DataOption) => (await import('./data-commands.ts')).move(options));
  return berm;
}

function exitCodeOf(error: unknown): number {
  // Commander has printed its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? ExitCode.ok : ExitCode.invalid;
  const isRefusal = error instanceof InputError || (error instanceof Error && error.name === 'ProblemError');
  const message = error instanceof Error ? error.message : String(error);
  for (const line of message.split('\n')) printError(`berm: ${line}`);
  return isRefusal ? ExitCode.invalid : ExitCode.failed;
}

// A reader such as `head` may close the pipe early. That is no fault, and must not change the exit code.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  printError(`berm: the output could not be written: ${error.message}`);
  process.exit(ExitCode.failed);
});

commands()
  .parseAsync()
  .catch((error: unknown) => void (process.exitCode = exitCodeOf(error)));
