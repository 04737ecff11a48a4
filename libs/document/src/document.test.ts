import { InputError, parseProject } from '@berm/project';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as Y from 'yjs';
import { arbitraryPoints, arbitraryProject, SEEDED } from '../../../tests/support/arbitrary-project.ts';
import { wedgeProject } from '../../../tests/support/wedge.ts';
import { randomId, readDocument, readEntity, writeDocument, writeEntity } from './index.ts';

function documentOf(file) {
  const doc = new Y.Doc();
  writeDocument(doc, file);
  return doc;
}

function countUpdates(doc: Y.Doc, action: () => void) {
  let count = 0;
  doc.on('update', () => count++);
  action();
  return count;
}

/** What comes of two people who each make their own file out of `base`, unaware of the other. */
function merged(base, ours, theirs): any {
  const start = Y.encodeStateAsUpdate(documentOf(base));
  const [a, b] = [ours, theirs].map((file, index) => {
    const doc = new Y.Doc();
    doc.clientID = index + 1;
    Y.applyUpdate(doc, start);
    writeDocument(doc, file);
    return doc;
  });
  Y.applyUpdate(a, Y.encodeStateAsUpdate(b));
  Y.applyUpdate(b, Y.encodeStateAsUpdate(a));
  expect(readDocument(a)).toEqual(readDocument(b));
  return readDocument(a);
}

function edited(edit: (file: any) => unknown) {
  const file = wedgeProject();
  edit(file);
  return file;
}

describe('for any project files', () => {
  test('the document reads as the file last written, also on a peer, and writing it again makes no update', () => {
    const property = fc.property(fc.array(arbitraryProject, { minLength: 1, maxLength: 3 }), (files) => {
      const [doc, peer] = [new Y.Doc(), new Y.Doc()];
      doc.on('update', (update) => Y.applyUpdate(peer, update));
      for (const file of files) {
        expect(countUpdates(doc, () => writeDocument(doc, file))).toBeLessThanOrEqual(1);
        expect(JSON.parse(JSON.stringify([readDocument(doc), readDocument(peer)]))).toEqual([file, file]);
        expect(countUpdates(doc, () => writeDocument(doc, file))).toBe(0);
      }
    });
    fc.assert(property, SEEDED);
  });

  test('two valid concurrent rewrites merge into a file that is valid', () => {
    const property = fc.property(
      arbitraryProject,
      arbitraryProject,
      arbitraryProject,
      (base, ours, theirs) => {
        expect(parseProject(merged(base, ours, theirs)).format).toBe(1);
      },
    );
    fc.assert(property, SEEDED);
  });
});

describe('concurrent edits both survive', () => {
  test('of two fields of one soil', () => {
    const ours = wedgeProject({ cohesion: 4 });
    expect(merged(wedgeProject(), ours, wedgeProject({ frictionAngle: 22 }))).toEqual(
      wedgeProject({ cohesion: 4, frictionAngle: 22 }),
    );
  });

  test('that each add the first load of a section', () => {
    const loading = (id) =>
      edited((file) => (file.sections.main.loads = { [id]: { kind: 'strip', from: 1, to: 2, pressure: 3 } }));
    expect(
      Object.keys(merged(wedgeProject(), loading('a'), loading('b')).sections.main.loads).sort(),
    ).toEqual(['a', 'b']);
  });

  const lineOf = (points) => ({ format: 1, sections: { main: { waterTable: { points } } } });
  const mergedLine = (...lines) =>
    merged(...(lines.map(lineOf) as [any, any, any])).sections.main.waterTable.points;

  test('of a line, where one moves, inserts or deletes any vertex and the other moves any other', () => {
    const distinct = fc.uniqueArray(fc.tuple(fc.nat(20), fc.nat(3)), { minLength: 2, selector: String });
    const action = fc.constantFrom('move', 'insert', 'delete');
    const property = fc.property(distinct, action, fc.nat(), fc.nat(), (points, kind, first, second) => {
      const ours = first % points.length;
      const theirs = (ours + 1 + (second % (points.length - 1))) % points.length;
      const ourEdit = (line) =>
        line.toSpliced(ours, kind === 'insert' ? 0 : 1, ...(kind === 'delete' ? [] : [[-1, -1]]));
      const theirLine = points.with(theirs, [-2, -2]);
      expect(mergedLine(points, ourEdit(points), theirLine)).toEqual(ourEdit(theirLine));
    });
    fc.assert(property, SEEDED);
  });

  test('of a line, where one moves a vertex onto another', () => {
    const points = [
      [0, 0],
      [1, 0],
      [2, 0],
      [3, 0],
      [4, 0],
    ];
    for (const [from, onto] of points.flatMap((_, a) => points.map((_, b) => [a, b]))) {
      for (const other of [...points.keys()].filter((index) => index !== from)) {
        const ours = points.with(from, points[onto]);
        expect(mergedLine(points, ours, points.with(other, [9, 9]))).toEqual(ours.with(other, [9, 9]));
      }
    }
  });

  test('and a merge never invents a point', () => {
    const property = fc.property(arbitraryPoints, arbitraryPoints, arbitraryPoints, (base, ours, theirs) => {
      for (const point of mergedLine(base, ours, theirs)) expect([...ours, ...theirs]).toContainEqual(point);
    });
    fc.assert(property, SEEDED);
  });
});

test('a change of strength model is never mixed with a colleague’s edit of the old one', () => {
  const undrained = edited((file) => (file.materials.soil.strength = { model: 'undrained', su: 40 }));
  expect(merged(wedgeProject(), undrained, wedgeProject({ cohesion: 4 }))).toEqual(undrained);
});

test('each object is a Y.Map under the documented roots, and a polygon is a Y.Array of vertices with ids', () => {
  const doc = documentOf(wedgeProject());
  expect(doc.getMap('project').get('title')).toBe('Wedge');
  expect(doc.getMap<any>('materials').get('soil').get('strength').get('cohesion')).toBe(10);
  const polygon = doc.getMap<any>('sections').get('main').get('regions').get('ground').get('polygon');
  expect(polygon.get(1).toJSON()).toEqual({ id: expect.any(String), at: [50, 0] });
  expect(new Set(polygon.map((vertex) => vertex.get('id'))).size).toBe(6);
});

test('the document shares no value with the file that was written', () => {
  const file = wedgeProject();
  const doc = documentOf(file);
  file.sections.main.regions.ground.polygon[0][0] = 99;
  expect(readDocument(doc)).toEqual(wedgeProject());
});

test('one entity is written, read and deleted by itself', () => {
  const doc = documentOf(wedgeProject());
  writeEntity(doc, ['title'], 'Renamed');
  writeEntity(doc, ['analyses', 'wedge'], undefined);
  expect([readEntity(doc, ['title']), readEntity(doc, ['analyses', 'wedge'])]).toEqual([
    'Renamed',
    undefined,
  ]);
  expect(readDocument(doc)).toEqual({ ...wedgeProject(), title: 'Renamed', analyses: {} });
});

test('a document that is not laid out as a project is refused at the place', () => {
  const doc = documentOf(wedgeProject());
  doc.getMap<any>('materials').get('soil').set('strength', { model: 'bedrock' });
  expect(() => readDocument(doc)).toThrow(
    InputError.at(['materials', 'soil', 'strength'], 'must be a Y.Map, not a plain object'),
  );
});

test('random ids are short and do not repeat', () => {
  const ids = Array.from({ length: 1000 }, randomId);
  expect(new Set(ids).size).toBe(1000);
  expect(ids.join('')).toMatch(/^[a-z2-9]{10000}$/);
});
