import fc from 'fast-check';
import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { arbitraryProject, SEEDED } from '../../../tests/support/arbitrary-project.ts';
import { wedgeProject } from '../../../tests/support/wedge.ts';
import { applyChanges, applyMergePatch, canonicalJson, diff, hashOf, isEqual } from './index.ts';

test('the changes between any two files lead from one to the other and back, and alter neither', () => {
  const property = fc.property(arbitraryProject, arbitraryProject, (before, after) => {
    const texts = [before, after].map(canonicalJson);
    const changes = diff(before, after);
    const undoing = changes.map(({ path, before: earlier }) => ({ path, after: earlier }));
    expect([applyChanges(after, undoing), applyChanges(before, changes)].map(canonicalJson)).toEqual(texts);
    expect([before, after].map(canonicalJson)).toEqual(texts);
    expect(isEqual(before, after)).toBe(texts[0] === texts[1]);
    expect(diff(before, structuredClone(before))).toEqual([]);
  });
  fc.assert(property, SEEDED);
});

test('a moved vertex is one change, and a line of another length or another model of strength changes whole', () => {
  expect(
    diff(
      {
        points: [
          [0, 0],
          [1, 1],
        ],
      },
      {
        points: [
          [0, 0],
          [1, 2],
        ],
      },
    ),
  ).toEqual([{ path: ['points', 1], before: [1, 1], after: [1, 2] }]);
  expect(diff({ points: [[0, 0]] }, { points: [] })).toEqual([
    { path: ['points'], before: [[0, 0]], after: [] },
  ]);
  const [before, after] = [{ model: 'undrained', su: 5 }, { model: 'bedrock' }];
  expect(diff({ strength: before }, { strength: after })).toEqual([{ path: ['strength'], before, after }]);
});

// Each follows from the rules in section 2 of RFC 7386.
test.for<[object, object, object]>([
  [
    { x: 1, y: 2 },
    { x: 3, z: 4 },
    { x: 3, y: 2, z: 4 },
  ],
  [{ x: 1, y: 2 }, { x: null, z: null }, { y: 2 }],
  [{ x: { y: 1, z: 2 } }, { x: { y: null } }, { x: { z: 2 } }],
  [{ x: [1, 2, 3] }, { x: [4] }, { x: [4] }],
  [{ x: [1] }, { x: { y: { z: null } } }, { x: { y: {} } }],
  [{ x: { y: 1 } }, { x: 5 }, { x: 5 }],
])('%j with the merge patch %j is %j', ([target, patch, expected]) => {
  const untouched = structuredClone(target);
  expect(applyMergePatch(target as any, patch)).toEqual(expected);
  expect(target).toEqual(untouched);
});

test('a patch that changes a kind keeps the keys that both kinds take, and otherwise replaces it whole', () => {
  const withSurface = (surface) => ({ analyses: { wedge: { surface } } });
  const surfaceAfter = (file, surface) =>
    (applyMergePatch(file, withSurface(surface)) as any).analyses.wedge.surface;
  const searching = wedgeProject();
  searching.analyses.wedge.surface = { kind: 'search-circular', minDepth: 2 };
  expect(surfaceAfter(searching, { kind: 'search-noncircular' })).toEqual({
    kind: 'search-noncircular',
    minDepth: 2,
  });
  expect(surfaceAfter(wedgeProject(), { kind: 'search-circular' })).toEqual({ kind: 'search-circular' });
});

test('a patch cannot reach the prototype of objects', () => {
  expect(() => applyMergePatch(wedgeProject(), JSON.parse('{"__proto__": {"title": 1}}'))).toThrow(
    'is not allowed as a key',
  );
});

test('a hash is the SHA-256 of JSON with its keys in order and no spaces', () => {
  const text = '{"10":0,"9":[1.5,"φ"],"b":{"x":null,"y":true}}';
  const value = { b: { y: true, x: null, unset: undefined }, 9: [1.5, 'φ'], 10: 0 };
  expect(canonicalJson(value)).toBe(text);
  expect(hashOf(value)).toBe(createHash('sha256').update(text).digest('hex'));
});
