import { encloses, groundLine, levelOf, signedArea } from '@berm/drawing';
import { diagnoseProject, parseProject } from '@berm/project';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { applyEdits } from './edit.ts';
import { cutAndFill, splitRegions } from './reshape-regions.ts';

// Expected areas are those of rectangles, triangles and trapezia.
const points = (text) => text.split(' ').map((pair) => pair.split(',').map(Number));
const block = { block: { material: 'clay', polygon: points('0,0 20,0 20,10 0,10') } };
const slope = { slope: { material: 'clay', polygon: points('0,0 30,0 30,15 20,15 10,5 0,5') } };

let lastId = 0;
const newId = () => `new-${++lastId}`;
const split = (regions, line, material = 'sand') =>
  applyEdits(regions, splitRegions(regions, line, material, newId));
const regrade = (regions, line) => applyEdits(regions, cutAndFill(regions, line, 'fill', newId));

function areas(regions) {
  const sums = {};
  for (const { material, polygon } of Object.values(regions))
    sums[material] = (sums[material] ?? 0) + Math.abs(signedArea(polygon));
  return sums;
}

function faults(regions) {
  const soil = { unitWeight: 19, strength: { model: 'mohr-coulomb', cohesion: 5, frictionAngle: 30 } };
  const project = parseProject({
    format: 1,
    materials: { clay: soil, sand: soil, fill: soil },
    sections: { main: { regions } },
  });
  return diagnoseProject(project).filter(({ severity }) => severity === 'error');
}

describe('splitting by a layer line', () => {
  test('gives what lies below the new material, whichever way the line and the region run', () => {
    const clockwise = { block: { material: 'clay', polygon: block.block.polygon.toReversed() } };
    expect(areas(split(block, points('-5,4 25,4')))).toEqual({ clay: 120, sand: 80 });
    expect(areas(split(clockwise, points('20,6 0,2')))).toEqual({ clay: 120, sand: 80 });
  });

  test('carries loose ends level to the boundary, and a vertical line straight on', () => {
    expect(areas(split(slope, points('22,10 26,10')))).toEqual({ clay: 62.5, sand: 237.5 });
    expect(areas(split(block, points('5,2 5,8')))).toEqual({ clay: 50, sand: 150 });
  });

  test('follows a line that leaves the ground and enters it again', () => {
    const regions = split(block, points('0,8 4,12 16,12 20,8'));
    expect(Object.keys(regions)).toHaveLength(3);
    expect(areas(regions)).toEqual({ clay: 4, sand: 196 });
  });

  test('passes through vertices and along sides', () => {
    expect(areas(split(slope, points('0,5 30,5')))).toEqual({ clay: 150, sand: 150 });
  });

  test('refuses a line that misses, or that loops', () => {
    expect(() => split(block, points('0,12 20,12'))).toThrow('crosses no region');
    expect(() => split(block, points('0,2 15,8 10,9 12,1 20,1'))).toThrow('crosses itself');
  });
});

describe('cutting and filling', () => {
  test('cuts above the line and fills below it, between its ends only', () => {
    expect(areas(regrade(slope, points('10,10 20,10')))).toEqual({ clay: 287.5, fill: 12.5 });
  });

  test('builds an embankment on level ground and leaves the ground as it was', () => {
    const regions = regrade(block, points('2,10 6,13 12,13 16,10'));
    expect(regions.block).toBe(block.block);
    expect(areas(regions)).toEqual({ clay: 200, fill: 30 });
  });

  test('removes a layer that is wholly above the line, and parts one that a trench goes through', () => {
    const layered = split(block, points('0,8 20,8'));
    expect(areas(regrade(layered, points('0,7 20,7')))).toEqual({ sand: 140 });
    const trenched = regrade(layered, points('8,10 8,6 12,6 12,10'));
    expect(Object.keys(trenched)).toHaveLength(3);
    expect(areas(trenched)).toEqual({ clay: 32, sand: 152 });
  });

  test('leaves no sliver of fill where a cut follows the ground, but lays a thin fill that is all there is', () => {
    const cut = regrade(block, points('0,10 5,10.03 10,10 10,8 20,8'));
    expect(areas(cut)).toEqual({ clay: 180 });
    expect(areas(regrade(block, points('0,10 10,10.04 20,10')))).toEqual({
      clay: 200,
      fill: expect.closeTo(0.4, 9),
    });
    expect(areas(regrade(block, points('0,10 5,10.2 10,10 10,8 20,8')))).toEqual({
      clay: 180,
      fill: expect.closeTo(1, 9),
    });
  });

  test('makes the first region of an empty section, as deep as the slope is high', () => {
    expect(areas(regrade({}, points('0,0 10,0 20,10 30,10')))).toEqual({ fill: 450 });
  });

  test('refuses a line that turns back, or that changes nothing', () => {
    expect(() => regrade(block, points('0,5 10,5 8,7 20,7'))).toThrow('turning back');
    expect(() => regrade(block, points('0,10 20,10'))).toThrow('neither cuts nor fills');
  });
});

test('any run of splits and regradings leaves a valid section, with the right soil at every probe', () => {
  const line = fc
    .uniqueArray(fc.tuple(fc.integer({ min: 1, max: 29 }), fc.integer({ min: 1, max: 18 })), {
      maxLength: 4,
      selector: ([x]) => x,
    })
    .chain((inner) =>
      fc
        .tuple(fc.integer({ min: 1, max: 18 }), fc.integer({ min: 1, max: 18 }))
        .map(([left, right]) => [[0, left], ...inner.sort((a, b) => a[0] - b[0]), [30, right]]),
    );
  const probes = Array.from({ length: 300 }, (_, index) => [
    0.137 + (index % 30),
    0.4142 + 1.93 * Math.floor(index / 30),
  ]);
  const soilsAt = (regions, probe) =>
    Object.values(regions)
      .filter(({ polygon }) => encloses(polygon, probe))
      .map(({ material }) => material);

  fc.assert(
    fc.property(line, line, line, (layer, first, second) => {
      const attempt = (regions, change) => {
        try {
          return change(regions);
        } catch (error) {
          expect(error.message).toMatch(/crosses no region|neither cuts nor fills/);
          return regions;
        }
      };
      const layered = attempt(slope, (regions) => split(regions, layer));
      expect((areas(layered).clay ?? 0) + (areas(layered).sand ?? 0)).toBeCloseTo(300, 1);

      let regions = layered;
      for (const grade of [first, second]) {
        const before = regions;
        regions = attempt(before, (held) => regrade(held, grade));
        expect(faults(regions)).toEqual([]);
        const ground = groundLine(Object.values(before).map(({ polygon }) => polygon));
        for (const [x, y] of probes) {
          if ([grade, ground].some((edge) => Math.abs(y - levelOf(edge, x)) < 0.02)) continue;
          const expected =
            y > levelOf(grade, x) ? [] : y > levelOf(ground, x) ? ['fill'] : soilsAt(before, [x, y]);
          expect(soilsAt(regions, [x, y])).toEqual(expected);
        }
      }
    }),
    { seed: 7, numRuns: 60 },
  );
});
