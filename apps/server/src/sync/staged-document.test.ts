import { readDocument, writeDocument } from '@berm/document';
import { applyChanges, parseProject } from '@berm/project';
import { expect, test } from 'vitest';
import * as Y from 'yjs';
import hillside from '../../../../docs/examples/stabilised-hillside.json' with { type: 'json' };
import { seededRandom } from '../../../../tests/support/seeded-random.ts';
import { StagedDocument } from './staged-document.ts';

/** A staged document, and a way to send it an edit made on a copy of it. */
function staging(file) {
  const first = new Y.Doc();
  writeDocument(first, file);
  const staged = new StagedDocument(
    { snapshot: Y.encodeStateAsUpdate(first), tail: [] },
    readDocument(first),
  );
  const copy = () => {
    const doc = new Y.Doc();
    Y.applyUpdate(doc, staged.updateSince(Y.encodeStateVector(doc)));
    return doc;
  };
  return { staged, copy, send: (doc: Y.Doc) => staged.admit(Y.encodeStateAsUpdate(doc)) };
}

function mapsIn(shared: unknown): Y.Map<unknown>[] {
  if (shared instanceof Y.Array) return shared.slice(0, 1).flatMap(mapsIn);
  return shared instanceof Y.Map ? [shared, ...[...shared.values()].flatMap(mapsIn)] : [];
}

function succeeds(work: () => unknown) {
  try {
    work();
    return true;
  } catch (error) {
    expect(error.name).toBe('InputError');
    return false;
  }
}

test('checking only what an edit touches agrees with checking the whole document', () => {
  const { staged, copy, send } = staging(hillside);
  const random = seededRandom(14);
  const tally = { parts: 0, whole: 0, refused: 0 };
  let audited = readDocument(copy());

  for (let round = 0; round < 400; round++) {
    const doc = copy();
    for (let count = random.int(1, 2); count > 0; count--) {
      const map = random.pick(mapsIn(doc.getMap('sections').get('main')));
      const key = random.pick([...map.keys(), 'notes']);
      const value = map.get(key);
      const chance = random.int(1, 10);
      if (chance === 1 && !(value instanceof Y.Map && mapsIn(value).length > 2)) map.delete(key);
      else if (chance === 2) map.set(key, random.pick([NaN, null, {}, '', -1e300]));
      else if (chance === 3) map.set('unknown', new Y.Map());
      else if (value instanceof Y.Map) map.set(key, value.clone());
      else if (typeof value === 'number') map.set(key, value * 1.01);
      else if (key === 'at') map.set(key, [random.int(0, 50), random.int(0, 20)]);
      else map.set('notes', `Round ${round}`);
    }

    let edit;
    const isAccepted = succeeds(() => (edit = send(doc)));
    expect(isAccepted, `round ${round}`).toBe(succeeds(() => parseProject(readDocument(doc))));
    tally[!isAccepted ? 'refused' : edit?.entities[0]?.path.length === 4 ? 'parts' : 'whole']++;

    const file = readDocument(isAccepted ? doc : copy());
    audited = applyChanges(audited, edit?.changes ?? []);
    expect([staged.mirror.file, audited]).toEqual([file, file]);
    expect(staged.mirror.project).toEqual(parseProject(file));
    expect(staged.mirror.bytes).toBe(JSON.stringify(file).length);
  }
  expect(Math.min(...Object.values(tally))).toBeGreaterThan(20);
});

test('edits inside the parts of a section cannot grow the model past its limit', () => {
  const strip = { kind: 'strip', from: 0, to: 1, pressure: 1 };
  const loads = Object.fromEntries(Array.from({ length: 220 }, (_, number) => [`load${number}`, strip]));
  const { copy, send } = staging({ format: 1, sections: { main: { loads } } });
  const doc = copy();
  const shared = mapsIn(doc.getMap('sections')).filter((map) => map.has('pressure'));
  const annotate = (some: Y.Map<unknown>[]) => {
    for (const load of some) load.set('notes', 'x'.repeat(20_000));
    return send(doc);
  };
  expect(annotate(shared.slice(0, 200)).changes).toHaveLength(200);
  expect(() => annotate(shared.slice(200))).toThrow('4 MB');
});
