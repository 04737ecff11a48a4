import type { Progress } from '@berm/analysis';
import { levelOf } from '@berm/drawing';
import { sortedEntries } from '@berm/fields';
import {
  type Load,
  loadSchema,
  materialSchema,
  overlayTiling,
  type Support,
  supportSchema,
} from '@berm/ground';
import { overallOf, type OverallStability } from '../../overall-stability.ts';
import { ownId } from '../../own-id.ts';
import { slopeAround } from '../../slope-around.ts';
import { loadPoint, tiebackLine } from '../geometry/wall-geometry.ts';
import type { BuiltWall } from '../prepare-wall.ts';
import { GAP } from '../site/wall-site.ts';

const SOLID = materialSchema.parse({
  unitWeight: 1,
  strength: { model: 'high-strength' },
  porePressure: { model: 'none' },
});

/**
 * The wall is a heavy body that no surface may cut, and every surface passes under its heel, so its thrust is internal.
 * Tiebacks count where their bond lies beyond the surface. Piles do not count.
 */
export function overallStability(wall: BuiltWall, inFull: boolean, progress?: Progress): OverallStability {
  const { site, geometry } = wall.loaded;
  const { frame } = site.tiling;
  const { ground, options, loadCases } = slopeAround({ ...wall.input, ground: site.ground });
  const body = ownId('wall');
  const materials = {
    ...ground.materials,
    [body]: { ...SOLID, unitWeight: geometry.unitWeight },
    [GAP]: { ...SOLID, weightModel: { model: 'weightless' as const } },
  };
  const section = {
    ...ground.section,
    loads: { ...ground.section.loads, ...loadsOf(wall) },
    supports: { ...ground.section.supports, ...anchorsOf(wall) },
  };
  const lowest =
    geometry.key && geometry.key[3][0] > geometry.heel[0] - 1e-6 ? geometry.key[2] : geometry.heel;
  return overallOf(
    { ground: { ...ground, materials, section }, options, loadCases },
    overlayTiling(site.tiling, { polygon: geometry.outline, material: body }, GAP),
    frame.world(lowest[0] + 1e-3, lowest[1] - 1e-3),
    inFull,
    progress,
  );
}

/** A moment on the wall is left out: beside that of the whole sliding mass it is small. */
function loadsOf({ input: { options }, loaded: { site, geometry } }: BuiltWall): Record<string, Load> {
  const { frame } = site.tiling;
  const onWall = sortedEntries(options.loads).map(([, load]) => {
    const { outward, downward, loadCase, inertia } = load;
    const [x, y] = loadPoint(geometry, load);
    return {
      at: frame.world(x, Math.min(0, y)),
      vertical: downward,
      horizontal: -frame.sign * outward,
      loadCase,
      inertia,
    };
  });
  const patches = sortedEntries(options.patches).map(
    ([, { distance, width, length, depth, force, taper = 0, loadCase }]) => {
      const x = distance + width / 2 + (taper * width) / 6;
      return {
        at: frame.world(x, levelOf(site.surface, x) - depth),
        vertical: force / Math.max(1, length ?? 1),
        loadCase,
      };
    },
  );
  return Object.fromEntries(
    [...onWall, ...patches].map((load, index) => [
      ownId(`load ${index}`),
      loadSchema.parse({ kind: 'point', ...load }),
    ]),
  );
}

function anchorsOf({ tiebacks, loaded: { site, geometry } }: BuiltWall): Record<string, Support> {
  const { frame } = site.tiling;
  return Object.fromEntries(
    tiebacks.map(({ tieback, force }, index) => {
      const [head, , tip] = tiebackLine(geometry, tieback);
      const { spacing, bondLength } = tieback;
      const anchor = {
        kind: 'anchor',
        head: frame.world(...head),
        tip: frame.world(...tip),
        spacing,
        bondLength,
        tensileCapacity: force,
      };
      return [ownId(`tieback ${index}`), supportSchema.parse(anchor)];
    }),
  );
}
