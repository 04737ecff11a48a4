import { parseProject, planProject, runJob } from '@berm/project';
import { expect, it } from 'vitest';
import { type CulvertBrief, culvertFromBrief } from './culvert-from-brief.ts';

const BRIEF: CulvertBrief = {
  title: '',
  kind: 'box',
  span: 3,
  rise: 2.5,
  cover: 1.5,
  traffic: 'lm1',
  layers: [
    { name: 'Fill', thickness: 2, unitWeight: 19, cohesion: 0, frictionAngle: 34 },
    { name: 'Sand', thickness: 5, unitWeight: 20, cohesion: 0, frictionAngle: 32 },
  ],
  hasWater: true,
  waterBelowCrest: 3,
  code: 'DA1',
};

it.each(['box', 'chamfered', 'twin', 'channel', 'ellipse', 'tunnel'] as const)(
  'starts a %s that passes',
  (kind) => {
    const { job }: any = planProject(parseProject(culvertFromBrief({ ...BRIEF, kind }))).get('main');
    const { status, checks, values } = runJob(job);
    expect([status, ...checks.filter(({ passed }) => !passed).map(({ id }) => id)]).toEqual(['solved']);
    expect(values.coverPressure ?? 0).toBeCloseTo(kind === 'channel' ? 0 : 1.5 * 19, 6);
  },
);
