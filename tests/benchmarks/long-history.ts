import { readDocument, writeDocument } from '@berm/document';
import { diff } from '@berm/project';
import { Random } from '@berm/numerics';
import * as Y from 'yjs';
import { chainEvents, EMPTY_HEAD, type EventDraft } from '../../apps/server/src/journal/event.ts';
import { firstEvent } from '../../apps/server/src/journal/first-event.ts';
import { eventLine, lineOf } from '../../apps/server/src/audit/archive-format.ts';
import { exampleProject } from '../support/berm-server.ts';

const PEOPLE = ['Designer', 'Second designer', 'Third designer'].map((name, id) => ({
  id: String(id),
  name,
}));
const EDITS_PER_VISIT = 500;

/**
 * The archive of the example after this many events. Three people take turns of 1 to 40 edits, each to a soil or a
 * point of the water table, and open the page afresh every 500.
 */
export function longHistory(eventCount: number): string {
  const random = new Random(1);
  const first = firstEvent(PEOPLE[0], exampleProject(), { projectId: 'long' });
  const doc = new Y.Doc();
  Y.applyUpdate(doc, first.update);
  const drafts: EventDraft[] = [first];
  let file: any = readDocument(doc);
  let [actor, turnLeft] = [PEOPLE[0], 0];
  doc.on('update', (update) => {
    const before = file;
    file = readDocument(doc);
    drafts.push({ type: 'edit', payload: {}, actor, changes: diff(before, file), update });
  });

  while (drafts.length < eventCount) {
    if (turnLeft-- === 0) [actor, turnLeft] = [PEOPLE[random.index(3)], random.index(40)];
    if (drafts.length % EDITS_PER_VISIT === 0) doc.clientID = drafts.length;
    const next = structuredClone(file);
    const value = (least: number, most: number) => Number(random.between(least, most).toFixed(2));
    const point = next.sections.main.waterTable.points[2 + random.index(3)];
    const { strength } = next.materials[random.next() < 0.5 ? 'clay' : 'sand'];
    const choice = random.next();
    if (choice < 0.5) point[1] = value(11, 14);
    else if (choice < 0.75) strength.cohesion = value(3, 12);
    else strength.frictionAngle = value(24, 33);
    writeDocument(doc, next);
  }
  const events = chainEvents(EMPTY_HEAD, drafts);
  const journals = [{ id: 'long', seq: events.length, hash: events.at(-1).hash }];
  const header = lineOf({ berm: 'archive', version: 1, title: 'Long history', journals });
  return header + events.map((event) => eventLine('long', event)).join('') + lineOf({ end: true });
}
