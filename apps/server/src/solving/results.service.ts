import { info, type Result } from '@berm/analysis';
import { parseProject, type Planned, planProject, resultFor } from '@berm/project';
import type { PendingResult, ProjectResults } from '@berm/protocol';
import { Injectable } from '@nestjs/common';
import { ProblemError } from '../http/problem-error.ts';
import { SERVER_LIMITS } from '../limits.ts';
import { ProjectsService } from '../projects/projects.service.ts';
import type { LivePlan } from './live-plan.ts';
import { type ResultSummary, unpackResult } from './packed-result.ts';
import { Planner } from './planner.ts';
import { ResultStore } from './result-store.ts';
import { Scheduler, type SolveRequest } from './scheduler.ts';
import type { TrackedAnalysis } from './tracked-analysis.ts';

type Answer = Result | PendingResult;

const REBUILDING = info(
  'details-pending',
  'The tables and figures are being built again. Ask again shortly.',
);

@Injectable()
export class ResultsService {
  constructor(
    private readonly planner: Planner,
    private readonly scheduler: Scheduler,
    private readonly store: ResultStore,
    private readonly projects: ProjectsService,
  ) {}

  /** With `waiting`, unfinished analyses are waited for until that signal aborts. */
  async get(
    projectId: string,
    at: number | undefined,
    waiting: AbortSignal | undefined,
  ): Promise<ProjectResults> {
    const present = await this.planner.use(projectId, (plan) =>
      at === undefined || at === plan.seq ? this.#present(projectId, plan, waiting) : undefined,
    );
    if (present && (at === undefined || at === present.seq)) return present;
    return this.#past(projectId, at ?? 0, waiting);
  }

  /** A past input's status, values and checks. With `waiting`, it is solved if they are not stored. */
  async summary(
    projectId: string,
    planned: Planned,
    waiting: AbortSignal | undefined,
  ): Promise<ResultSummary | undefined> {
    if ('result' in planned) return planned.result;
    const stored = await this.store.findSummary(planned.inputHash);
    if (stored || !waiting) return stored;
    return this.scheduler.solve(planned.job, {
      projectId,
      party: this.#pastParty(projectId),
      signal: waiting,
    });
  }

  cancel(projectId: string, analysisId: string): Promise<void> {
    return this.planner.use(projectId, (plan) => plan.cancel(analysisId));
  }

  restart(projectId: string, analysisId: string): Promise<void> {
    return this.planner.use(projectId, (plan) => plan.restart(analysisId));
  }

  /**
   * A long run is followed to the newest model, so that waiting keeps no superseded run alive. Quick ones are
   * solved for the model as it then stands, so that colleagues who keep editing cannot put the answer off for ever.
   */
  async #present(
    projectId: string,
    plan: LivePlan,
    waiting: AbortSignal | undefined,
  ): Promise<ProjectResults> {
    const awaitsLongRun = ({ isSettled, planned }: TrackedAnalysis): boolean =>
      !isSettled && 'job' in planned && planned.job.long;
    await Promise.all([...plan.analyses.values()].map((analysis) => analysis.lookup));
    while (waiting?.aborted === false && [...plan.analyses.values()].some(awaitsLongRun)) {
      await plan.nextChange(waiting).catch(() => undefined);
    }
    plan.requireOwned();
    return collect(plan.seq, plan.analyses, async ({ planned, result, isCancelled }) => {
      if (isCancelled) return { ...pending(planned), cancelled: true };
      if (result) return unpackResult(result);
      return waiting
        ? this.#answer(planned, { projectId, party: projectId, signal: waiting })
        : pending(planned);
    });
  }

  async #past(projectId: string, at: number, waiting: AbortSignal | undefined): Promise<ProjectResults> {
    const plan = planProject(parseProject(await this.projects.fileAt(projectId, at)));
    const party = this.#pastParty(projectId);
    return collect(at, plan, (planned) => this.#answer(planned, { projectId, party, signal: waiting }));
  }

  /** Looking back has a queue of its own, so that it cannot hold up the live model. */
  #pastParty(projectId: string): string {
    const party = `${projectId} past`;
    if (this.scheduler.waitingFor(party) < SERVER_LIMITS.queuedPastSolvesPerProject) return party;
    throw new ProblemError(429, 'Too many past states of this project are waiting to be solved.', 5);
  }

  async #answer(planned: Planned, request: SolveRequest): Promise<Answer> {
    if ('result' in planned) return planned.result;
    const stored = await this.store.find(planned.inputHash);
    if (stored?.isWhole) return unpackResult(stored.result);

    const solving = this.scheduler.solve(planned.job, request);
    // Where nobody waits for it, the next request tries again.
    solving.catch(() => undefined);
    const result = request.signal
      ? await solving
      : stored && { ...stored.result, messages: [...stored.result.messages, REBUILDING] };
    return result ? unpackResult(result) : pending(planned);
  }
}

async function collect<Item>(
  seq: number,
  analyses: ReadonlyMap<string, Item>,
  answerFor: (item: Item) => Promise<Answer>,
): Promise<ProjectResults> {
  const entries = [...analyses].map(async ([id, item]) => {
    const answer = await answerFor(item);
    return [id, answer.status === 'pending' ? answer : resultFor(id, answer)] as const;
  });
  return { seq, analyses: Object.fromEntries(await Promise.all(entries)) };
}

function pending({ inputHash }: Planned): PendingResult {
  return {
    status: 'pending',
    inputHash,
    values: {},
    checks: [],
    messages: [],
    tables: [],
    figures: [],
    stats: {},
  };
}
