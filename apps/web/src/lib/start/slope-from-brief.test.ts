import { groundLine, levelOf, signedArea } from '@berm/drawing';
import { diagnoseProject, parseProject } from '@berm/project';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { layerLevels, type SlopeBrief, slopeFromBrief } from './slope-from-brief.ts';

const halves = (min: number, max: number) =>
  fc.integer({ min: min * 2, max: max * 2 }).map((count) => count / 2);

// Round numbers make layers meet berms and the toe exactly, which is where polygons go wrong.
const briefs = fc.record<SlopeBrief>({
  title: fc.constant(''),
  height: halves(1, 24),
  angle: halves(5, 89),
  berms: fc.nat(4),
  bermWidth: halves(0.5, 5),
  depth: halves(0.5, 10),
  toe: fc.constantFrom('left', 'right'),
  layers: fc.array(
    halves(0.5, 8).map((thickness) => ({
      name: '',
      thickness,
      unitWeight: 19,
      cohesion: 5,
      frictionAngle: 30,
    })),
    { minLength: 1, maxLength: 5 },
  ),
  hasWater: fc.boolean(),
  waterBelowCrest: halves(0, 12),
  waterBelowToe: halves(-4, 4),
  requiredFactor: fc.constant(1.3),
});

it('makes a sound model of the stated shape from any brief', () => {
  const property = fc.property(briefs, (brief) => {
    const project = parseProject(slopeFromBrief(brief));
    expect(diagnoseProject(project).filter(({ severity }) => severity === 'error')).toEqual([]);

    const { regions, waterTable } = project.sections.main;
    const polygons = Object.values(regions).map(({ polygon }) => polygon);
    const ground = groundLine(polygons);
    const sloping = ground
      .slice(1)
      .flatMap(([x, y], index) => (y === ground[index][1] ? [] : [x - ground[index][0]]));
    expect(sloping.reduce((sum, run) => sum + run, 0)).toBeCloseTo(
      brief.height / Math.tan((brief.angle * Math.PI) / 180),
      2,
    );
    expect(ground.at(brief.toe === 'left' ? -1 : 0)![1]).toBe(brief.height);

    // The layers fill all that lies between the ground and the base.
    const base = layerLevels(brief).at(-1)!;
    const whole = Math.abs(signedArea([...ground, [ground.at(-1)![0], base], [0, base]]));
    expect(polygons.reduce((sum, polygon) => sum + Math.abs(signedArea(polygon)), 0)).toBeCloseTo(whole, 2);

    for (const [x, y] of waterTable ? ground : []) {
      expect(levelOf(waterTable!.points, x)).toBeLessThan(Math.max(y, -brief.waterBelowToe) + 0.01);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
});
