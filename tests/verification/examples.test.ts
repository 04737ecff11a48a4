import { diagnoseProject, parseProject } from '@berm/project';
import { expect, test } from 'vitest';
import { solveFile } from '../support/slopes.ts';

const EXAMPLES: Record<string, any> = import.meta.glob('../../docs/examples/*.json', {
  eager: true,
  import: 'default',
});

const UNCHECKED = ['sweep', 'tornado', 'goal-seek', 'back-analysis', 'rock-joints'];

function example(name: string) {
  return structuredClone(EXAMPLES[`../../docs/examples/${name}.json`]);
}

test.each(Object.entries(EXAMPLES))('%s solves, with a check and no warning', (_path, file) => {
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
