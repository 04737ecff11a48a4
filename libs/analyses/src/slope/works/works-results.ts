import { info, type Message, numberColumn, type Table, tabulate, textColumn, warning } from '@berm/analysis';
import type { ChartFigure, OverlayFigure, Point, Series, Shape } from '@berm/drawing';
import type { Path } from '@berm/fields';
import { evenlySpaced } from '@berm/numerics';
import { SliceEngine } from '../engine/slice-engine.ts';
import type { SlipSurface } from '../engine/slip-surface.ts';
import { drawnPoint, rounded } from '../results/figure-points.ts';
import type { ResultPart } from '../results/result-parts.ts';
import type { SlopeValues } from '../results/slope-values.ts';
import { balancesEachSlice, METHOD_NAMES } from '../schema/method-names.ts';
import type { Barrier } from './barrier.ts';
import type { Division } from './mass-parts.ts';
import { plasticMoment } from './plastic-moment.ts';
import { positionResults } from './position-sweep.ts';
import { DIAGRAM_STEPS, RESISTANCE_LIMITS } from './resistance.ts';

/** Metres. */
const NOTE_OVER_WORK = 2;
/** Below this share of the whole mass's factor, a part's own is worth a warning. */
const NOTABLY_LOWER = 0.98;

/** An engine that has solved the same surface with the works between the slices, by a method that can. */
function dividedBy(engine: SliceEngine, surface: SlipSurface): SliceEngine | undefined {
  const { section, options, combination } = engine;
  if (engine.works?.isInterslice) return engine;
  if (options.loadFactor) return undefined;
  const works = { chartsPosition: false, ...options.works, mode: 'interslice' as const };
  for (const method of [options.method, 'janbu' as const].filter(balancesEachSlice)) {
    const divided = new SliceEngine(section, { ...options, method, works }, combination);
    const rejection = divided.analyse(surface);
    if ((!rejection || rejection === 'too-safe') && divided.solution.factor > 0) return divided;
  }
  return undefined;
}

/** The engine must hold the surface. */
export function worksValues(engine: SliceEngine, surface: SlipSurface): SlopeValues {
  const { works } = engine;
  if (!works || works.barriers.length + works.meshes.length === 0) return {};
  const divisions = works.resisting.length > 0 ? (dividedBy(engine, surface)?.works?.divisions ?? []) : [];
  const forces = [
    ...works.barriers.map((barrier) => forceOn(barrier, engine)),
    ...works.meshes.map(({ force }) => force / engine.solution.equilibriumFactor),
  ];
  return {
    factorUpslope: divisions[0]?.factorUpslope,
    factorDownslope: divisions.at(-1)?.factorDownslope,
    worksForce: forces.reduce((sum, force) => sum + force, 0),
  };
}

/** What a work carries at the factor found, per metre of slope. */
function forceOn(barrier: Barrier, { works, solution }: SliceEngine): number {
  if (!barrier.isCrossed) return 0;
  if (barrier.isArching) return barrier.archingForce;
  const division = works!.divisions[works!.resisting.indexOf(barrier)];
  return division ? division.carried : barrier.resistance.force / solution.equilibriumFactor;
}

/** What the works do for the critical surface, which the engine must hold. */
export function worksResults(engine: SliceEngine, surface: SlipSurface): ResultPart[] {
  const { works, options } = engine;
  const isDivided = (works?.resisting.length ?? 0) > 0 || options.works?.chartsPosition;
  const divided = isDivided ? dividedBy(engine, surface) : undefined;
  const swept = options.works?.chartsPosition ? [positionResults(divided)] : [];
  if (!works) return swept;
  const barriers = works.barriers.filter(({ facesTheMovement }) => facesTheMovement);
  return [
    {
      messages: remarks(engine, divided),
      tables: [...barrierTable(engine, barriers), ...partsTable(engine, divided), ...meshTable(engine)],
      figures: [...crossingOverlay(engine), ...barriers.map((barrier) => diagram(engine, barrier))],
    },
    ...swept,
  ];
}

function pathOf({ section }: SliceEngine, id: string): Path {
  return ['sections', section.ground.sectionId, 'works', id];
}

function barrierTable(engine: SliceEngine, barriers: readonly Barrier[]): Table[] {
  if (barriers.length === 0) return [];
  const crossed = (valueOf: (barrier: Barrier) => number | undefined) => (barrier: Barrier) =>
    barrier.isCrossed ? valueOf(barrier) : undefined;
  const isLimited = ({ work, isArching }: Barrier): boolean =>
    !isArching || (work.kind === 'pile-row' && work.crossSection !== undefined);
  const resistanceOf = (barrier: Barrier): number => (isLimited(barrier) ? barrier.resistance.force : NaN);
  return [
    tabulate<Barrier>('works', 'Pile rows and walls', barriers, [
      textColumn('work', 'Work', ({ id }) => ({ entity: pathOf(engine, id) })),
      numberColumn(
        'depth',
        'Slip below its top',
        'length',
        2,
        crossed(({ depth }) => depth),
      ),
      numberColumn('resistance', 'Design resistance', 'forcePerLength', 1, crossed(resistanceOf)),
      textColumn('limit', 'Limited by', (barrier) =>
        barrier.isCrossed
          ? isLimited(barrier)
            ? RESISTANCE_LIMITS[barrier.resistance.limit]
            : 'Nothing'
          : 'Not crossed',
      ),
      numberColumn(
        'force',
        'Force carried',
        'forcePerLength',
        1,
        crossed((barrier) => forceOn(barrier, engine)),
      ),
      numberColumn(
        'used',
        'Used',
        'utilisation',
        2,
        crossed((barrier) => forceOn(barrier, engine) / resistanceOf(barrier)),
      ),
      numberColumn(
        'perPile',
        'On one pile',
        'force',
        1,
        crossed((barrier) =>
          'spacing' in barrier.work ? forceOn(barrier, engine) * barrier.work.spacing : undefined,
        ),
      ),
      numberColumn('plasticMoment', 'Plastic moment', 'moment', 1, ({ work }) =>
        work.kind === 'pile-row' && work.crossSection
          ? plasticMoment(work.crossSection, work.diameter)
          : undefined,
      ),
      numberColumn(
        'arriving',
        'Thrust arriving',
        'forcePerLength',
        1,
        crossed(({ isArching, back }) =>
          isArching
            ? engine.solver.findForces().sides.normal[back]! * Math.hypot(1, engine.slices.slope[back]!)
            : undefined,
        ),
      ),
    ]),
  ];
}

function partsTable(engine: SliceEngine, divided: SliceEngine | undefined): Table[] {
  const { divisions = [], resisting = [] } = divided?.works ?? {};
  if (divisions.length === 0) return [];
  const { method } = divided!.options;
  const byOther = method === engine.options.method ? '' : `, by ${METHOD_NAMES[method]}`;
  const isPile = (index: number): boolean => resisting[index]!.work.kind === 'pile-row';
  return [
    tabulate<Division>('work-parts', `The mass upslope and downslope of each work${byOther}`, divisions, [
      textColumn('work', 'Work', (_, index) => ({ entity: pathOf(engine, resisting[index]!.id) })),
      numberColumn('factorWithout', 'F with no piles', 'ratio', 3, (_, index) =>
        isPile(index) ? divided!.solution.factor : undefined,
      ),
      numberColumn('thrustWithout', 'Thrust without it', 'forcePerLength', 1, (part, index) =>
        isPile(index) ? part.thrustWithout : undefined,
      ),
      numberColumn('thrustUpslope', 'Thrust upslope', 'forcePerLength', 1, (part) => part.thrustUpslope),
      numberColumn('factorUpslope', 'F upslope', 'ratio', 3, (part) => part.factorUpslope),
      numberColumn(
        'thrustDownslope',
        'Thrust passed on',
        'forcePerLength',
        1,
        (part) => part.thrustDownslope,
      ),
      numberColumn('factorDownslope', 'F downslope', 'ratio', 3, (part) => part.factorDownslope),
    ]),
  ];
}

function meshTable(engine: SliceEngine): Table[] {
  const { meshes } = engine.works!;
  if (meshes.length === 0) return [];
  return [
    tabulate('meshes', 'Wire mesh', meshes, [
      textColumn('work', 'Work', ({ id }) => ({ entity: pathOf(engine, id) })),
      numberColumn('pressure', 'Greatest design pressure', 'pressure', 2, (mesh) => mesh.greatestPressure),
      numberColumn('resistance', 'Design resistance', 'forcePerLength', 1, (mesh) => mesh.force),
      numberColumn(
        'force',
        'Force carried',
        'forcePerLength',
        1,
        (mesh) => mesh.force / engine.solution.equilibriumFactor,
      ),
    ]),
  ];
}

function remarks(engine: SliceEngine, divided: SliceEngine | undefined): Message[] {
  const { divisions = [], resisting = [] } = divided?.works ?? {};
  if (divisions.length === 0) return [];
  if (divided === engine) {
    const text = `The factor is the least of those of the parts. The slices are tabulated as one mass with no piles, at F = ${engine.solution.factor.toFixed(3)}.`;
    return [info('slices-without-works', text)];
  }
  // Only a part that stands worse with no thrust on it but the water's is hidden by a single factor.
  const { isRelieved, factorDownslope, factorUpslope } = divisions.at(-1)!;
  const { id } = resisting.at(-1)!;
  const text = `The part of the mass downslope of "${id}" has a factor of only ${factorDownslope.toFixed(3)} by itself, and could slide away from it.`;
  const isHidden = isRelieved && factorDownslope < NOTABLY_LOWER * Math.min(factorUpslope, engine.score);
  return isHidden ? [warning('part-downslope-weaker', text, { related: [pathOf(engine, id)] })] : [];
}

function crossingOverlay(engine: SliceEngine): OverlayFigure[] {
  const { slices, section, works } = engine;
  const shapes = works!.barriers
    .filter(({ isCrossed }) => isCrossed)
    .flatMap((barrier): Shape[] => {
      const at = drawnPoint(section.compiled.frame, slices.x[barrier.back]!, slices.y[barrier.back]!);
      const note = [{ value: rounded(forceOn(barrier, engine)), quantity: 'forcePerLength' } as const];
      return [
        { shape: 'marker', role: 'support', at },
        {
          shape: 'marker',
          role: 'support',
          at: [at[0], rounded(at[1] + barrier.depth + NOTE_OVER_WORK)],
          note,
        },
      ];
    });
  const { sectionId } = section.ground;
  return shapes.length === 0
    ? []
    : [
        {
          kind: 'overlay',
          id: 'work-forces',
          title: 'Forces on the works',
          section: sectionId,
          shown: true,
          shapes,
        },
      ];
}

function diagram(engine: SliceEngine, barrier: Barrier): ChartFigure {
  const { frame } = engine.section.compiled;
  const at = (depth: number, force: number): Point => [
    rounded(force),
    rounded(frame.worldY(barrier.top - depth)),
  ];
  const points = evenlySpaced(0, barrier.height, DIAGRAM_STEPS / 2 + 1).map((depth) =>
    at(depth, barrier.resistanceAt(depth).force),
  );
  const series: Series[] = [{ title: 'Design resistance', style: 'line', points }];
  if (barrier.isCrossed)
    series.push({
      title: 'Carried on the critical surface',
      style: 'markers',
      points: [at(barrier.depth, forceOn(barrier, engine))],
    });
  return {
    kind: 'chart',
    id: `resistance-${barrier.id}`,
    title: `Resistance of "${barrier.id}"`,
    x: { title: 'Resistance', quantity: 'forcePerLength' },
    y: { title: 'Level of the slip', quantity: 'length' },
    series,
    related: [pathOf(engine, barrier.id)],
  };
}
