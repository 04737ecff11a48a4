import { entityOf } from '@berm/fields';
import {
  applyChanges,
  parseProject,
  planAnalysis,
  type Planned,
  type ProjectFile,
  reversed,
} from '@berm/project';
import type { BreakingEdit, Headline } from '@berm/protocol';
import { Injectable } from '@nestjs/common';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { ProblemError } from '../http/problem-error.ts';
import { publicEvent } from '../journal/event.ts';
import { Journal } from '../journal/journal.ts';
import { ProjectsService, type State } from '../projects/projects.service.ts';
import { ResultsService } from '../solving/results.service.ts';
import { headlineOf } from './headline.ts';
import { HistoryRepository } from './history.repository.ts';

/** After this long a search says how far it has got, so that no proxy gives up on it. */
const MS_PER_REQUEST = 5000;
const EVENTS_AT_A_TIME = 50;

export interface CheckInQuestion {
  readonly analysis: string;
  readonly check: string;
  readonly at?: number;
}

/** How a check stood in one state. */
interface Standing {
  readonly seq: number;
  readonly planned?: Planned;
  /** Absent where the analysis was missing, switched off or unsolvable, or had no such check. */
  readonly headline?: Headline;
}

/** A check can pass and fail many times, so halving could miss the last time: every state is looked at in turn. */
@Injectable()
export class BreakingEditService {
  constructor(
    private readonly projects: ProjectsService,
    private readonly journal: Journal,
    private readonly repository: HistoryRepository,
    private readonly results: ResultsService,
  ) {}

  async find(projectId: string, question: CheckInQuestion, signal: AbortSignal): Promise<BreakingEdit> {
    const deadline = performance.now() + MS_PER_REQUEST;
    const start = await this.projects.stateAt(projectId, question.at);
    let standing = await this.#standing(projectId, question, start, undefined, signal);
    let firstFailing = standing;
    if (standing.headline?.passed !== false) return { outcome: 'not-failing' };

    let later: ProjectFile = start.file;
    for await (const state of this.#statesBefore(projectId, start)) {
      if (signal.aborted) return { outcome: 'searching', at: firstFailing.seq };
      standing =
        state.file === later
          ? { ...standing, seq: state.seq }
          : await this.#standing(projectId, question, state, standing, signal);
      later = state.file;
      if (standing.headline?.passed) {
        const event = publicEvent(await this.journal.eventAt(projectId, firstFailing.seq));
        return {
          outcome: 'found',
          event,
          passedAt: state.seq,
          before: standing.headline,
          after: firstFailing.headline!,
        };
      }
      if (!standing.headline) continue;
      firstFailing = standing;
      if (performance.now() > deadline) return { outcome: 'searching', at: state.seq };
    }
    return {
      outcome: 'never-passed',
      event: publicEvent(await this.journal.eventAt(projectId, firstFailing.seq)),
    };
  }

  async *#statesBefore(projectId: string, { seq, file }: State): AsyncGenerator<State> {
    while (seq > 1) {
      const edits = await this.repository.changesBetween(
        projectId,
        Math.max(2, seq - EVENTS_AT_A_TIME + 1),
        seq,
      );
      for (const changes of edits.reverse()) {
        file = applyChanges(file, reversed(changes));
        yield { seq: --seq, file };
        await nextTurn();
      }
    }
  }

  async #standing(
    projectId: string,
    question: CheckInQuestion,
    { seq, file }: State,
    later: Standing | undefined,
    signal: AbortSignal,
  ): Promise<Standing> {
    const project = parseProject(file);
    const analysis = entityOf(project.analyses, question.analysis);
    if (!analysis) return { seq };
    // Switching an analysis off does not change whether the design passes.
    const planned = planAnalysis({ ...analysis, enabled: true }, project, later?.planned);
    if (planned.inputHash === later?.planned?.inputHash) return { ...later, seq };

    const summary = await this.results.summary(projectId, planned, signal);
    if (!summary || summary.status === 'failed') {
      throw new ProblemError(503, `The analysis could not be solved as it was at event ${seq}. Try again.`);
    }
    const checks = summary.checks.filter(({ id }) => id === question.check);
    return {
      seq,
      planned,
      headline: checks.length > 0 ? headlineOf(analysis, { ...summary, checks }, project) : undefined,
    };
  }
}
