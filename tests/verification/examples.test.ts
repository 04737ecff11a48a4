import { diagnoseProject, parseProject } from '@berm/project';
import { expect, test } from 'vitest';
import { EXAMPLES } from '../support/examples.ts';
import { solveFile } from '../support/slopes.ts';

const UNCHECKED = ['sweep', 'tornado', 'goal-seek', 'back-analysis', 'rock-joints'];

function example(name: string) {
  return structuredClone(EXAMPLES[name]);
}

test.each(Object.entries(EXAMPLES))('%s solves, with a check and no warning', (_name, file) => {
  expect(diagnoseProject(parseProject(file)).filter(({ severity }) => severity !== 'info')).toEqual([]);
  for (const id of Object.keys(file.analyses)) {
    const { status, checks, messages } = solveFile(file, id);
    expect(status).toBe('solved');
    if (!UNCHECKED.includes(file.analyses[id].kind)) expect(checks.length).toBeGreaterThan(0);
    expect(messages.filter(({ severity }) => severity !== 'info')).toEqual([]);
  }
});

test('the landslide behaves as its notes say', () => {
  const file = example('landslide-on-a-weak-layer');
  const passes = (id: string) => solveFile(file, id).checks[0].passed;
  expect([passes('circles'), passes('shapes')]).toEqual([true, false]);
  file.sections.main.supports.piles.enabled = true;
  expect(passes('shapes')).toBe(true);
});

test('in the showcase, one soil’s permeability moves the seepage, the slope and the wall', () => {
  const file = example('levee-and-underpass');
  const figures = () => [
    solveFile(file, 'seepage').values.discharge,
    solveFile(file, 'slope').values.factorOfSafety,
    solveFile(file, 'wall').values.exitGradient,
  ];
  const before = figures();
  file.materials.silt.permeability /= 10;
  for (const [index, after] of figures().entries())
    expect(Math.abs(after / before[index] - 1)).toBeGreaterThan(0.03);
  expect(solveFile(file, 'wall').checks.find(({ passed }) => !passed)?.title).toMatch(/^Heave/);
});
