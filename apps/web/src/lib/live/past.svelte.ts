import { historyApi } from '$lib/api/history-api.ts';
import { messageOf } from '$lib/api/request.ts';
import { entityOf } from '@berm/fields';
import { parseProject, type Project, type ProjectFile } from '@berm/project';
import type { ProjectResults } from '@berm/protocol';
import { finished } from './analysis-track.svelte.ts';
import type { Run } from './editor.ts';
import { shareStructure } from './share-structure.ts';

/** A state to look at. A revision's results are those recorded with it; any other's are today's engine's. */
export interface Moment {
  readonly seq: number;
  readonly revisionId?: string;
}

interface PastState extends Moment {
  readonly file: ProjectFile;
  readonly project: Project;
}

/** While someone scrubs, states that they pass within this time are not read. */
const SETTLE_MS = 40;

/** The past state that the workspace shows in place of the live one, if any. */
export class Past {
  wanted = $state.raw<Moment>();
  /** It follows `wanted` as soon as it has been read. */
  state = $state.raw<PastState>();
  runs = $state.raw<Readonly<Record<string, Run>>>();
  fault = $state<string>();
  readonly #projectId: string;
  #reading: AbortController | undefined;

  constructor(projectId: string) {
    this.#projectId = projectId;
  }

  show(moment: Moment): void {
    this.#reading?.abort();
    const { signal } = (this.#reading = new AbortController());
    this.wanted = moment;
    this.fault = undefined;
    this.#read(moment, signal).catch((failure: unknown) => {
      if (!signal.aborted) this.fault = messageOf(failure);
    });
  }

  leave(): void {
    this.#reading?.abort();
    this.wanted = this.state = this.runs = this.fault = undefined;
  }

  async #read(moment: Moment, signal: AbortSignal): Promise<void> {
    const { seq, revisionId } = moment;
    const id = this.#projectId;
    if (this.state) await new Promise((settled) => setTimeout(settled, SETTLE_MS));
    const [file, results] = await Promise.all([
      historyApi.fileAt(id, seq, signal),
      revisionId ? historyApi.revisionResults(id, revisionId) : historyApi.resultsAt(id, seq, false, signal),
    ]);
    signal.throwIfAborted();
    const project = shareStructure(this.state?.project, parseProject(file))!;
    this.state = { ...moment, file, project };
    this.#takeResults(project, results);
    const isWhole = Object.values(results.analyses).every(
      ({ status, messages }) =>
        status !== 'pending' && !messages.some(({ code }) => code === 'details-pending'),
    );
    if (isWhole) return;
    const solved = await historyApi.resultsAt(id, seq, true, signal);
    if (!signal.aborted) this.#takeResults(project, solved);
  }

  #takeResults({ analyses }: Project, results: ProjectResults): void {
    const runOf = (id: string): Run => {
      const result = entityOf(results.analyses, id);
      if (result && result.status !== 'pending') return finished(result, false);
      const last = result && entityOf(this.runs, id)?.result;
      const state = !result ? 'off' : result.cancelled ? 'cancelled' : 'solving';
      return { state, progress: undefined, result: last, stale: last !== undefined, preview: false };
    };
    this.runs = Object.fromEntries(Object.keys(analyses).map((id) => [id, runOf(id)]));
  }
}
