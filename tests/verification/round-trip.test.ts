import { signedArea } from '@berm/drawing';
import { exportFigure } from '@berm/exchange';
import { Random } from '@berm/numerics';
import { describe, expect, it } from 'vitest';
import { dxf, line } from '../support/dxf-text.ts';
import { EXAMPLES } from '../support/examples.ts';
import { imported } from '../support/importing.ts';
import { randomSlope } from '../support/random-slopes.ts';
import { SLOPE_MODEL_NAMES, slopeModel } from '../support/slope-models.ts';
import { projectOf, solveFile, valuesOf } from '../support/slopes.ts';

const MODELS = [
  ...SLOPE_MODEL_NAMES.map((name) => [name, slopeModel(name).project]),
  ...Object.values(EXAMPLES)
    .filter((file) => Object.keys(file.sections ?? {}).length === 1)
    .map((file) => [file.title, file]),
];

async function drawingOf(file, system: any = 'si') {
  const subject = { sectionId: Object.keys(file.sections)[0], overlays: [] };
  return new TextDecoder().decode(
    await exportFigure({ file, subject, system, caption: [] }, 'dxf', undefined),
  );
}

/** As a program that drops other programs' extended data would save it. */
function withoutData(text: string) {
  const lines = text.split('\n');
  return lines.filter((_, index) => Number(lines[index - (index % 2)]) < 1000).join('\n');
}

/** The headline values of the first few analyses that stand in a section, since a drawing carries no others. */
function factorsOf(file) {
  return Object.fromEntries(
    Object.keys(file.analyses)
      .filter((id) => 'section' in file.analyses[id])
      .slice(0, 3)
      .map((id) => [id, Object.values(valuesOf(solveFile(file, id)))[0]]),
  );
}

function closeTo(factors: Record<string, number>) {
  return Object.fromEntries(Object.entries(factors).map(([id, factor]) => [id, expect.closeTo(factor, 4)]));
}

describe('a section exported to DXF and imported again', () => {
  it.each(MODELS)('gives the factors of %s, as a new project and by its lines alone', async (_, file) => {
    const expected = closeTo(factorsOf(file));
    const text = await drawingOf(file);
    expect(factorsOf((await imported(text)).file)).toEqual(expected);

    const [id] = Object.keys(file.sections);
    const { waterTable, ...section } = file.sections[id];
    const emptied = {
      ...file,
      sections: {
        ...file.sections,
        [id]: { ...section, regions: {}, ...(waterTable && { waterTable: { ...waterTable, points: [] } }) },
      },
    };
    expect(factorsOf((await imported(withoutData(text), {}, emptied)).file)).toEqual(expected);
  });

  it('gives the same factor for seeded random slopes, in metres and in feet', async () => {
    for (let seed = 1; seed <= 30; seed++) {
      const slope = randomSlope(seed);
      const file = projectOf(slope, { method: 'bishop', seismic: slope.seismic });
      const back = (await imported(await drawingOf(file, seed % 2 ? 'si' : 'us'))).file;
      expect(factorsOf(back), `seed ${seed}`).toEqual(closeTo(factorsOf(file)));
    }
  });

  it('leaves the loads out, and says so, once the drawing has been changed under them', async () => {
    const file = Object.values(EXAMPLES).find(({ title }) => title === 'Road cutting in clay');
    const { section, codes, areas } = await imported(
      (await drawingOf(file)).replaceAll('\n8\nLOADS\n', '\n8\nNOTES\n'),
    );
    expect([section.loads, Object.keys(areas)]).toEqual([
      undefined,
      ['Silty sand', 'Stiff clay', 'Mudstone'],
    ]);
    expect(codes).toContain('works-left-out');
  });
});

it('joins the shuffled, broken sides of seeded random slopes into regions of the same areas', async () => {
  for (let seed = 1; seed <= 150; seed++) {
    const random = new Random(seed);
    const regions: any[] = Object.values(randomSlope(seed).section.regions);
    const [east, north] = seed % 2 ? [0, 0] : [512_345, 1200];
    const sides = regions.flatMap(({ polygon }, index) =>
      polygon.flatMap(([x, y], corner) => {
        const [dx, dy] = [0, 1].map((axis) => polygon[(corner + 1) % polygon.length][axis] - [x, y][axis]);
        const at = (share) => [east + x + share * dx, north + y + share * dy];
        const cut = random.between(0.3, 0.7);
        const gap = Math.min(0.1, 0.01 / Math.hypot(dx, dy));
        return [line(`Clay ${index}`, at(0), at(cut)), line(`Clay ${index}`, at(1), at(cut + gap))];
      }),
    );
    const shuffled = sides.map((side) => [random.next(), side] as const).sort((a, b) => a[0] - b[0]);
    const expected = regions.map(({ polygon }, index) => [
      `Clay ${index}`,
      expect.closeTo(Math.abs(signedArea(polygon)), 3),
    ]);
    expect((await imported(dxf(shuffled.map(([, side]) => side)))).areas, `seed ${seed}`).toEqual(
      Object.fromEntries(expected),
    );
  }
});
