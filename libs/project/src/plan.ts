import { type Analysis, ANALYSIS_KINDS } from '@berm/analyses';
import {
  type AnalysisEngine,
  emptyOutcome,
  lackingContents,
  type Progress,
  type Result,
  type Share,
} from '@berm/analysis';
import { isEqual } from './changes.ts';
import { hashInput, type ListHashes } from './hash-input.ts';
import type { Project } from './project-schema.ts';

/** All that a worker needs to solve one analysis. It is plain JSON. */
export interface Job {
  readonly kind: Analysis['kind'];
  readonly inputHash: string;
  readonly input: unknown;
  /** Expected to take seconds. */
  readonly long: boolean;
  /** A study falls into so many parts, which threads may share. */
  readonly parts?: number;
  /** The hashes of attachments whose content must be filled in before it is solved. */
  readonly lacks?: readonly string[];
}

/** An analysis has either a job or, when it refers to something missing, its `invalid` result at once. */
export type Planned =
  { readonly inputHash: string; readonly job: Job } | { readonly inputHash: string; readonly result: Result };

/**
 * Resolves every analysis that is switched on. An edit affects exactly those whose hash it changes.
 * Given the plan of an earlier state, it saves hashing the inputs that are still the same.
 */
export function planProject(project: Project, earlier?: ReadonlyMap<string, Planned>): Map<string, Planned> {
  const analyses = Object.entries(project.analyses).filter(([, analysis]) => analysis.enabled);
  const lists: ListHashes = new Map();
  return new Map(
    analyses.map(([id, analysis]) => [id, planAnalysis(analysis, project, earlier?.get(id), lists)]),
  );
}

export function planAnalysis(
  analysis: Analysis,
  project: Project,
  earlier?: Planned,
  lists: ListHashes = new Map(),
): Planned {
  const kind = ANALYSIS_KINDS[analysis.kind];
  const { engineVersion } = kind;
  const resolution = kind.resolve(analysis, project);
  if (earlier && 'job' in earlier && 'input' in resolution) {
    if (earlier.job.kind === analysis.kind && isEqual(earlier.job.input, resolution.input)) return earlier;
  }
  const inputHash = hashInput({ kind: analysis.kind, engineVersion, ...resolution }, lists);
  if ('errors' in resolution) {
    return { inputHash, result: { ...emptyOutcome('invalid', resolution.errors), inputHash, engineVersion } };
  }
  const { input } = resolution;
  const parts = kind.parts && { parts: kind.parts(input) };
  const lacks = Object.keys(project.attachments).length > 0 ? lackingContents(input) : [];
  const job = { kind: analysis.kind, inputHash, input, long: kind.isLong(input), ...parts };
  return { inputHash, job: lacks.length > 0 ? { ...job, lacks } : job };
}

/**
 * Solves a job on this thread and times it. Whatever `progress` throws comes out unchanged.
 * Given the shares of all its parts, it only puts those together.
 */
export function runJobWith(
  engine: AnalysisEngine<unknown>,
  job: Job,
  progress?: Progress,
  shares?: readonly Share[],
): Result {
  const kind = ANALYSIS_KINDS[job.kind];
  const start = performance.now();
  const { status, stats, ...outcome } = shares
    ? engine.division!.assemble(job.input, shares, progress)
    : engine.solve(job.input, progress);
  const elapsedMs = Math.round((performance.now() - start) * 100) / 100;
  const { inputHash } = job;
  return { status, inputHash, engineVersion: kind.engineVersion, ...outcome, stats: { elapsedMs, ...stats } };
}

/** A result is shared by all analyses with the same input; this points its messages at one of them. */
export function resultFor(analysisId: string, result: Result): Result {
  const path = ['analyses', analysisId];
  return {
    ...result,
    messages: result.messages.map((message) => ({ ...message, path: message.path ?? path })),
  };
}
