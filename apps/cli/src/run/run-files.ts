import { ANALYSIS_KINDS } from '@berm/analyses';
import { emptyOutcome, error, hasErrors, type Message, type Result } from '@berm/analysis';
import { entityOf, formatPath } from '@berm/fields';
import {
  diagnoseProject,
  displayText,
  entityName,
  formatFieldError,
  InputError,
  type Job,
  planProject,
  type Project,
  readProject,
  resultFor,
  runJob,
} from '@berm/project';
import { ExitCode } from '../exit-code.ts';
import { printError, printLines } from '../terminal.ts';
import { ProgressLine } from './progress-line.ts';
import { readSource, sourceName } from './read-source.ts';
import { resultsTable } from './results-table.ts';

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

/** An analysis that is asked for by name runs even if it is switched off. */
function withOnly(id: string, project: Project): Project {
  const analysis = entityOf(project.analyses, id);
  if (analysis) return { ...project, analyses: { [id]: { ...analysis, enabled: true } } };
  const ids = Object.keys(project.analyses).map((known) => `"${known}"`);
  throw InputError.at([], `There is no analysis "${id}". The file has ${ids.join(', ') || 'none'}.`);
}

function solveAll(project: Project): Map<string, Result> {
  const plan = planProject(project);
  const byInput = new Map<string, Result>();
  const results = new Map<string, Result>();
  const progress = new ProgressLine();
  for (const [id, planned] of plan) {
    const label = `${entityName(project, ['analyses', id])} (${results.size + 1} of ${plan.size})`;
    const result =
      'result' in planned
        ? planned.result
        : (byInput.get(planned.inputHash) ??
          solve(planned.job, (fraction) => progress.show(label, fraction)));
    byInput.set(planned.inputHash, result);
    results.set(id, resultFor(id, result));
  }
  progress.clear();
  return results;
}

function solve(job: Job, progress: (fraction: number) => void): Result {
  try {
    return runJob(job, progress);
  } catch (fault) {
    const message = error('solver-crashed', `The solver stopped on a fault of its own: ${String(fault)}`);
    const { engineVersion } = ANALYSIS_KINDS[job.kind];
    return { ...emptyOutcome('failed', [message]), inputHash: job.inputHash, engineVersion };
  }
}

function describe(project: Project, message: Message): string {
  const text = displayText(project, message);
  return message.path?.length ? `${formatPath(message.path)}: ${text}` : text;
}
