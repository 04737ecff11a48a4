import { boxOf, type Point } from '@berm/drawing';
import type { Mass } from '../columns/column.ts';
import { type Ellipsoid, fromPlan, type Slide, toPlan, turnOf } from '../columns/ellipsoid.ts';
import { PlanGrid } from '../columns/plan-grid.ts';
import { isNumerical, type Rejection } from '../columns/rejection.ts';
import { Sounder } from '../columns/sounder.ts';
import { SWING } from '../methods/balance.ts';
import type { GivenSurface } from '../schema/slope-3d-schema.ts';
import { ExtrudedSite } from '../site/extruded-site.ts';
import type { SlideSolver, SolvedSlide } from '../slide-solver.ts';
import { count, type Findings } from './findings.ts';

export const GIVEN_M_ALPHA = 0.1;
/** The whole ellipsoid is looked over on a grid of this many cells each way. */
const SURVEY_CELLS = 120;
const MOST_MASSES = 12;
/** A mass with less than this share of the largest one's volume is a graze. */
const LEAST_SHARE = 1e-3;
const AIMING = { cells: 30, halvings: 1 };
const MOST_AIMS = 6;
/** Radians. */
const ALIGNED = 2e-3;

/** Solves each mass that one surface cuts off, and keeps the worst. If the largest has no factor, none is given. */
export function solveGiven(solver: SlideSolver, surface: GivenSurface): Findings {
  const { method, width = Infinity } = solver.input.options;
  const mayTurn =
    surface.kind === 'sphere' || (surface.bearing === undefined && !(solver.site instanceof ExtrudedSite));
  const rejections = new Map<Rejection, number>();
  const solved: SolvedSlide[] = [];
  let unsolvedFactor = Infinity;
  let isMainRefused = false;
  const slides = slidesOf(solver, shapeOf(solver, surface));
  if (slides.length === 0) count(rejections, 'misses-ground');

  for (const found of slides) {
    const slide = aimed(solver, found, mayTurn);
    let outcome = solver.cutAndSolve(slide, solver.full, method, GIVEN_M_ALPHA);
    if (outcome === 'no-driving-force')
      outcome = solver.cutAndSolve(turned(slide, Math.PI), solver.full, method, GIVEN_M_ALPHA);
    // A sphere's rows are laid along the movement, so that nothing depends on how the site is turned.
    if (typeof outcome !== 'string' && surface.kind === 'sphere' && Math.abs(outcome.state[SWING]!) > ALIGNED)
      outcome = solver.cutAndSolve(
        turned(outcome.slide, outcome.state[SWING]!),
        solver.full,
        method,
        GIVEN_M_ALPHA,
      );
    if (typeof outcome !== 'string' && outcome.mass.extent.top - outcome.mass.extent.bottom > width * 1.001)
      outcome = 'too-wide';
    if (typeof outcome !== 'string') {
      solved.push(outcome);
      continue;
    }
    count(rejections, outcome);
    isMainRefused ||= found === slides[0] && outcome !== 'no-driving-force';
    const second = isNumerical(outcome) && solver.cutAndSolve(slide, solver.full, 'bishop', GIVEN_M_ALPHA);
    if (typeof second === 'object') unsolvedFactor = Math.min(unsolvedFactor, second.factor);
  }
  const [critical] = isMainRefused ? [] : solved.sort((a, b) => a.factor - b.factor);
  return {
    critical,
    trials: [],
    rejections,
    unsolvedFactor,
    limits: [],
    solved: solved.length,
    tried: slides.length,
  };
}

function shapeOf({ site }: SlideSolver, surface: GivenSurface): Ellipsoid {
  const { radius } = surface;
  const sphere = {
    east: surface.east - site.origin[0],
    north: surface.north - site.origin[1],
    level: surface.level - site.origin[2],
    turn: surface.kind === 'sphere' || surface.bearing === undefined ? 0 : turnOf(surface.bearing),
    radius,
    radiusUp: radius,
    radiusAcross: radius,
    exponent: 2,
    guides: surface.composite ? site.weakSurfaces : [],
  };
  if (surface.kind === 'sphere') return sphere;
  if (surface.kind === 'cylinder') return { ...sphere, radiusAcross: surface.length / 2, exponent: Infinity };
  const { radiusAcross, radiusUp = radius, exponent } = surface;
  return { ...sphere, radiusAcross, radiusUp, exponent };
}

/** The masses that a shape cuts off, the largest first. Of its guides, it keeps those that it crosses. */
function slidesOf({ site, meter }: SlideSolver, whole: Ellipsoid): Slide[] {
  const { radius, radiusAcross } = whole;
  const reach = radius + radiusAcross;
  const { left, right, bottom, top } = site.bounds;
  const eastings = [Math.max(left, whole.east - reach), Math.min(right, whole.east + reach)];
  const northings = [Math.max(bottom, whole.north - reach), Math.min(top, whole.north + reach)];
  const onSite = boxOf(eastings.flatMap((east) => northings.map((north) => fromPlan(whole, [east, north]))))!;
  const hasEnds = whole.exponent === Infinity;
  const box = {
    left: Math.max(-radius, onSite.left),
    right: Math.min(radius, onSite.right),
    bottom: hasEnds ? -radiusAcross : Math.max(-radiusAcross, onSite.bottom),
    top: hasEnds ? radiusAcross : Math.min(radiusAcross, onSite.top),
  };
  if (box.left >= box.right || box.bottom >= box.top) return [];
  const gridOf = (shape: Ellipsoid): PlanGrid =>
    new PlanGrid(new Sounder(site, shape), box, SURVEY_CELLS, SURVEY_CELLS, meter);

  const uncut = gridOf({ ...whole, guides: [] });
  const guides = whole.guides.filter((guide) =>
    uncut.nodes.some(({ clearance, east, north, base, ground }) => {
      const level = clearance > 0 ? guide.levelAt(east, north) : NaN;
      return level > base - 1e-3 && level < ground;
    }),
  );
  const shape = { ...whole, guides };
  const grid = guides.length > 0 ? gridOf(shape) : uncut;

  const masses: { span: ReturnType<PlanGrid['flood']>; volume: number; depth: number; seed: Point }[] = [];
  for (const [index, { clearance, ground, base, x, z }] of grid.nodes.entries()) {
    if (clearance <= 0) continue;
    if (grid.masses[index] === 0)
      masses.push({ span: grid.flood(index, masses.length + 1), volume: 0, depth: 0, seed: [x, z] });
    const mass = masses[grid.masses[index]! - 1]!;
    mass.volume += ground - base;
    if (ground - base > mass.depth) [mass.depth, mass.seed] = [ground - base, [x, z]];
  }
  masses.sort((a, b) => b.volume - a.volume);
  return masses
    .filter(({ volume }) => volume >= LEAST_SHARE * masses[0]!.volume)
    .slice(0, MOST_MASSES)
    .map(({ span, seed }) => ({ shape, seed, box: grid.boxAround(span) }));
}

/** Turns a slide's x up the slope: freely, or else only end for end. */
function aimed(solver: SlideSolver, found: Slide, mayTurn: boolean): Slide {
  let slide = found;
  for (let aim = 0; aim < MOST_AIMS; aim++) {
    // A long shape that lies the wrong way may leave the ground, so the first aim is taken from a sphere.
    const { shape } = slide;
    const isStandIn = mayTurn && aim === 0 && shape.radiusAcross !== shape.radius;
    const round = { ...shape, radiusAcross: Math.min(shape.radius, shape.radiusAcross), exponent: 2 };
    const mass = solver.cut(isStandIn ? { ...slide, shape: round } : slide, AIMING);
    if (typeof mass === 'string') {
      if (isStandIn) continue;
      return slide;
    }
    const angle = uphill(mass);
    if (!mayTurn) return Math.abs(angle) > Math.PI / 2 ? turned(slide, Math.PI) : slide;
    if (Math.abs(angle) < 1e-6 && !isStandIn) break;
    slide = turned({ ...slide, box: isStandIn ? slide.box : mass.grid.box }, angle);
  }
  return slide;
}

/** The angle from x to the direction opposite that in which the effective weights and the loads push a mass. */
function uphill({ columns }: Mass): number {
  let [x, z, load] = [0, 0, 0];
  for (const { vertical, porePressure, planArea, baseArea, slopeX, slopeZ, forceX, forceZ } of columns) {
    const uplift = porePressure * planArea;
    const push = (vertical - uplift) * (planArea / baseArea) ** 2 + uplift;
    x += push * slopeX - forceX;
    z += push * slopeZ - forceZ;
    load += Math.abs(vertical);
  }
  return Math.hypot(x, z) > 1e-9 * load ? Math.atan2(z, x) : 0;
}

function turned({ shape, seed, box }: Slide, angle: number): Slide {
  const next = { ...shape, turn: shape.turn + angle };
  const moved = (place: Point): Point => fromPlan(next, toPlan(shape, place));
  const held = boxOf([box.left, box.right].flatMap((x) => [box.bottom, box.top].map((z) => moved([x, z]))))!;
  const ends = shape.exponent === Infinity && { bottom: -shape.radiusAcross, top: shape.radiusAcross };
  return { shape: next, seed: moved(seed), box: { ...held, ...ends } };
}
