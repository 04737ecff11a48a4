import { expect, test } from 'vitest';
import { diagnoseClass } from '../diagnostics/diagnose-class.ts';
import { classificationSchema } from './classification-schema.ts';
import { materialSchema } from './material-schema.ts';
import { SOIL_GROUPS } from './soil-classes.ts';
import { indicativeValues } from './soil-library.ts';

const SAND = { kind: 'sand', class: 'SW', state: 'MD' };

function faultsOf(material: object) {
  return diagnoseClass('soil', materialSchema.parse(material)).filter(
    ({ severity, code }) => severity !== 'info' && code !== 'may-liquefy',
  );
}

function sand(frictionAngle: number, classification?: object) {
  return { unitWeight: 18, strength: { model: 'mohr-coulomb', cohesion: 0, frictionAngle }, classification };
}

test('the indicative values of every class and state make a soil that is within its own normal ranges', () => {
  const faults = Object.entries(SOIL_GROUPS).flatMap(([kind, { classes, states }]) =>
    Object.keys(classes).flatMap((name) =>
      Object.keys(states).flatMap((state) =>
        ['peak', 'critical', 'undrained'].flatMap((use) => {
          const basis = use === 'critical' ? use : 'peak';
          const classification = classificationSchema.parse({ kind, class: name, state, basis });
          return faultsOf({ ...indicativeValues(classification, use === 'undrained'), classification }).map(
            ({ text }) => text,
          );
        }),
      ),
    ),
  );
  expect(faults).toEqual([]);
});

test('a value outside its range is reported on its own field', () => {
  const path = ['materials', 'soil', 'strength', 'frictionAngle'];
  expect(faultsOf(sand(40, SAND))).toMatchObject([{ severity: 'warning', path }]);
  expect(faultsOf(sand(46, SAND))).toMatchObject([{ severity: 'error', path }]);
});

test('confirming an unusual value holds for that value alone, and never for an impossible one', () => {
  const confirmed = (frictionAngle: number) => ({ ...SAND, confirmed: { frictionAngle } });
  expect(faultsOf(sand(40, confirmed(40)))).toEqual([]);
  expect(faultsOf(sand(41, confirmed(40)))).toMatchObject([{ severity: 'warning' }]);
  expect(faultsOf(sand(46, confirmed(46)))).toMatchObject([{ severity: 'error' }]);
});

test('a soil with no class is never judged', () => {
  expect(faultsOf(sand(70))).toEqual([]);
});
