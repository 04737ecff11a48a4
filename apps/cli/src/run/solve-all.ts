import { ANALYSIS_KINDS } from '@berm/analyses';
import { emptyOutcome, error, type Message, type Result } from '@berm/analysis';
import { entityOf, formatPath } from '@berm/fields';
import {
  displayText,
  entityName,
  InputError,
  type Job,
  planProject,
  type Project,
  resultFor,
  runJob,
} from '@berm/project';
import { ProgressLine } from './progress-line.ts';

/** An analysis that is asked for by name runs even if it is switched off. The others stay, switched off, for a study to read. */
export function withOnly(id: string, project: Project): Project {
  const analysis = entityOf(project.analyses, id);
  const switched = Object.entries(project.analyses).map(
    ([each, held]) => [each, { ...held, enabled: each === id }] as const,
  );
  if (analysis) return { ...project, analyses: Object.fromEntries(switched) };
  const ids = Object.keys(project.analyses).map((known) => `"${known}"`);
  throw InputError.at([], `There is no analysis "${id}". The file has ${ids.join(', ') || 'none'}.`);
}

export function solveAll(project: Project): Map<string, Result> {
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

export function describe(project: Project, message: Message): string {
  const text = displayText(project, message);
  return message.path?.length ? `${formatPath(message.path)}: ${text}` : text;
}
