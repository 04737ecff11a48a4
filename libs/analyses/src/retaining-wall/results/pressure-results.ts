import { numberColumn, type Table, tabulate, textColumn } from '@berm/analysis';
import type { Combination } from '@berm/codes';
import type { ChartFigure, Point } from '@berm/drawing';
import { basePressure, breaksOf, type Diagram, ordinateAt, type StratumPressure } from '@berm/ground';
import { roundTo } from '@berm/numerics';
import type { WallAnalysis } from '../analyse-wall.ts';
import { governingTrials } from '../checks/trial.ts';
import type { DesignCase, LoadedWall } from '../forces/loaded-wall.ts';
import type { ThrustPlane } from '../forces/thrust-plane.ts';

/** A level, and the side of it from which a diagram that jumps there is read. */
export type Ordinate = readonly [level: number, side: 'above' | 'below'];

/** Both sides of each jump in some diagrams, and each corner once, from the top down. */
export function ordinatesOf(diagrams: readonly Diagram[]): Ordinate[] {
  const levels = breaksOf(diagrams.flat());
  const all = levels.flatMap((level, index): Ordinate[] => {
    if (index === 0 || index === levels.length - 1) return [[level, index === 0 ? 'below' : 'above']];
    const jumps = diagrams.some(
      (diagram) => Math.abs(ordinateAt(diagram, level, 'above') - ordinateAt(diagram, level, 'below')) > 0.05,
    );
    return jumps
      ? [
          [level, 'above'],
          [level, 'below'],
        ]
      : [[level, 'above']];
  });
  const isInLine = (at: Ordinate, before: Ordinate, after: Ordinate): boolean =>
    before[0] > at[0] &&
    at[0] > after[0] &&
    diagrams.every((diagram) => {
      const [a, b, c] = [before, at, after].map((each) => ordinateAt(diagram, ...each)) as [
        number,
        number,
        number,
      ];
      return Math.abs(a + ((c - a) * (before[0] - at[0])) / (before[0] - after[0]) - b) < 0.02;
    });
  const kept = all.slice(0, 1);
  for (let index = 1; index < all.length; index++) {
    const next = all[index + 1];
    if (!next || !isInLine(all[index]!, kept.at(-1)!, next)) kept.push(all[index]!);
  }
  return kept;
}

/** The plane on which the whole wall is pushed, and the back of the stem if that is another. */
function planesOf({
  bodies,
  geometry,
  options,
}: LoadedWall): [id: string, title: string, plane: ThrustPlane][] {
  const { plane } = bodies.whole.faces.at(-1)!;
  const whole: [string, string, ThrustPlane] = [
    'pressures',
    plane.isVirtual ? 'the vertical through the heel' : 'the back of the wall',
    plane,
  ];
  const hasStem = geometry.stem && ('concrete' in options.wall || plane.isVirtual);
  return hasStem ? [whole, ['stem-pressures', 'the stem', bodies.stemPlane]] : [whole];
}

export function pressureTables(wall: LoadedWall, { combination }: DesignCase): Table[] {
  const ordinates = planesOf(wall).flatMap(([id, title, plane]) => {
    const { terms } = plane.under(combination);
    const rows = ordinatesOf(terms.map(({ diagram }) => diagram));
    if (rows.length === 0) return [];
    return tabulate<Ordinate>(
      id,
      `Level pressure on ${title}, ${combination.design}, before the factors on actions`,
      rows,
      [
        numberColumn('depth', 'Depth', 'length', 2, ([level]) => plane.top[1] - level),
        ...terms.map(({ title: name, diagram }, index) =>
          numberColumn<Ordinate>(`term-${index + 1}`, name, 'pressure', 2, (at) =>
            ordinateAt(diagram, ...at),
          ),
        ),
      ],
    );
  });
  return [coefficientTable(wall), ...ordinates];
}

function coefficientTable(wall: LoadedWall): Table {
  type Row = StratumPressure & {
    readonly where: string;
    readonly design: string;
    readonly top: number;
    readonly isRaised: boolean;
  };
  const { stability, overturning, structural } = wall.combinations;
  const rows = new Map<string, Row>();
  for (const [id, title, plane] of planesOf(wall)) {
    const under: readonly Combination[] =
      id === 'pressures' ? [...stability, ...overturning] : structural.length > 0 ? structural : stability;
    for (const combination of under) {
      const { soil, pressures } = plane.under(combination);
      const isRaised = (soil.added ?? pressures.added) !== undefined;
      for (const found of [
        ...soil.strata,
        ...(combination.kh === 0 && combination.kv === 0 ? [] : pressures.strata),
      ]) {
        const key = JSON.stringify([id, found.stratum.material, found.angles, found.coefficient, isRaised]);
        const sign =
          found.angles.shaking === 0 || combination.kv === 0
            ? ''
            : combination.kv > 0
              ? ', kv down'
              : ', kv up';
        const where = title.replace(/^the ./, (start) => start.slice(4).toUpperCase());
        if (!rows.has(key) && found.stratum.behaviour !== 'rock')
          rows.set(key, { ...found, where, design: combination.design + sign, top: plane.top[1], isRaised });
      }
    }
  }
  return tabulate<Row>(
    'coefficients',
    'Coefficients of earth pressure',
    [...rows.values()],
    [
      textColumn('plane', 'Plane', ({ where }) => where),
      textColumn('design', 'First used in', ({ design }) => design),
      textColumn('material', 'Soil', ({ stratum }) => ({ entity: ['materials', stratum.material] })),
      numberColumn('depth', 'From the depth', 'length', 2, ({ top, stratum }) => top - stratum.top),
      numberColumn('friction', 'φd', 'angle', 2, ({ angles }) => angles.friction),
      numberColumn('cohesion', 'cd', 'pressure', 1, ({ stratum }) => stratum.cohesion || undefined),
      numberColumn('wallFriction', 'δ', 'angle', 2, ({ angles }) => angles.wallFriction),
      numberColumn('back', 'β', 'angle', 2, ({ angles }) => angles.back || undefined),
      numberColumn('slope', 'ε', 'angle', 2, ({ angles }) => angles.slope),
      numberColumn('shaking', 'θ', 'angle', 2, ({ angles }) => angles.shaking || undefined),
      numberColumn('coefficient', 'K', 'ratio', 4, ({ coefficient }) => coefficient),
      textColumn('method', 'Found by', ({ coefficient, fault, isRaised }) => {
        const own = fault ? 'Root taken as zero' : coefficient === undefined ? 'Trial wedges' : 'Formula';
        return isRaised ? `${own}, raised by wedges through several soils` : own;
      }),
    ],
  );
}

export function pressureCharts({ loaded, trials, piles }: WallAnalysis, shown: DesignCase): ChartFigure[] {
  const point = (x: number, y: number): Point => [roundTo(x, 4), roundTo(y, 3)];
  const onPlanes = planesOf(loaded).map(([id, title, plane]): ChartFigure => ({
    kind: 'chart',
    id,
    title: `Pressure on ${title}, ${shown.combination.design}`,
    x: { title: 'Depth', quantity: 'length' },
    y: { title: 'Level pressure, unfactored', quantity: 'pressure' },
    series: plane.under(shown.combination).terms.map(({ title: name, diagram }) => ({
      title: name,
      style: 'line',
      points: ordinatesOf([diagram]).map((at) => point(plane.top[1] - at[0], ordinateAt(diagram, ...at))),
    })),
  }));
  const governed = governingTrials(trials).filter(({ id }) =>
    ['bearing', 'bearing-undrained', 'middle-third'].includes(id),
  );
  const heaviest = loaded
    .cases(loaded.combinations.stability)
    .reduce((a, b) => (b.resultant.normal > a.resultant.normal ? b : a));
  const named = [
    ...governed.map(({ title, designCase }) => [title, designCase!] as const),
    ['Greatest normal force', heaviest] as const,
  ];
  const series = (piles ? [] : named).flatMap(([title, designCase]) => {
    const points = basePressureLine(designCase);
    return points ? { title, style: 'line' as const, points: points.map((at) => point(...at)) } : [];
  });
  const underBase: ChartFigure = {
    kind: 'chart',
    id: 'base-pressure',
    title: 'Pressure under the base',
    x: { title: 'Distance from the toe', quantity: 'length' },
    y: { title: 'Pressure', quantity: 'pressure' },
    series,
  };
  return [...onPlanes, underBase].filter((chart) => chart.series.length > 0);
}

/** The pressure against the distance from the toe, from nothing to nothing. */
export function basePressureLine({
  resultant: { normal, eccentricity, width },
}: DesignCase): Point[] | undefined {
  const pressure = eccentricity === undefined ? undefined : basePressure(normal, eccentricity, width);
  if (!pressure) return undefined;
  const from = eccentricity! < 0 ? width - pressure.contact : 0;
  return [
    [from, 0],
    [from, pressure.atToe],
    [from + pressure.contact, pressure.atHeel],
    [from + pressure.contact, 0],
  ];
}
