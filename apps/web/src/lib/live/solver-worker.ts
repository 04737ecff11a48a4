import './no-eval.ts';
import { loadEngine } from '@berm/analyses';
import type { Message } from '@berm/analysis';
import {
  diagnoseProjectWith,
  planAnalysis,
  type Project,
  proposeSizesWith,
  resultFor,
  runJobWith,
} from '@berm/project';
import type { SolverAnswer, SolverTask } from './solver-task.ts';

class OutOfTime extends Error {}

// The page hears of a reported error, but not of a rejected promise.
self.onmessage = ({ data: task }: MessageEvent<SolverTask>) =>
  void answer(task).then((found) => self.postMessage(found), reportError);

async function answer(task: SolverTask): Promise<SolverAnswer> {
  if (task.kind === 'diagnose') return { diagnostics: await diagnose(task.project) };
  const { project, analysisId } = task;
  const analysis = project.analyses[analysisId]!;
  const engine = await loadEngine(analysis.kind);
  if (task.kind === 'size')
    return {
      proposal: proposeSizesWith(engine, project, analysis, (progress) => self.postMessage({ progress })),
    };
  const planned = planAnalysis(analysis, project);
  if ('result' in planned) return { result: resultFor(analysisId, planned.result) };
  if (planned.job.long || planned.job.lacks) return {};

  const deadline = performance.now() + task.limitMs;
  try {
    const result = runJobWith(engine, planned.job, () => {
      if (performance.now() > deadline) throw new OutOfTime();
    });
    return { result: resultFor(analysisId, result) };
  } catch (error) {
    if (error instanceof OutOfTime) return {};
    throw error;
  }
}

async function diagnose(project: Project): Promise<Message[]> {
  const kinds = new Set(Object.values(project.analyses).map(({ kind }) => kind));
  const engines = new Map(
    await Promise.all([...kinds].map(async (kind) => [kind, await loadEngine(kind)] as const)),
  );
  return diagnoseProjectWith((kind) => engines.get(kind)!, project);
}
