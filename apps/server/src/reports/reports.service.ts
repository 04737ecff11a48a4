import type { Result } from '@berm/analysis';
import { entityOf } from '@berm/fields';
import { labelOf, type ReportFormat } from '@berm/presentation';
import type { ProjectFile } from '@berm/project';
import type { Account, ProjectResults } from '@berm/protocol';
import type { ReportedState, ReportRequest } from '@berm/report';
import { Injectable } from '@nestjs/common';
import { AttachmentRepository } from '../attachments/attachment.repository.ts';
import { ProblemError } from '../http/problem-error.ts';
import { Journal } from '../journal/journal.ts';
import { SERVER_LIMITS } from '../limits.ts';
import { ProjectsService } from '../projects/projects.service.ts';
import { Occupancy } from '../resources/occupancy.ts';
import { RevisionsService } from '../review/revisions.service.ts';
import { Installation } from '../settings.ts';
import { ResultsService } from '../solving/results.service.ts';
import { ReportThreads } from './report-threads.ts';

export interface ReportChoices extends Pick<ReportRequest, 'chapters' | 'system' | 'paper'> {
  readonly revision?: string;
  readonly at?: number;
}

@Injectable()
export class ReportsService {
  readonly #underWay = new Occupancy(SERVER_LIMITS.reportsAtOncePerAccount);

  constructor(
    private readonly projects: ProjectsService,
    private readonly results: ResultsService,
    private readonly revisions: RevisionsService,
    private readonly journal: Journal,
    private readonly attachments: AttachmentRepository,
    private readonly threads: ReportThreads,
    private readonly installation: Installation,
  ) {}

  /** A report of a revision, with the results recorded for it; or of any state, with today's. */
  async write(
    account: Account,
    projectId: string,
    format: ReportFormat,
    choices: ReportChoices,
    signal: AbortSignal,
  ): Promise<{ name: string; content: Uint8Array }> {
    if (this.#underWay.isFull(account.id))
      throw new ProblemError(
        429,
        `An account may wait for ${SERVER_LIMITS.reportsAtOncePerAccount} reports at once.`,
        5,
      );
    this.#underWay.enter(account.id);
    try {
      const request = await this.#gather(account, projectId, choices, signal);
      const { file, state } = request;
      const name = `${labelOf(file, []).slice(0, 50)} ${state.kind === 'revision' ? state.revision.name : 'draft'}`;
      return { name, content: await this.threads.write({ request, format }, signal) };
    } finally {
      this.#underWay.leave(account.id);
    }
  }

  async #gather(
    account: Account,
    projectId: string,
    { revision: revisionId, at, ...options }: ReportChoices,
    signal: AbortSignal,
  ): Promise<ReportRequest> {
    const revision = revisionId === undefined ? undefined : await this.revisions.get(projectId, revisionId);
    const solved = await (revision
      ? this.revisions.resultsOf(projectId, revision.id)
      : this.results.get(projectId, at, signal));
    const { seq } = solved;
    const file = await this.projects.fileAt(projectId, seq);
    const state: ReportedState = revision
      ? { kind: 'revision', revision }
      : { kind: 'event', seq, hash: (await this.journal.eventAt(projectId, seq)).hash };
    const logoHash = entityOf(file.attachments, file.titleBlock?.logo ?? '')?.hash;
    return {
      ...options,
      file,
      state,
      results: finished(file, solved),
      option: (await this.projects.summary(account, projectId)).option?.name,
      revisions: await this.revisions.list(projectId),
      logo: logoHash === undefined ? undefined : (await this.attachments.find(projectId, logoHash))?.content,
      time: new Date().toISOString(),
      version: this.installation.version,
    };
  }
}

function finished(file: ProjectFile, { analyses }: ProjectResults): Record<string, Result> {
  const pending = Object.keys(analyses).find((id) => analyses[id]!.status === 'pending');
  if (pending === undefined) return analyses as Record<string, Result>;
  throw new ProblemError(
    409,
    `The analysis "${labelOf(file, ['analyses', pending])}" was cancelled. Restart it, or switch it off.`,
  );
}
