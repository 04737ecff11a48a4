import { formatPath, isRecord } from '@berm/fields';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { arbitraryProject, SEEDED } from '../../../tests/support/arbitrary-project.ts';
import { BAD_FILES } from '../../../tests/support/bad-files.ts';
import { wedgeProject, wedgeSoil } from '../../../tests/support/wedge.ts';
import { applyChanges, InputError, parseProject, parseWith, readProject } from './index.ts';

function refusalOf(action: () => unknown): InputError {
  try {
    action();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
  throw new Error('It was not refused.');
}

function leafPaths(value, path: (string | number)[] = []): (string | number)[][] {
  if (Array.isArray(value)) return value.flatMap((item, index) => leafPaths(item, [...path, index]));
  return isRecord(value)
    ? Object.entries(value).flatMap(([key, item]) => leafPaths(item, [...path, key]))
    : [path];
}

test('everything but the geometry and the soil has a default, which is not written into the file', () => {
  const written = { ...wedgeProject(), analyses: { a: { kind: 'slope', section: 'main' } } };
  const { file, project } = readProject(JSON.stringify(written));
  expect(file).toEqual(written);
  expect(project).toMatchObject({
    waterUnitWeight: 9.81,
    analyses: { a: { method: 'spencer', slices: 50, surface: { kind: 'search-circular' } } },
  });
});

test('parsing leaves a file alone, and its outcome parses to itself', () => {
  const property = fc.property(arbitraryProject, (file) => {
    const before = JSON.stringify(file);
    const project = parseProject(file);
    expect(JSON.stringify(file)).toBe(before);
    expect(JSON.stringify(parseProject(project))).toBe(JSON.stringify(project));
  });
  fc.assert(property, SEEDED);
});

test('a wrong type anywhere is refused at exactly its path', () => {
  const property = fc.property(
    arbitraryProject,
    fc.nat(),
    fc.constantFrom(true, NaN, [[]], {}),
    (file, pick, after) => {
      const paths = leafPaths(file);
      const path = paths[pick % paths.length];
      const { errors, message } = refusalOf(() => parseProject(applyChanges(file, [{ path, after }])));
      expect(errors[0].path).toEqual(path);
      expect(message.startsWith(`${formatPath(path)}: must be`)).toBe(true);
    },
  );
  fc.assert(property, SEEDED);
});

test.for(BAD_FILES)('%s is refused with its place and cause', ([, file, words]) => {
  expect(refusalOf(() => readProject(file)).message).toContain(words);
});

test('a file with thousands of faults names the first fifty', () => {
  const materials = Object.fromEntries(
    Array.from({ length: 5000 }, (_, n) => [`m${n}`, wedgeSoil({ unitWeight: -1 })]),
  );
  expect(refusalOf(() => parseProject({ format: 1, materials })).errors).toHaveLength(50);
});

test('a list past the limit is refused by its length, before its items are read', () => {
  const file = { format: 1, sections: { main: { waterTable: { points: Array(20_001).fill('x') } } } };
  expect(refusalOf(() => parseProject(file)).message).toBe(
    'sections.main.waterTable.points: has 20001 items; the most allowed is 20000',
  );
});

test.for<[z.ZodType, unknown, string]>([
  [z.coerce.number().max(10), '11', 'must be at most 10, not 11'],
  [z.string().max(3), '1234', 'must have at most 3 characters, not 4'],
  [z.string().trim().min(1), '  ', 'must not be empty'],
  [z.array(z.number()).min(2), [1], 'must have at least 2 items, not 1'],
  [z.number().int(), 1.5, 'must be a whole number, not 1.5'],
])('a bound is worded for what the schema reads: %#', ([schema, input, message]) => {
  expect(parseWith(schema, input)).toEqual({ errors: [{ path: [], message }] });
});
