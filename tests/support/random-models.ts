import { applyChanges, diagnoseProject, diff, parseProject, planProject, runJob } from '@berm/project';
import { examplesOf } from './examples.ts';
import { flawsIn } from './flaws.ts';
import { ProjectVarier } from './varied-project.ts';

const PATIENCE_MS = 20_000;

/** An example of the kind with a few changes: to the analysis, to what it is about, and to the ground. */
export function randomModel(kind: string, seed: number) {
  const examples = examplesOf(kind);
  const { name, file, id } = examples[seed % examples.length];
  const subject = file.analyses[id].of ?? id;
  const { section } = file.analyses[subject];
  const roots = [
    ...[id, id, id, id, subject].map((each) => ['analyses', each]),
    ['materials'],
    section ? ['sections', section] : ['materials'],
  ];
  const alone = Object.keys(file.analyses).map((each) => ({
    path: ['analyses', each, 'enabled'],
    after: each === id,
  }));
  const start = applyChanges(file, alone);
  const varier = new ProjectVarier(start, seed);
  for (let change = 0; change <= seed % 8; change++) varier.varyUnder(varier.pick(roots));
  return {
    id,
    file: varier.file,
    story: `seed ${seed}, ${name}: ${JSON.stringify(diff(start, varier.file))}`,
  };
}

/** Nothing if it was still reporting progress after some seconds, and was cancelled as a user would. */
function solvedPatiently(planned) {
  if ('result' in planned) return planned.result;
  const [deadline, cancelled] = [performance.now() + PATIENCE_MS, new Error('Cancelled')];
  try {
    return runJob(planned.job, () => {
      if (performance.now() > deadline) throw cancelled;
    });
  } catch (error) {
    if (error !== cancelled) throw error;
  }
}

export function outcomeOf(file: object, id: string) {
  const project = parseProject(file);
  const diagnostics = diagnoseProject(project);
  const result = solvedPatiently(planProject(project).get(id));
  if (!result) return { flaws: flawsIn(diagnostics) };
  const hasReason = result.messages.some(({ severity, text }) => severity !== 'info' && text.length > 10);
  const isSound =
    result.status === 'solved'
      ? Object.keys(result.values).length > 0
      : result.status !== 'failed' && hasReason;
  const flaws = [
    ...flawsIn({ result, diagnostics }).slice(0, 3),
    ...(isSound ? [] : [`${result.status}, with nothing to show`]),
  ];
  return { flaws, result };
}
