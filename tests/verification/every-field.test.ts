import { ANALYSIS_KINDS } from '@berm/analyses';
import { emptyOutcome } from '@berm/analysis';
import { readDocument, writeDocument } from '@berm/document';
import { valueAt } from '@berm/fields';
import { controlOf, isRelevant } from '@berm/presentation';
import { applyChanges, diff, parseProject, readProject } from '@berm/project';
import { describe, expect, test } from 'vitest';
import * as Y from 'yjs';
import { composeReport } from '../../libs/report/src/compose-report.ts';
import { examplesOf } from '../support/examples.ts';
import { type Place, placesUnder, ProjectVarier } from '../support/varied-project.ts';

/** An example of the kind, with other variants, and then a value in every field of the analysis and of all else. */
function fullProject(kind: string, seed: number) {
  const examples = examplesOf(kind);
  const { file, id } = examples[seed % examples.length];
  const varier = new ProjectVarier(file, seed);
  for (let change = 0; change < 10 * seed; change++) varier.varyUnder(['analyses', id]);
  varier.fillUnder(['analyses', id], 3);
  const { analyses } = varier.file;
  const isNeeded = (each: string) => each === id || JSON.stringify(analyses[id]).includes(`"${each}"`);
  const needed = Object.entries(analyses).filter(([each]) => isNeeded(each));
  return { file: { ...varier.file, analyses: Object.fromEntries(needed) }, id };
}

/** The words of a report's inputs and methods. They do not depend on the results, so none is solved. */
function reportText(file) {
  const result = { ...emptyOutcome('invalid', []), inputHash: '', engineVersion: 1 };
  const { cover, body, company, title } = composeReport(
    {
      file,
      results: Object.fromEntries(Object.keys(file.analyses).map((id) => [id, result])),
      state: { kind: 'file', hash: '' },
      revisions: [],
      time: '2026-01-01T00:00:00Z',
      version: '1',
      chapters: ['inputs', 'code', 'analyses'],
      system: 'si',
      paper: 'a4',
    },
    undefined,
  );
  return JSON.stringify([title, company, cover, body.filter(({ kind }) => kind !== 'figure')]);
}

/** Another valid value for a field that holds no fields, if it can have one. */
function withOtherValue(file, { path, field }: Place) {
  const held: any = valueAt(file, path);
  const choices = field.enum ?? Object.keys(file[field.reference] ?? {});
  const candidates = {
    number: () => [held * 0.5, held + 1, held - 1, held + 0.01],
    flag: () => [!held],
    text: () => [`${held}!`],
    notes: () => [`${held}!`],
    choice: () => choices.filter((choice) => choice !== held),
    choices: () => [held.slice(1)],
    pair: () => [[held[0], held[1] + 1]],
    table: () => [held.slice(1)],
  }[controlOf(field)]?.();
  for (const after of candidates ?? []) {
    const other = applyChanges(file, [{ path, after }]);
    try {
      parseProject(other);
      if (diff(file, other).length > 0) return other;
    } catch {
      // It is out of range.
    }
  }
  return undefined;
}

/** The fields under some paths whose value could change with no change to the report. */
function unreported(file, ...roots: string[][]) {
  const text = reportText(file);
  const others = roots
    .flatMap((root) => placesUnder(file, root))
    .filter(({ path, field }) => valueAt(file, path) !== undefined && isRelevant(file, path, field))
    .map((place) => ({ name: place.path.join('.'), other: withOtherValue(file, place) }))
    .filter(({ other }) => other);
  expect(others.length).toBeGreaterThan(0);
  return others.filter(({ other }) => reportText(other) === text).map(({ name }) => name);
}

function expectToSurviveSharing(file) {
  const [doc, peer] = [new Y.Doc(), new Y.Doc()];
  writeDocument(doc, readProject(JSON.stringify(file)).file);
  Y.applyUpdate(peer, Y.encodeStateAsUpdate(doc));
  const saved = readProject(JSON.stringify(readDocument(peer))).file;
  const isEmpty = (value) => JSON.stringify(value ?? {}) === '{}';
  expect(diff(file, saved).filter(({ before, after }) => !isEmpty(before) || !isEmpty(after))).toEqual([]);
  expect(diff(parseProject(file), parseProject(saved)).filter(({ before }) => !isEmpty(before))).toEqual([]);
}

describe.each(Object.keys(ANALYSIS_KINDS))('every field of a %s', (kind) => {
  test('comes back from a file, through the shared document of a peer', () => {
    for (const seed of [0, 1, 2, 3]) expectToSurviveSharing(fullProject(kind, seed).file);
  });

  test('shows in the report', () => {
    const { file, id } = fullProject(kind, 1);
    expect(unreported(file, ['analyses', id])).toEqual([]);
  });
});

test.each([1, 2])('so does every field of the ground and the project, from seed %d', (seed) => {
  const varier = new ProjectVarier(examplesOf('reinforced-slope')[0].file, seed);
  const roots = [
    'titleBlock',
    'designCode',
    'loadCases',
    'products',
    'supportTypes',
    'materials',
    'sections',
  ];
  varier.fillUnder([], 1);
  for (const root of roots) varier.fillUnder([root], 2);
  for (let change = 0; change < 20 * seed; change++) varier.varyUnder([varier.pick(roots)]);
  expectToSurviveSharing(varier.file);
  // A picture to trace over is no input to any calculation.
  const missing = unreported(varier.file, ...roots.map((root) => [root]));
  expect(missing.filter((name) => !name.includes('.background.'))).toEqual([]);
});
