import { InputError, parseProject, planProject } from '@berm/project';
import type { Headline, StateHeadlines } from '@berm/protocol';
import { Injectable } from '@nestjs/common';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { stampOf } from '../journal/event.ts';
import { Journal } from '../journal/journal.ts';
import { ResultsService } from '../solving/results.service.ts';
import { headlineOf } from './headline.ts';
import { HistoryRepository } from './history.repository.ts';

const MOST_REMEMBERED = 20_000;
const MOST_TREND_STEPS = 128;

/** What each analysis gave at past events, in brief. */
@Injectable()
export class HeadlinesService {
  /** A past state never changes. The oldest are forgotten first. */
  readonly #known = new Map<string, StateHeadlines>();

  constructor(
    private readonly journal: Journal,
    private readonly repository: HistoryRepository,
    private readonly results: ResultsService,
  ) {}

  /** With `waiting`, quick analyses that have no stored result are solved, until that signal aborts. */
  async at(
    projectId: string,
    seqs: readonly number[],
    waiting: AbortSignal | undefined,
  ): Promise<StateHeadlines[]> {
    const last = await this.repository.lastSeq(projectId);
    const beyond = seqs.find((seq) => seq > last);
    if (beyond) throw InputError.at(['at'], `must be at most ${last}, the last event, not ${beyond}`);
    const states: StateHeadlines[] = [];
    for (const seq of seqs)
      states.push(this.#known.get(`${projectId} ${seq}`) ?? (await this.#find(projectId, seq, waiting)));
    return states;
  }

  /** States spread over a project's life. The step is a power of two, so that they stay the same as it grows. */
  async trend(projectId: string, waiting: AbortSignal | undefined): Promise<StateHeadlines[]> {
    const last = await this.repository.lastSeq(projectId);
    const step = 2 ** Math.max(0, Math.ceil(Math.log2(last / MOST_TREND_STEPS)));
    const steps = Array.from({ length: Math.ceil(last / step) }, (_, index) => 1 + index * step);
    return this.at(projectId, [...new Set([...steps, last])], waiting);
  }

  async #find(projectId: string, seq: number, waiting: AbortSignal | undefined): Promise<StateHeadlines> {
    await nextTurn();
    const project = parseProject(await this.journal.fileAt(projectId, seq));
    const found = [...planProject(project)].map(async ([id, planned]): Promise<[string, Headline]> => {
      const isLong = 'job' in planned && planned.job.long;
      const summary = await this.results.summary(projectId, planned, isLong ? undefined : waiting);
      return [
        id,
        summary
          ? headlineOf(project.analyses[id]!, summary, project)
          : { status: 'pending', inputHash: planned.inputHash },
      ];
    });
    const analyses = await Promise.all(found);
    const state = {
      ...stampOf(await this.journal.eventAt(projectId, seq)),
      analyses: Object.fromEntries(analyses),
    };
    if (analyses.some(([, { status }]) => status === 'pending' || status === 'failed')) return state;
    this.#known.set(`${projectId} ${seq}`, state);
    if (this.#known.size > MOST_REMEMBERED) this.#known.delete(this.#known.keys().next().value!);
    return state;
  }
}
