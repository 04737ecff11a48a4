import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { arbitraryProject, SEEDED } from '../../../tests/support/arbitrary-project.ts';
import { applyChanges, diff, differencesOf, mergeInto, netChanges, parseProject, reversed } from './index.ts';

const plain = (value: unknown) => JSON.parse(JSON.stringify(value));
const project = arbitraryProject.map(plain);

/** A project, and two that each differ from it in a few fields. */
const relatives = fc
  .tuple(project, project, project, fc.integer({ min: 1, max: 4 }))
  .map(([base, one, other, every]) => {
    const towards = (target: unknown) =>
      applyChanges(
        base,
        diff(base, target).filter((_, index) => index % every === 0),
      );
    return [base, towards(one), towards(other)];
  });

/** A collection that a merge has emptied is left out once the file has been through the document. */
function withoutEmptyLoads(file: any) {
  return JSON.parse(
    JSON.stringify(file, (key, value) =>
      key === 'loads' && Object.keys(value).length === 0 ? undefined : value,
    ),
  );
}

describe('a merge', () => {
  test('into a main design that has not moved gives the option, with no conflict', () => {
    fc.assert(
      fc.property(relatives, ([base, , option]) => {
        const differences = differencesOf(base, base, option);
        expect(differences.filter(({ isConflict }) => isConflict)).toEqual([]);
        expect(withoutEmptyLoads(mergeInto(base, differences, () => 'option'))).toEqual(
          withoutEmptyLoads(option),
        );
      }),
      SEEDED,
    );
  });

  test('gives the same valid model whichever side is called the option, if one side wins every conflict', () => {
    fc.assert(
      fc.property(relatives, ([base, one, other]) => {
        const intoOne = mergeInto(one, differencesOf(base, one, other), ({ isConflict }) =>
          isConflict ? 'main' : 'option',
        );
        const intoOther = mergeInto(other, differencesOf(base, other, one), () => 'option');
        expect(withoutEmptyLoads(intoOne)).toEqual(withoutEmptyLoads(intoOther));
        expect(() => parseProject(intoOne)).not.toThrow();
      }),
      SEEDED,
    );
  });

  const clay = { unitWeight: 19, strength: { model: 'mohr-coulomb', cohesion: 5, frictionAngle: 24 } };
  const line = [
    [0, 0],
    [5, 1],
    [9, 2],
  ];
  const BASE: any = { format: 1, materials: { clay }, sections: { s: { waterTable: { points: line } } } };
  const [STRENGTH, POINTS] = [
    ['materials', 'clay', 'strength'],
    ['sections', 's', 'waterTable', 'points'],
  ];
  const LOAD = { kind: 'strip', from: 1, to: 2, pressure: 3 };

  test.each([
    ['different fields of a soil', [[...STRENGTH, 'cohesion'], 6], [[...STRENGTH, 'frictionAngle'], 25], []],
    ['one field alike', [[...STRENGTH, 'cohesion'], 6], [[...STRENGTH, 'cohesion'], 6], []],
    [
      'different points of a line',
      [
        [...POINTS, 0],
        [0, 1],
      ],
      [
        [...POINTS, 2],
        [9, 3],
      ],
      [],
    ],
    [
      'a first load each',
      [['sections', 's', 'loads', 'a'], LOAD],
      [['sections', 's', 'loads', 'b'], LOAD],
      [],
    ],
    [
      'one point',
      [
        [...POINTS, 1],
        [5, 0],
      ],
      [
        [...POINTS, 1],
        [6, 1],
      ],
      [[...POINTS, 1]],
    ],
    [
      'a point, and the number of points',
      [
        [...POINTS, 0],
        [0, 1],
      ],
      [POINTS, line.slice(1)],
      [POINTS],
    ],
    [
      'a field, and its strength model',
      [[...STRENGTH, 'cohesion'], 6],
      [STRENGTH, { model: 'undrained', su: 9 }],
      [STRENGTH],
    ],
    [
      'a soil that the other deletes',
      [[...STRENGTH, 'cohesion'], 6],
      [['materials', 'clay'], null],
      [['materials', 'clay']],
    ],
  ])('of sides that change %s', (_name, main: any, option: any, conflicts) => {
    const [one, other] = [main, option].map(([path, after]) => applyChanges(BASE, [{ path, after }]));
    expect(
      differencesOf(BASE, one, other)
        .filter(({ isConflict }) => isConflict)
        .map(({ path }) => path),
    ).toEqual(conflicts);
  });
});

test('net changes go from the first state to the last, and back', () => {
  fc.assert(
    fc.property(fc.array(project, { minLength: 2, maxLength: 5 }), (states) => {
      const net = states.slice(1).reduce((sum, state, i) => netChanges(sum, diff(states[i], state)), []);
      expect(applyChanges(states[0], net)).toEqual(states.at(-1));
      expect(applyChanges(states.at(-1), reversed(net))).toEqual(states[0]);
      expect(netChanges(net, reversed(net))).toEqual([]);
    }),
    SEEDED,
  );
});
