import { ROLE_NAMES } from '$lib/members/roles.ts';
import type { Actor, JournalEvent, Role } from '@berm/protocol';

export const EVENT_TYPE_NAMES: Readonly<Record<string, string>> = {
  create: 'Creation',
  edit: 'Edit',
  restore: 'Restore',
  merge: 'Merge',
  revision: 'Revision',
  'review-request': 'Review request',
  'review-decision': 'Review decision',
  comment: 'Comment',
  'thread-changed': 'Thread resolved or reopened',
  option: 'Option branched',
  'option-changed': 'Option changed',
  member: 'Member',
  invitation: 'Invitation',
  archive: 'Archive',
  import: 'Import',
};

/** What an event did, besides its changes. It is empty for a plain edit. */
export function describeEvent({ type, payload }: Pick<JournalEvent, 'type' | 'payload'>): string {
  const name = `“${payload.name}”`;
  const role = ROLE_NAMES[payload.role as Role]?.toLowerCase();
  const noted = (text: string): string => (payload.note ? `${text}: ${payload.note}` : text);
  switch (type) {
    case 'edit':
      return '';
    case 'create':
      return payload.main
        ? 'Branched this option'
        : payload.copyOf
          ? 'Created the project as a copy'
          : 'Created the project';
    case 'restore':
      return `Restored the model of event ${payload.seq}`;
    case 'merge':
      return `Merged the option ${name}`;
    case 'revision':
      return noted(`Made the revision ${name}`);
    case 'review-request':
      return noted(`Asked for a review of ${name}`);
    case 'review-decision':
      return noted(payload.verdict === 'approved' ? `Approved ${name}` : `Asked for changes to ${name}`);
    case 'comment':
      return `${payload.subject ? 'Commented' : 'Replied'}: ${payload.text}`;
    case 'thread-changed':
      return payload.resolved ? 'Resolved a thread' : 'Reopened a thread';
    case 'option':
      return `Branched the option ${name}`;
    case 'option-changed':
      return `${payload.closed ? 'Closed' : 'Renamed or reopened'} the option ${name}`;
    case 'member': {
      const { name: member } = payload.user as Actor;
      return role
        ? `Gave ${member} the role of ${role}${payload.invitationId ? ', by invitation' : ''}`
        : `Removed ${member}`;
    }
    case 'invitation':
      return `${payload.revoked ? 'Withdrew' : 'Made'} an invitation for one ${role}`;
    case 'archive':
      return payload.archived ? 'Archived the project' : 'Restored the project from the archive';
    case 'import':
      return 'Imported all the history before this from an archive';
    default:
      return type;
  }
}
