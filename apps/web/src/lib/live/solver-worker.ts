import './no-eval.ts';
import { diagnoseProject, planAnalysis, resultFor, runJob } from '@berm/project';
import type { SolverAnswer, SolverTask } from './solver-task.ts';

class OutOfTime extends Error {}

self.onmessage = ({ data: task }: MessageEvent<SolverTask>) => self.postMessage(answer(task));

function answer(task: SolverTask): SolverAnswer {
  if (task.kind === 'diagnose') return { diagnostics: diagnoseProject(task.project) };
  const { project, analysisId, limitMs } = task;
  const planned = planAnalysis(project.analyses[analysisId]!, project);
  if ('result' in planned) return { result: resultFor(analysisId, planned.result) };
  if (planned.job.long) return {};

  const deadline = performance.now() + limitMs;
  try {
    const result = runJob(planned.job, () => {
      if (performance.now() > deadline) throw new OutOfTime();
    });
    return { result: resultFor(analysisId, result) };
  } catch (error) {
    if (error instanceof OutOfTime) return {};
    throw error;
  }
}
