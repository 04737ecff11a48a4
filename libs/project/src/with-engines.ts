import { ENGINES } from '@berm/analyses';
import type { Message, Progress, Proposal, Result } from '@berm/analysis';
import { diagnoseProjectWith } from './diagnose-project.ts';
import { type Job, runJobWith } from './plan.ts';
import type { Project } from './project-schema.ts';
import { proposeSizesWith } from './propose-sizes.ts';

/* For a program that holds every engine. */

export function runJob(job: Job, progress?: Progress): Result {
  return runJobWith(ENGINES[job.kind], job, progress);
}

export function diagnoseProject(project: Project): Message[] {
  return diagnoseProjectWith((kind) => ENGINES[kind], project);
}

export function proposeSizes(project: Project, analysisId: string, progress?: Progress): Proposal {
  const analysis = project.analyses[analysisId]!;
  return proposeSizesWith(ENGINES[analysis.kind], project, analysis, progress);
}
