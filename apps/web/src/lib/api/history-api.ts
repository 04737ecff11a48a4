import type { Path } from '@berm/fields';
import type { Anchor, ProjectFile } from '@berm/project';
import type {
  AuditPage,
  Author,
  BreakingEdit,
  DesignOption,
  FieldHistory,
  MergePreview,
  MergeRequest,
  ProjectResults,
  Revision,
  StateHeadlines,
  Thread,
  TimelinePage,
  Verdict,
} from '@berm/protocol';
import { projectUrl } from './api.ts';
import { request } from './request.ts';

export interface EventFilter {
  readonly actor?: string;
  readonly type?: string;
  readonly path?: Path;
  readonly from?: string;
  readonly to?: string;
}

export interface NewComment {
  readonly text: string;
  readonly mentions: readonly string[];
}

type Query = Readonly<Record<string, string | number | boolean | Path | undefined>>;

export function queryUrl(projectId: string, route: string, query: Query): string {
  const given = Object.entries(query).filter(([, value]) => value !== undefined);
  const texts = given.map(([key, value]) => [
    key,
    Array.isArray(value) ? JSON.stringify(value) : String(value),
  ]);
  return `${projectUrl(projectId, route)}?${new URLSearchParams(texts)}`;
}

function get<Answer>(id: string, route: string, query: Query = {}, signal?: AbortSignal): Promise<Answer> {
  return request<Answer>('GET', queryUrl(id, route, query), undefined, signal);
}

/** The routes of a project's past, its reviews and its options. Each throws an `ApiError`. */
export const historyApi = {
  timeline: (id: string, filter: EventFilter, limit: number, before?: number) =>
    get<TimelinePage>(id, 'timeline', { ...filter, limit, before }),
  audit: (id: string, filter: EventFilter, limit: number, before?: number) =>
    get<AuditPage>(id, 'audit', { ...filter, limit, before }),
  authors: async (id: string) => (await get<{ authors: Author[] }>(id, 'authors')).authors,
  fieldHistory: (id: string, path: Path, limit: number, before?: number) =>
    get<FieldHistory>(id, 'field-history', { path, limit, before }),
  headlines: async (id: string, seqs: readonly number[]) =>
    (await get<{ states: StateHeadlines[] }>(id, 'headlines', { at: seqs.join(), wait: true })).states,
  trend: async (id: string) => (await get<{ states: StateHeadlines[] }>(id, 'trend', { wait: true })).states,
  breakingEdit: (id: string, analysis: string, check: string, at: number | undefined, signal: AbortSignal) =>
    get<BreakingEdit>(id, 'breaking-edit', { analysis, check, at }, signal),

  fileAt: (id: string, at: number, signal?: AbortSignal) =>
    get<ProjectFile>(id, 'model', { at, attachments: 'hashes' }, signal),
  resultsAt: (id: string, at: number, wait: boolean, signal?: AbortSignal) =>
    get<ProjectResults>(id, 'results', { at, wait }, signal),
  restore: (id: string, seq: number) => request('POST', projectUrl(id, 'restore'), { seq }),

  revisions: async (id: string) => (await get<{ revisions: Revision[] }>(id, 'revisions')).revisions,
  createRevision: (id: string, name: string, note: string, at?: number) =>
    request<Revision>('POST', projectUrl(id, 'revisions'), { name, note, at }),
  revisionResults: (id: string, revisionId: string) =>
    request<ProjectResults>('GET', projectUrl(id, 'revisions', revisionId, 'results')),
  requestReview: (id: string, revisionId: string, reviewers: readonly string[], note: string) =>
    request('POST', projectUrl(id, 'revisions', revisionId, 'requests'), { reviewers, note }),
  decide: (id: string, revision: Revision, verdict: Verdict, note: string) =>
    request('POST', projectUrl(id, 'revisions', revision.id, 'decisions'), {
      verdict,
      note,
      revisionHash: revision.hash,
    }),

  threads: async (id: string) => (await get<{ threads: Thread[] }>(id, 'threads')).threads,
  startThread: (id: string, anchor: Anchor, comment: NewComment, at?: number) =>
    request<Thread>('POST', projectUrl(id, 'threads'), { anchor, ...comment, at }),
  reply: (id: string, threadId: string, comment: NewComment) =>
    request('POST', projectUrl(id, 'threads', threadId, 'comments'), comment),
  setResolved: (id: string, threadId: string, resolved: boolean) =>
    request('PATCH', projectUrl(id, 'threads', threadId), { resolved }),

  options: async (id: string) => (await get<{ options: DesignOption[] }>(id, 'options')).options,
  branch: (id: string, name: string, at?: number) =>
    request<DesignOption>('POST', projectUrl(id, 'options'), { name, at }),
  updateOption: (id: string, optionId: string, change: { name?: string; closed?: boolean }) =>
    request('PATCH', projectUrl(id, 'options', optionId), change),
  previewMerge: (id: string, optionId: string) =>
    request<MergePreview>('GET', projectUrl(id, 'options', optionId, 'merge')),
  merge: (id: string, optionId: string, merge: MergeRequest) =>
    request('POST', projectUrl(id, 'options', optionId, 'merge'), merge),
};
