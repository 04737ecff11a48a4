import type { Result } from '@berm/analysis';
import { parseProject, planProject, runJob } from '@berm/project';
import type { AttachmentRepository } from '../attachments/attachment.repository.ts';
import { fillJob } from '../attachments/fill-job.ts';
import type { Journal } from '../journal/journal.ts';
import type { KeptResults } from '../review/kept-results.ts';

/** Another machine's mathematical functions may differ in their last digit, and a search may carry that this far. */
const SAME_WITHIN = 1e-6;

/** Solves every revision of a journal again on this thread, and words each difference from what was recorded. */
export async function solveRevisionsAgain(
  journal: Journal,
  kept: KeptResults,
  attachments: AttachmentRepository,
  projectId: string,
): Promise<string[]> {
  const differences: string[] = [];
  const solved = new Map<string, Result>();
  for (const { seq, payload } of await journal.readTypes(projectId, 'revision')) {
    const plan = planProject(parseProject(await journal.fileAt(projectId, payload.at ?? seq)));
    for (const id of new Set([...plan.keys(), ...Object.keys(payload.analyses)])) {
      const planned = plan.get(id);
      const recorded = Object.hasOwn(payload.analyses, id)
        ? await kept.find(payload.analyses[id]!.hash)
        : undefined;
      const place = `event ${seq}, revision "${payload.name}", analysis "${id}"`;
      if (!planned || !recorded) {
        differences.push(
          `${place}: it is in the ${planned ? 'model but has no result' : 'results but not in the model'}`,
        );
        continue;
      }
      const filled =
        solved.get(planned.inputHash) ??
        ('job' in planned ? await fillJob(planned.job, projectId, attachments) : planned.result);
      const result = 'status' in filled ? filled : runJob(filled);
      solved.set(planned.inputHash, { ...result, tables: [], figures: [] });
      const engines =
        result.engineVersion === recorded.engineVersion
          ? ''
          : ` (engine ${recorded.engineVersion}, now ${result.engineVersion})`;
      differences.push(...differencesBetween(recorded, result).map((text) => `${place}: ${text}${engines}`));
    }
  }
  return differences;
}

function differencesBetween(recorded: Result, fresh: Result): string[] {
  const [before, after] = [figuresOf(recorded), figuresOf(fresh)];
  const isSame = (a: unknown, b: unknown): boolean =>
    a === b ||
    (typeof a === 'number' &&
      typeof b === 'number' &&
      Math.abs(a - b) <= SAME_WITHIN * Math.max(1, Math.abs(a)));
  return [...new Set([...before.keys(), ...after.keys()])]
    .filter((key) => !isSame(before.get(key), after.get(key)))
    .map((key) => `${key} was ${before.get(key) ?? 'absent'}, and is now ${after.get(key) ?? 'absent'}`);
}

function figuresOf({ status, values, checks }: Result): Map<string, number | string> {
  return new Map<string, number | string>([
    ['the status', status],
    ...Object.entries(values),
    ...checks.flatMap(({ id, utilisation, passed }) => [
      [`the utilisation of "${id}"`, utilisation] as const,
      [`the check "${id}"`, passed ? 'passed' : 'failed'] as const,
    ]),
  ]);
}
