import type { ProjectFile } from '@berm/project';
import type {
  Account,
  ApiToken,
  Invitation,
  InvitationOffer,
  LinkSecret,
  Member,
  NewApiToken,
  ProjectSummary,
  Role,
  StoredAttachment,
  User,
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
  updateProject: (id: string, change: { title?: string; archived?: boolean }) =>
    request<ProjectSummary>('PATCH', projectUrl(id), change),
  duplicateProject: async (id: string, title: string) =>
    (await request<{ id: string }>('POST', projectUrl(id, 'duplicate'), { title })).id,
  importArchive: async (archive: Blob) =>
    (await request<{ id: string }>('POST', '/api/archives', archive)).id,
  uploadAttachment: (id: string, content: Blob) =>
    request<StoredAttachment>('POST', projectUrl(id, 'attachments'), content),

  members: async (id: string) =>
    (await request<{ members: Member[] }>('GET', projectUrl(id, 'members'))).members,
  setRole: (id: string, email: string, role: Role) =>
    request<Member>('PUT', projectUrl(id, 'members', email), { role }),
  removeMember: (id: string, email: string) => request('DELETE', projectUrl(id, 'members', email)),

  invitations: async (id: string) =>
    (await request<{ invitations: Invitation[] }>('GET', projectUrl(id, 'invitations'))).invitations,
  invite: (id: string, role: Role, days: number) =>
    request<LinkSecret>('POST', projectUrl(id, 'invitations'), { role, days }),
  withdrawInvitation: (id: string, invitationId: string) =>
    request('DELETE', projectUrl(id, 'invitations', invitationId)),
  lookAtInvitation: (token: string) => request<InvitationOffer>('POST', '/api/invitations/look', { token }),
  acceptInvitation: async (token: string, account?: Omit<NewUser, 'administrator'>) =>
    (await request<{ projectId: string }>('POST', '/api/invitations/accept', { token, account })).projectId,

  tokens: async () => (await request<{ tokens: ApiToken[] }>('GET', '/api/tokens')).tokens,
  createToken: (name: string) => request<NewApiToken>('POST', '/api/tokens', { name }),
  revokeToken: (id: string) => request('DELETE', `/api/tokens/${encodeURIComponent(id)}`),

  users: async () => (await request<{ users: User[] }>('GET', '/api/users')).users,
  addUser: (user: NewUser) => request<Account>('POST', '/api/users', user),
  setDisabled: (userId: string, disabled: boolean) =>
    request('PATCH', `/api/users/${encodeURIComponent(userId)}`, { disabled }),
  resetLink: (userId: string) =>
    request<LinkSecret>('POST', `/api/users/${encodeURIComponent(userId)}/reset-link`),
  resetPassword: (token: string, password: string) =>
    request('POST', '/api/password-reset', { token, password }),
  changePassword: (current: string, password: string) =>
    request('POST', '/api/password', { current, password }),

  singleSignOn: async () => (await request<{ name: string | null }>('GET', '/api/sso')).name,
  needsSetup: async () => (await request<{ needed: boolean }>('GET', '/api/setup')).needed,
};
