import type { Result } from '@berm/analysis';
import { modelHash, parseProject } from '@berm/project';
import { type Actor, hasRole, type ProjectResults, type Revision, type Verdict } from '@berm/protocol';
import { Injectable } from '@nestjs/common';
import { randomUUID } from 'node:crypto';
import { headlineOf } from '../history/headline.ts';
import { ProblemError } from '../http/problem-error.ts';
import type { TypedPayload } from '../journal/event.ts';
import { Journal } from '../journal/journal.ts';
import type { Payloads } from '../journal/payloads.ts';
import { SERVER_LIMITS } from '../limits.ts';
import { ProjectRepository } from '../projects/project.repository.ts';
import { ProjectsService, type State } from '../projects/projects.service.ts';
import { ResultsService } from '../solving/results.service.ts';
import { Rooms } from '../sync/rooms.ts';
import { chooseMembers } from './choose-members.ts';
import { foldRevisions, REVISION_EVENTS } from './fold-revisions.ts';
import { KeptResults } from './kept-results.ts';

export interface NewRevision {
  readonly name: string;
  readonly note: string;
  readonly at?: number;
}

export interface NewDecision {
  readonly verdict: Verdict;
  readonly revisionHash: string;
  readonly note: string;
}

/** Named states with their results, and the requests and decisions that sign them off. */
@Injectable()
export class RevisionsService {
  constructor(
    private readonly journal: Journal,
    private readonly rooms: Rooms,
    private readonly projects: ProjectsService,
    private readonly repository: ProjectRepository,
    private readonly results: ResultsService,
    private readonly kept: KeptResults,
  ) {}

  async list(projectId: string): Promise<Revision[]> {
    return foldRevisions(await this.journal.readTypes(projectId, ...REVISION_EVENTS));
  }

  async get(projectId: string, revisionId: string): Promise<Revision> {
    const revision = (await this.list(projectId)).find(({ id }) => id === revisionId);
    if (!revision) throw noSuchRevision();
    return revision;
  }

  /** Waits for every analysis, since a revision without its results would vouch for nothing. */
  async create(
    actor: Actor,
    projectId: string,
    { name, note, at }: NewRevision,
    signal: AbortSignal,
  ): Promise<Revision> {
    await this.rooms.use(projectId, (room) => room.requireWriter(actor, 'editor'));
    if ((await this.journal.count(projectId, 'revision')) >= SERVER_LIMITS.revisionsPerProject) {
      throw new ProblemError(409, `A project may have ${SERVER_LIMITS.revisionsPerProject} revisions.`);
    }
    const state = await this.projects.stateAt(projectId, at);
    const analyses = await this.#keepResults(projectId, state, signal);
    const payload = { id: randomUUID(), name, note, modelHash: modelHash(state.file), analyses };
    await this.rooms.use(projectId, (room) =>
      room.record(actor, 'editor', (file) => {
        const isPresent = at === undefined && modelHash(file) === payload.modelHash;
        return { type: 'revision', payload: isPresent ? payload : { ...payload, at: state.seq } };
      }),
    );
    return this.get(projectId, payload.id);
  }

  /** As they were recorded, whatever the engines would give today. */
  async resultsOf(projectId: string, revisionId: string): Promise<ProjectResults> {
    const event = (await this.journal.readTypes(projectId, 'revision')).find(
      ({ payload }) => payload.id === revisionId,
    );
    if (!event) throw noSuchRevision();
    const analyses: [string, Result][] = [];
    for (const [id, { hash }] of Object.entries(event.payload.analyses)) {
      const result = await this.kept.find(hash);
      if (!result)
        throw new Error(`The result ${hash} of revision ${revisionId} is missing. Run berm verify.`);
      analyses.push([id, result]);
    }
    return { seq: event.payload.at ?? event.seq, analyses: Object.fromEntries(analyses) };
  }

  /** With nobody named, every member who could review it is told. */
  async requestReview(
    actor: Actor,
    projectId: string,
    revisionId: string,
    reviewerIds: readonly string[],
    note: string,
  ): Promise<Revision> {
    const revision = await this.get(projectId, revisionId);
    if (revision.decisions.some((decision) => decision.actor.id === actor.id)) {
      throw new ProblemError(409, 'You have reviewed this revision, so you cannot also submit it.');
    }
    const barred = [actor.id, ...submittersOf(revision)];
    const members = await this.repository.members(projectId);
    const eligible = members.filter(({ id, role }) => hasRole(role, 'reviewer') && !barred.includes(id));
    const fault = 'must be a member who may review, and who neither made nor submitted this revision';
    const reviewers = chooseMembers(reviewerIds, eligible, 'reviewers', fault);
    const notified = (reviewers.length > 0 ? reviewers : eligible).map(({ id }) => id);
    const payload = { revisionId, name: revision.name, reviewers, notified, note };
    return this.#step(actor, projectId, revisionId, { type: 'review-request', payload });
  }

  async decide(
    actor: Actor,
    projectId: string,
    revisionId: string,
    decision: NewDecision,
  ): Promise<Revision> {
    const revision = await this.get(projectId, revisionId);
    const submitters = submittersOf(revision);
    if (submitters.includes(actor.id))
      throw new ProblemError(403, 'Nobody reviews a revision that they made or submitted.');
    if (revision.requests.length === 0)
      throw new ProblemError(409, 'Nobody has asked for a review of this revision.');
    if (decision.revisionHash !== revision.hash) {
      throw new ProblemError(
        409,
        `The revision’s hash is ${revision.hash}, which is not the one that you reviewed.`,
      );
    }
    const payload = { revisionId, name: revision.name, ...decision, notified: submitters };
    return this.#step(actor, projectId, revisionId, { type: 'review-decision', payload });
  }

  async #step(actor: Actor, projectId: string, revisionId: string, step: TypedPayload): Promise<Revision> {
    const { reviewStepsPerProject: most } = SERVER_LIMITS;
    if ((await this.journal.count(projectId, 'review-request', 'review-decision')) >= most) {
      throw new ProblemError(409, `A project may have ${most} requests and decisions.`);
    }
    const least = step.type === 'review-request' ? 'editor' : 'reviewer';
    await this.rooms.use(projectId, (room) => room.record(actor, least, () => step));
    return this.get(projectId, revisionId);
  }

  async #keepResults(
    projectId: string,
    { seq, file }: State,
    signal: AbortSignal,
  ): Promise<Payloads['revision']['analyses']> {
    const project = parseProject(file);
    const { analyses } = project;
    const recorded: [string, Payloads['revision']['analyses'][string]][] = [];
    for (const [id, result] of Object.entries((await this.results.get(projectId, seq, signal)).analyses)) {
      if (result.status === 'pending' || result.status === 'failed') {
        const name = analyses[id]!.name ?? id;
        throw new ProblemError(
          409,
          `The analysis "${name}" was cancelled or could not be run. Restart it, or switch it off.`,
        );
      }
      const { engineVersion } = result;
      recorded.push([
        id,
        { ...headlineOf(analyses[id]!, result, project), engineVersion, hash: await this.kept.keep(result) },
      ]);
    }
    return Object.fromEntries(recorded);
  }
}

function submittersOf({ created, requests }: Revision): string[] {
  return [...new Set([created, ...requests].map(({ actor }) => actor.id))];
}

function noSuchRevision(): ProblemError {
  return new ProblemError(404, 'This project has no such revision.');
}
