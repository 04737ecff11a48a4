import { formatPath, type Path, valueAt } from '@berm/fields';
import type { Change, ProjectFile } from '@berm/project';
import { csvLine, type SheetCell } from '@berm/spreadsheet';
import type { StoredEvent } from '../journal/event.ts';

const COLUMNS = [
  'Event',
  'Time (UTC)',
  'Person',
  'Person id',
  'Type',
  'Subject',
  'Field',
  'Before',
  'After',
  'Details',
  'Hash',
];

/** A spreadsheet's cell holds no more. */
const LONGEST_CELL = 32_000;

/** The mark tells Excel that the text is UTF-8. */
export const CSV_HEADER = `\uFEFF${csvLine(COLUMNS)}`;

/** A line for each change of an event, or one if it has none. Values are in the model's units, and names are today's. */
export function auditLines(event: StoredEvent, changes: readonly Change[], today: ProjectFile): string {
  const { seq, time, actor, type, hash } = event;
  const line = (...cells: unknown[]): string =>
    csvLine([seq, time, actor.name, actor.id, type, ...cells, detailsOf(event), hash].map(cellOf));
  if (changes.length === 0) return line(null, null, null, null);
  return changes
    .map((change) => line(subjectOf(change, today), formatPath(change.path), change.before, change.after))
    .join('');
}

/** The name of the innermost named thing that holds a change. */
function subjectOf({ path, before, after }: Change, today: ProjectFile): unknown {
  const holders: Path[] = path.map((_, depth) => path.slice(0, path.length - depth));
  const named = [...holders.map((holder) => valueAt(today, holder))].toSpliced(1, 0, after, before);
  return named.map((value) => valueAt(value, ['name'])).find((name) => typeof name === 'string') ?? null;
}

function detailsOf({ type, payload }: StoredEvent): string {
  const withNote = (text: string, note: string): string => (note === '' ? text : `${text}: ${note}`);
  switch (type) {
    case 'create':
    case 'edit':
      return '';
    case 'restore':
      return `Restored event ${payload.seq}`;
    case 'merge':
      return `Merged the option ${payload.name}`;
    case 'member':
      return `${payload.user.name} <${payload.user.email}>: ${payload.role ?? 'removed'}`;
    case 'invitation':
      return `${payload.revoked ? 'Revoked' : 'Made'} a link for one ${payload.role}, good until ${payload.expiresAt}`;
    case 'archive':
      return payload.archived ? 'Archived' : 'Restored from the archive';
    case 'import':
      return 'Imported all earlier events';
    case 'revision':
      return withNote(`Revision ${payload.name}`, payload.note);
    case 'review-request':
      return withNote(
        `Asked ${payload.reviewers.map(({ name }) => name).join(', ') || 'anyone'} to review ${payload.name}`,
        payload.note,
      );
    case 'review-decision': {
      const verb = payload.verdict === 'approved' ? 'Approved' : 'Asked for changes to';
      return withNote(`${verb} ${payload.name} (${payload.revisionHash})`, payload.note);
    }
    case 'comment':
      return payload.text;
    case 'thread-changed':
      return `${payload.resolved ? 'Resolved' : 'Reopened'} the thread ${payload.threadId}`;
    case 'option':
      return `Branched the option ${payload.name} from event ${payload.at}`;
    case 'option-changed':
      return `The option ${payload.name} is ${payload.closed ? 'closed' : 'open'}`;
  }
}

function cellOf(value: unknown): SheetCell {
  if (value === null || typeof value === 'number') return value;
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  const text = typeof value === 'string' ? value : JSON.stringify(value);
  return text.length > LONGEST_CELL
    ? `${text.slice(0, LONGEST_CELL)}… (cut short; the archive has it all)`
    : text;
}
