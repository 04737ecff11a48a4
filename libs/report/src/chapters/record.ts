import { type ReviewStatus, type Revision, type Stamp, stepText } from '@berm/protocol';
import { type Block, heading, paragraph, type Run, type Text } from '../document.ts';
import type { ReportedState } from '../report-request.ts';
import type { Context } from './context.ts';

const STATUSES: Readonly<Record<ReviewStatus, string>> = {
  draft: 'Not submitted',
  'in-review': 'In review',
  'changes-requested': 'Changes asked for',
  approved: 'Approved',
};

export function statusOf(state: ReportedState): Run {
  const isApproved = state.kind === 'revision' && state.revision.status === 'approved';
  return isApproved
    ? { text: 'APPROVED', bold: true, tone: 'pass' }
    : { text: 'DRAFT, NOT APPROVED', bold: true, tone: 'fail' };
}

export function nameOfState(state: ReportedState): string {
  if (state.kind === 'revision') return `Revision ${state.revision.name}`;
  return state.kind === 'event'
    ? `No revision: the model at event ${state.seq}`
    : 'No revision: a project file';
}

export function hashOfState(state: ReportedState): string {
  return state.kind === 'revision' ? state.revision.hash : state.hash;
}

/** Who made a revision, and whose latest word on it is an approval. */
export function signaturesOf({ created, decisions, status }: Revision): [string, Text][] {
  const latest = new Map(decisions.map((decision) => [decision.actor.id, decision]));
  const approvals = [...latest.values()].filter(({ verdict }) => verdict === 'approved');
  const signed = (stamp: Stamp & { isImported?: boolean }): string =>
    `${stamp.actor.name}, ${utc(stamp.time)}${stamp.isImported ? ' (from an imported archive)' : ''}`;
  return [
    ['Prepared by', signed(created)],
    status === 'approved' ? ['Approved by', approvals.map(signed).join('\n')] : ['Review', STATUSES[status]],
  ];
}

/** The revisions up to the state that is reported, oldest first. */
export function revisionsChapter({ request: { revisions, state } }: Context): Block[] {
  const last =
    state.kind === 'revision' ? state.revision.created.seq : state.kind === 'event' ? state.seq : 0;
  const listed = revisions.filter(({ created }) => created.seq <= last).reverse();
  const title = heading(1, 'Revision history and sign-offs');
  if (listed.length === 0)
    return [
      title,
      paragraph(
        state.kind === 'file'
          ? 'A project file has no history, and nobody has signed it off.'
          : 'No revision has been made.',
      ),
    ];

  const steps = listed.flatMap(({ name, requests, decisions }) =>
    [...requests, ...decisions]
      .sort((a, b) => a.seq - b.seq)
      .map((step) => [name, utc(step.time), step.actor.name, stepText(step), step.note]),
  );
  const columns = (...titles: string[]): { title: string }[] => titles.map((each) => ({ title: each }));
  const rows = listed.map(({ name, created, note, status, hash }) => [
    name,
    utc(created.time),
    created.actor.name,
    note,
    STATUSES[status],
    hash.slice(0, 12),
  ]);
  return [
    title,
    {
      kind: 'grid',
      caption: 'Revisions',
      columns: columns('Revision', 'Made', 'By', 'Note', 'Status', 'Hash begins'),
      rows,
    },
    ...(steps.length > 0
      ? [
          {
            kind: 'grid',
            caption: 'Reviews',
            columns: columns('Revision', 'Time', 'Person', 'Step', 'Note'),
            rows: steps,
          } as const,
        ]
      : []),
    paragraph(
      'A revision’s hash covers its model, its results and all the history before it. To check this report against the project’s record, compare the hash at the foot of its pages with the one that “berm verify” prints.',
      true,
    ),
  ];
}

export function utc(time: string): string {
  return `${time.slice(0, 10)} ${time.slice(11, 16)}\u00a0UTC`;
}
