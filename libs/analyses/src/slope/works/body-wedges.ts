import { type Message, warning } from '@berm/analysis';
import type { Point } from '@berm/drawing';
import { type Body, bodyCorners } from '@berm/ground';
import { evenlySpaced, tanDegrees } from '@berm/numerics';
import { Path } from '../engine/slip-surface.ts';
import type { SolvedRun } from '../results/verdict.ts';
import { type Method, METHOD_NAMES } from '../schema/method-names.ts';
import { isSearch } from '../schema/surface-schema.ts';
import { attemptWhole } from '../search/given-surfaces.ts';
import { byScore, type Trial } from '../search/trial.ts';
import type { Trials } from '../search/trials.ts';
import { isBarrier } from './barrier.ts';
import type { BuiltWork } from './build-works.ts';

/** Of the wedge in front of a body, and of those behind it. Degrees. */
const EXIT_ANGLE = 30;
const WEDGE_ANGLES = evenlySpaced(20, 70, 11);
/** A slip runs this far above or below a base. Metres. */
const CLEARANCE = 0.005;
/** Below this share of the factor found, a wedge's is worth a warning. */
const NOTABLY_LOWER = 0.98;

/**
 * A wall or block fails on its level base, pushed by a wedge that rises from its heel. No circle has that shape, so
 * such slips are tried after every search.
 */
export function bodyWedgeWarnings({ directions, critical, factor }: SolvedRun): Message[] {
  const { section, options } = critical.source.engine;
  if (!isSearch(options.surface) || options.loadFactor) return [];
  return section.works.flatMap((built) => {
    const [worst] = directions.flatMap((trials) => wedgesBehind(built, trials)).sort(byScore);
    if (!worst || worst.score >= NOTABLY_LOWER * factor) return [];
    const text =
      `A slip that runs level at the base of "${built.id}" and rises from its heel has a factor of ` +
      `${worst.score.toFixed(3)} by ${METHOD_NAMES[worst.source.engine.options.method]}, which is below the ` +
      'factor reported. Search for non-circular surfaces, or draw it as a polyline.';
    const related = [['sections', section.ground.sectionId, 'works', built.id]];
    return [warning('wedge-behind-work', text, { related })];
  });
}

function wedgesBehind(built: BuiltWork, searched: Trials): Trial[] {
  const { work } = built;
  const { sign } = searched.engine.section.compiled.frame;
  if (!('backfill' in work) || (work.retains === 'right') !== (sign === 1)) return [];
  // Against a diagram's level force, Janbu's equation is the exact statics of a plane wedge.
  const slips: [Method, number][] = isBarrier(built)
    ? [['janbu', CLEARANCE]]
    : [
        ['spencer', CLEARANCE],
        ['spencer', -CLEARANCE],
      ];
  if (work.kind === 'wall' && work.key) slips.push(['spencer', -work.key.depth - CLEARANCE]);
  return slips.flatMap(([method, height]) => wedgesAt(work, height, searched.byMethod(method)));
}

function wedgesAt(body: Body, height: number, trials: Trials): Trial[] {
  const { ground, engine } = trials;
  const [toe, base] = engine.section.compiled.frame.local(body.toe);
  const heel = toe + bodyCorners(body).at(-1)![0] + CLEARANCE;
  const level = base + height;
  const along: Point[] = [
    [toe - CLEARANCE, level],
    [heel, level],
  ];
  const [left, right] = [ground.left - 1, ground.right + 1];
  const exit: Point = [left, level + (toe - left) * tanDegrees(EXIT_ANGLE)];
  return WEDGE_ANGLES.flatMap((angle) => {
    const entry: Point = [right, level + (right - heel) * tanDegrees(angle)];
    return attemptWhole(trials, Path.through([exit, ...along, entry]), false, Path.through(along));
  });
}
