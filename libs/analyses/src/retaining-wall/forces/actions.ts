import type { Combination, FactorPair } from '@berm/codes';
import { levelOf, type Point } from '@berm/drawing';
import { sortedEntries } from '@berm/fields';
import {
  type GroundLoad,
  hydrodynamicDiagram,
  loadBetween,
  porePressure,
  strataBetween,
  thrustOf,
} from '@berm/ground';
import { clamp, DEGREE } from '@berm/numerics';
import { loadPoint, tiebackLine, type WallGeometry } from '../geometry/wall-geometry.ts';
import type { WallDefinition } from '../schema/wall-schema.ts';
import type { WallSite } from '../site/wall-site.ts';
import type { FreeBody, Uplift } from './free-bodies.ts';
import { factorsOf, loadsTitle } from './thrust-plane.ts';

/** Forces smaller than this, in kN/m, are the noise of arithmetic. */
const NEGLIGIBLE = 1e-7;

/** A force on a free body, per metre run and before its factor. */
export interface Action {
  readonly title: string;
  /**
   * What decides its factor. All weights go together, and so do all thrusts and all water. A `load` rests on the wall,
   * and is judged with the others of its `source`.
   */
  readonly role: 'weight' | 'inertia' | 'thrust' | 'water' | 'uplift' | 'load' | 'tieback' | 'reaction';
  readonly source?: string;
  /** Away from the soil, and downward. */
  readonly outward: number;
  readonly downward: number;
  readonly x: number;
  readonly y: number;
  /** Positive if it overturns. */
  readonly couple?: number;
  readonly factors: FactorPair;
}

export interface Setting {
  readonly options: WallDefinition;
  readonly site: WallSite;
  readonly geometry: WallGeometry;
  /** The force in each tieback, by id. */
  readonly tensions: ReadonlyMap<string, number>;
}

/** The moment that overturns about a point. */
export function momentAbout(
  { outward, downward, x, y, couple = 0 }: Omit<Action, 'title' | 'role' | 'factors'>,
  [px, py]: Point,
): number {
  return outward * (y - py) - downward * (x - px) + couple;
}

export function actionsOn(body: FreeBody, combination: Combination, setting: Setting): Action[] {
  return [
    ...weights(body, combination),
    ...thrusts(body, combination),
    ...water(body, combination, setting.site),
    ...groundLoadsOn(body, combination, setting),
    ...wallLoads(body, combination, setting),
    ...tiebacks(body, combination, setting),
  ].filter(
    ({ outward, downward, couple = 0 }) =>
      Math.abs(outward) + Math.abs(downward) + Math.abs(couple) > NEGLIGIBLE,
  );
}

function weights(body: FreeBody, { actions, structuralActions, kh, kv }: Combination): Action[] {
  return body.weights.flatMap(({ title, role, moments: { size, x, y } }): Action[] => {
    if (Math.abs(size) <= NEGLIGIBLE) return [];
    const factors = (role === 'structure' ? structuralActions : actions).roles[role];
    const weight = { title, outward: 0, downward: size, x: x / size, y: y / size, factors };
    if (role === 'water') return [{ ...weight, role }];
    if (kh === 0 && kv === 0) return [{ ...weight, role: 'weight' }];
    return [
      { ...weight, role: 'weight' },
      {
        ...weight,
        title: `Inertia: ${title.toLowerCase()}`,
        role: 'inertia',
        outward: kh * size,
        downward: kv * size,
      },
    ];
  });
}

function thrusts(body: FreeBody, combination: Combination): Action[] {
  return body.faces.flatMap(({ plane, top, bottom }, index) =>
    plane.under(combination).terms.map(({ kind, title, diagram, factors }): Action => {
      const { horizontal, horizontalMoment, vertical, verticalMoment } = thrustOf(diagram, top, bottom);
      // A load's share may be little but a couple, whose line of action would lie far off the plane.
      const levelFor = (moment: number, force: number): number =>
        clamp(moment / force || bottom, bottom, Math.min(top, plane.top[1]));
      const y = levelFor(horizontalMoment, horizontal);
      const level = Math.abs(vertical) > NEGLIGIBLE ? levelFor(verticalMoment, vertical) : y;
      const couple =
        horizontalMoment -
        horizontal * y +
        (plane.xAt(1) - plane.xAt(0)) * (vertical * level - verticalMoment);
      return {
        title: body.faces.length > 1 ? `${title}, ${index === 0 ? 'above' : 'below'} the shelf` : title,
        role: kind === 'water' ? 'water' : 'thrust',
        outward: horizontal,
        downward: vertical,
        x: plane.xAt(level),
        y,
        ...(Math.abs(couple) > NEGLIGIBLE && { couple }),
        factors,
      };
    }),
  );
}

function water(body: FreeBody, { actions, kh }: Combination, site: WallSite): Action[] {
  const factors = actions.roles.water;
  const found = body.uplifts.flatMap((uplift) => upliftOf(uplift, factors));
  const { waterInFront: level, groundInFront: bed, front } = site;
  if (level <= body.wetTo) return found;

  const inSoil = strataBetween(front, level, body.wetTo).map((stratum) => {
    const { top, bottom } = stratum;
    return {
      top,
      bottom,
      atTop: porePressure(front, stratum, top),
      atBottom: porePressure(front, stratum, bottom),
      tangent: 0,
    };
  });
  const free = {
    top: level,
    bottom: bed,
    atTop: 0,
    atBottom: front.waterUnitWeight * (level - bed),
    tangent: 0,
  };
  const diagrams = [
    ['Water in front', -1, level > bed ? [free, ...inSoil] : inSoil],
    ['Shaken water in front', 1, hydrodynamicDiagram(kh, front, bed)],
  ] as const;
  for (const [title, sign, diagram] of diagrams) {
    const { horizontal, horizontalMoment } = thrustOf(diagram, Infinity, body.wetTo);
    if (horizontal > 0)
      found.push({
        title,
        role: 'water',
        outward: sign * horizontal,
        downward: 0,
        x: body.cut[0][0],
        y: horizontalMoment / horizontal,
        factors,
      });
  }
  return found;
}

export function upliftOf({ edge: [a, b], pressures: [front, back] }: Uplift, factors: FactorPair): Action[] {
  if (front + back === 0) return [];
  const mean = (front + back) / 2;
  const share = (front + 2 * back) / (3 * (front + back));
  const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
  return [
    {
      title: 'Uplift',
      role: 'uplift',
      outward: mean * dy,
      downward: -mean * dx,
      x: a[0] + share * dx,
      y: a[1] + share * dy,
      factors,
    },
  ];
}

/** Loads on the ground have their inertia at ground level. */
function groundLoadsOn(body: FreeBody, combination: Combination, { site, options }: Setting): Action[] {
  const { kh, kv } = combination;
  const [from, to] = body.carries;
  const groups = site.groups.map(({ loadCase, loads }) => ({
    loadCase,
    title: `Weight of ${loadsTitle(loadCase)}`,
    factors: factorsOf(combination, loadCase),
    loads: loads
      .flatMap((load) => loadBetween(load, from, to))
      .filter(
        (load) =>
          load.kind === 'strip' || load.at[0] > 0 || body.holds(load.at) || load.at[1] >= body.cut[1][1],
      ),
  }));
  // A patch may be anywhere along the wall, so it is never counted on to hold the wall down.
  const patches = sortedEntries(options.patches).map(([, patch]) => {
    const { loadCase, distance, width, length, force, taper = 0 } = patch;
    const { unfavourable, favourable } = factorsOf(combination, loadCase);
    const perMetre = force / Math.max(1, length ?? 1);
    const pressure = perMetre / width;
    const load: GroundLoad =
      width > 0
        ? {
            kind: 'strip',
            from: distance,
            to: distance + width,
            vertical: [pressure * (1 - taper), pressure * (1 + taper)],
            outward: [0, 0],
          }
        : { kind: 'line', at: [distance, levelOf(site.surface, distance)], vertical: perMetre, outward: 0 };
    const factors = { unfavourable, favourable: length === undefined ? favourable : 0 };
    return {
      loadCase: `patch ${loadCase}`,
      title: `Weight of a patch of ${loadsTitle(loadCase)}`,
      factors,
      loads: loadBetween(load, from, to + 1e-9),
    };
  });

  return [...groups, ...patches].flatMap(({ loadCase, title, factors, loads }): Action[] => {
    if (loads.length === 0 || factors.unfavourable === 0) return [];
    const forces = loads
      .flatMap((load) => resultantsOf(load, site))
      .map((force) => ({
        ...force,
        outward: force.outward + kh * force.downward,
        downward: (1 + kv) * force.downward,
      }));
    return [{ title, role: 'load', source: `ground ${loadCase}`, ...together(forces), factors }];
  });
}

type Force = Pick<Action, 'outward' | 'downward' | 'x' | 'y' | 'couple'>;

/** A strip is two triangles. */
function resultantsOf(load: GroundLoad, { surface }: WallSite): Force[] {
  if (load.kind === 'line')
    return [{ outward: load.outward, downward: load.vertical, x: load.at[0], y: load.at[1] }];
  const width = load.to - load.from;
  return ([0, 1] as const).map((end) => {
    const x = load.from + (width * (end + 1)) / 3;
    return {
      outward: (load.outward[end] * width) / 2,
      downward: (load.vertical[end] * width) / 2,
      x,
      y: levelOf(surface, x),
    };
  });
}

/** One force with the same effect. It has a couple only where its parts cancel. */
function together(forces: readonly Force[]): Force {
  const sum = (part: (force: Force) => number): number =>
    forces.reduce((total, force) => total + part(force), 0);
  const [outward, downward] = [sum((force) => force.outward), sum((force) => force.downward)];
  const x =
    Math.abs(downward) > NEGLIGIBLE ? sum((force) => force.downward * force.x) / downward : forces[0]!.x;
  const y =
    Math.abs(outward) > NEGLIGIBLE
      ? sum((force) => force.outward * force.y) / outward
      : sum((force) => force.y) / forces.length;
  const couple = sum((force) => momentAbout(force, [x, y]));
  return { outward, downward, x, y, ...(Math.abs(couple) > NEGLIGIBLE && { couple }) };
}

function wallLoads(body: FreeBody, combination: Combination, { options, geometry }: Setting): Action[] {
  const { structuralActions, kh, kv } = combination;
  return sortedEntries(options.loads).flatMap(([id, load]): Action[] => {
    const [x, y] = loadPoint(geometry, load);
    const factors =
      load.loadCase === undefined ? structuralActions.permanent : structuralActions.loadCases[load.loadCase]!;
    if (!body.holds([x, y]) || factors.unfavourable === 0) return [];
    const mass = load.inertia ? load.downward : 0;
    const force = {
      outward: load.outward + kh * mass,
      downward: load.downward + kv * mass,
      x,
      y,
      couple: load.moment,
    };
    return [
      {
        title: `On the wall: ${loadsTitle(load.loadCase)}`,
        role: 'load',
        source: `wall ${id}`,
        ...force,
        factors,
      },
    ];
  });
}

function tiebacks(
  body: FreeBody,
  { structuralActions }: Combination,
  { options, geometry, tensions }: Setting,
): Action[] {
  return sortedEntries(options.tiebacks).flatMap(([id, tieback]): Action[] => {
    const [[x, y]] = tiebackLine(geometry, tieback);
    const force = tensions.get(id)! / tieback.spacing;
    const angle = tieback.inclination * DEGREE;
    const factors = { unfavourable: structuralActions.permanent.unfavourable, favourable: 1 };
    return body.holds([x, y])
      ? [
          {
            title: 'Tieback',
            role: 'tieback',
            outward: -force * Math.cos(angle),
            downward: force * Math.sin(angle),
            x,
            y,
            factors,
          },
        ]
      : [];
  });
}
