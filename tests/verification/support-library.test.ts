import { expect, test } from 'vitest';
import { embeddedProject, SAND, springs } from '../support/embedded.ts';
import { codesOf, solveFile, valuesOf } from '../support/slopes.ts';

const TENDON = { kind: 'bar', diameter: 0.05, strength: 500e3 };
const BEAM = { kind: 'concrete', width: 0.5, height: 0.4 };
const supportTypes = {
  bar: { kind: 'anchor', name: 'Bar 50', tendon: TENDON },
  beam: { kind: 'waling', beam: BEAM },
};
const named = (type?: string) => ({ kind: 'library', type });

function solveWith(tendon: object, beam: object, more: object = {}) {
  const tie = { kind: 'anchor', depth: 1, tendon, waling: { beam }, ...more };
  const analysis = { excavation: 3, length: 9, method: springs(20e3), supports: { tie } };
  return solveFile({ ...embeddedProject({ layers: [[SAND]], analysis }), supportTypes });
}

test('a row that names types of the library is the row with their values typed in', () => {
  const fromLibrary = solveWith(named('bar'), named('beam'));
  const typed = solveWith(TENDON, BEAM);
  expect(valuesOf(fromLibrary)).toEqual(valuesOf(typed));
  expect(fromLibrary.checks).toEqual(typed.checks);
  expect(fromLibrary.checks.some(({ id }) => id.includes('waling'))).toBe(true);
});

test.each(['gone', 'beam', undefined])(
  'a tendon of the type %s is refused, unless its row is off',
  (type) => {
    expect(codesOf(solveWith(named(type), BEAM))).toContain('missing-support-type');
    expect(solveWith(named(type), named('gone'), { enabled: false }).status).toBe('solved');
  },
);
