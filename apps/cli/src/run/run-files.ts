import { hasErrors, type Result } from '@berm/analysis';
import { diagnoseProject, formatFieldError, InputError, readProject } from '@berm/project';
import { ExitCode } from '../exit-code.ts';
import { printError, printLines } from '../terminal.ts';
import { readSource, sourceName } from './read-source.ts';
import { resultsTable } from './results-table.ts';
import { describe, solveAll, withOnly } from './solve-all.ts';

export interface RunOptions {
  readonly analysis?: string;
  readonly json?: boolean;
}

/** Solves each file in turn, whatever is wrong with the others, and gives the exit code. */
export async function runFiles(paths: readonly string[], options: RunOptions): Promise<number> {
  let exitCode: number = ExitCode.ok;
  for (const path of paths) {
    try {
      exitCode = Math.max(exitCode, await runFile(path, options, paths.length > 1));
    } catch (fault) {
      if (!(fault instanceof InputError)) throw fault;
      for (const fieldError of fault.errors)
        printError(`${sourceName(path)}: ${formatFieldError(fieldError)}`);
      // Whoever reads the lines pairs them with the files.
      if (options.json && paths.length > 1)
        await printLines([JSON.stringify({ analyses: {}, errors: fault.errors })]);
      exitCode = ExitCode.invalid;
    }
  }
  return exitCode;
}

async function runFile(path: string, options: RunOptions, isOneOfSeveral: boolean): Promise<number> {
  const whole = readProject(await readSource(path)).project;
  const project = options.analysis === undefined ? whole : withOnly(options.analysis, whole);
  const results = solveAll(project);

  // Asked for one analysis, the caller is not concerned with parts of the model that it does not read.
  const invalid = [...results.values()].filter((result) => result.status === 'invalid');
  const diagnostics = [
    ...(options.analysis === undefined ? diagnoseProject(project) : []),
    ...invalid.flatMap((result) => result.messages),
  ];
  const errors = diagnostics.filter((message) => message.severity === 'error');
  for (const line of new Set(errors.map((message) => describe(project, message))))
    printError(`${sourceName(path)}: ${line}`);

  if (options.json) await printLines([JSON.stringify({ analyses: Object.fromEntries(results) })]);
  else
    await printLines([...resultsTable(project, results, sourceName(path)), ...(isOneOfSeveral ? [''] : [])]);

  if (hasErrors(diagnostics) || invalid.length > 0) return ExitCode.invalid;
  const isGood = ({ status, checks }: Result): boolean =>
    status === 'solved' && checks.every((check) => check.passed);
  return [...results.values()].every(isGood) ? ExitCode.ok : ExitCode.failed;
}
