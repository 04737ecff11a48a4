import type { ProjectFile } from '@berm/project';
import type {
  Account,
  ApiToken,
  Member,
  NewApiToken,
  ProjectSummary,
  Role,
  StoredAttachment,
} from '@berm/protocol';
import { request } from './request.ts';

export interface NewUser {
  readonly name: string;
  readonly email: string;
  readonly password: string;
  readonly administrator: boolean;
}

export function projectUrl(projectId: string, ...rest: string[]): string {
  return `/api/projects/${[projectId, ...rest].map(encodeURIComponent).join('/')}`;
}

/** The server's routes. Each throws an `ApiError`. */
export const api = {
  projects: async () => (await request<{ projects: ProjectSummary[] }>('GET', '/api/projects')).projects,
  project: (id: string) => request<ProjectSummary>('GET', projectUrl(id)),
  model: (id: string) => request<ProjectFile>('GET', projectUrl(id, 'model')),
  createProject: async (file: ProjectFile) =>
    (await request<{ id: string }>('POST', '/api/projects', file)).id,
  uploadAttachment: (id: string, content: Blob) =>
    request<StoredAttachment>('POST', projectUrl(id, 'attachments'), content),

  members: async (id: string) =>
    (await request<{ members: Member[] }>('GET', projectUrl(id, 'members'))).members,
  setRole: (id: string, email: string, role: Role) =>
    request<Member>('PUT', projectUrl(id, 'members', email), { role }),
  removeMember: (id: string, email: string) => request('DELETE', projectUrl(id, 'members', email)),

  tokens: async () => (await request<{ tokens: ApiToken[] }>('GET', '/api/tokens')).tokens,
  createToken: (name: string) => request<NewApiToken>('POST', '/api/tokens', { name }),
  revokeToken: (id: string) => request('DELETE', `/api/tokens/${encodeURIComponent(id)}`),

  users: async () => (await request<{ users: Account[] }>('GET', '/api/users')).users,
  addUser: (user: NewUser) => request<Account>('POST', '/api/users', user),

  needsSetup: async () => (await request<{ needed: boolean }>('GET', '/api/setup')).needed,
};
