import { hasErrors, type Message, warning } from '@berm/analysis';
import { levelOf, nearestOnLine, type Point, type Profile, stretchOf } from '@berm/drawing';
import { sortedEntries } from '@berm/fields';
import {
  cannotFail,
  type Ground,
  type GroundLoad,
  groundLoads,
  inspectGround,
  loadBetween,
  piecesWithin,
  reframeTiling,
  type Strength,
  surfaceOf,
  type Tiling,
} from '@berm/ground';
import { tanDegrees } from '@berm/numerics';
import { faceLine, slopeFrame } from './face-works.ts';
import type { ReinforcedSlopeInput } from './reinforced-slope-input.ts';

/** The drawn ground may stray from the designed slope by this share of its height. */
const STRAY = 0.01;
/** The foundation is looked at to this share of the height. */
const FOUNDATION_DEPTH = 0.5;
/** No plane flatter than this, in degrees, is taken to bound the wedges. */
const FLATTEST = 10;

export const GROUND_DIFFERS = 'ground-differs';
export const WEAK_FOUNDATION = 'weak-foundation';
/** The codes that say that the slope holds something which the two-part wedge leaves out. */
export const LEFT_OUT = { soil: 'other-soil-in-slope', water: 'water-left-out', loads: 'loads-left-out' };

/** All the ground that a wedge can move: to `reach` at the base, and from there up a plane at φ′ to `far`. */
interface Zone {
  readonly input: ReinforcedSlopeInput;
  readonly tiling: Tiling;
  readonly reach: number;
  readonly far: number;
  readonly rise: number;
  readonly tolerance: number;
}

/**
 * The design takes its slope, soil, water and surcharge from its own fields. This says where the section holds
 * something else, within reach of the wedges behind layers that end at `reach` from the toe.
 */
export function compareSection(input: ReinforcedSlopeInput, reach: number, friction: number): Message[] {
  const { ground, options } = input;
  const { messages, tiling: drawn } = inspectGround(ground);
  if (!drawn || hasErrors(messages))
    return [warning(GROUND_DIFFERS, 'The section has errors, so the design could not be compared with it.')];
  const frame = slopeFrame(options);
  const tiling = reframeTiling(drawn, frame);
  const surface = surfaceOf(tiling);
  const face = faceLine(options);
  const [endX, endY] = face.at(-1)!;
  const isEndless = options.upperSlope !== undefined && options.upperSlope.height === undefined;
  const near = Math.min(isEndless ? endX : Math.max(reach, endX + options.height / 2), surface.at(-1)![0]);
  const line: Point[] = isEndless || near <= endX ? face : [...face, [near, endY]];
  const tolerance = STRAY * options.height;

  const stray =
    face.slice(0, isEndless ? 2 : 3).find((point) => !nearestOnLine(point, surface, false, tolerance)) ??
    stretchOf(surface, tolerance, near).find((point) => !nearestOnLine(point, line, false, tolerance));
  if (stray) {
    const text =
      'The ground that is drawn is not the slope that is designed. Drag the toe and the crest onto it, give it an upper slope, or redraw it.';
    return [warning(GROUND_DIFFERS, text, { at: frame.world(...stray) })];
  }

  const far = Math.max(near, reach + endY / tanDegrees(Math.max(FLATTEST, friction)));
  const zone = { input, tiling, reach: Math.max(reach, 3 * tolerance), far, rise: endY, tolerance };
  const hasBank =
    !isEndless &&
    stretchOf(surface, near, Math.min(far, surface.at(-1)![0])).some(([, y]) => y > endY + tolerance);
  return [
    ...onSoils(zone),
    ...onFoundation(zone),
    ...onWater(zone),
    ...onLoads(zone, hasBank),
    ...onCode(input),
  ];
}

/** The x from which the surcharge q acts. */
export function surchargeStart({ options }: ReinforcedSlopeInput): number {
  return faceLine(options).at(options.upperSlope && options.upperSlope.height === undefined ? 1 : -1)![0];
}

/** The least pressure that the section's own loads put on the ground, for a height's length from where q starts. */
export function drawnSurcharge(input: ReinforcedSlopeInput): number {
  const tiling = reframeTiling(inspectGround(input.ground).tiling!, slopeFrame(input.options));
  const { height } = input.options;
  const from = surchargeStart(input) + STRAY * height;
  const strips = loadsOn(input.ground, tiling, from, from + height).filter((load) => load.kind === 'strip');
  const starts = [from, ...strips.map(({ to }) => to).filter((x) => x < from + height)];
  const pressureAt = (x: number): number =>
    strips.reduce(
      (sum, strip) => sum + (x >= strip.from && x < strip.to ? Math.min(...strip.vertical) : 0),
      0,
    );
  return Math.max(0, Math.min(...starts.map(pressureAt)));
}

function loadsOn({ section }: Ground, tiling: Tiling, from: number, to: number): GroundLoad[] {
  return sortedEntries(section.loads).flatMap(([, load]) =>
    groundLoads(load, tiling.frame, surfaceOf(tiling)).flatMap((each) => loadBetween(each, from, to)),
  );
}

function onSoils({ input: { options, soils }, tiling, reach, far, rise, tolerance }: Zone): Message[] {
  const outline: Point[] = [
    [2 * tolerance, tolerance],
    [reach, tolerance],
    [far, rise],
    [2 * tolerance, rise],
  ];
  const other = piecesWithin(tiling, outline).find(
    ({ material }) => !Object.hasOwn(soils, material),
  )?.material;
  if (other === undefined) return [];
  const text = `The slope holds "${other}", but is designed as if it were all "${options.material}". Place the layout, and check it in the section.`;
  return [
    warning(LEFT_OUT.soil, text, { related: [other, options.material].map((id) => ['materials', id]) }),
  ];
}

function onFoundation({ input: { options, soils, ground }, tiling, reach, tolerance }: Zone): Message[] {
  const depth = FOUNDATION_DEPTH * options.height;
  const under: Point[] = [
    [0, -depth],
    [reach, -depth],
    [reach, -tolerance / 10],
    [0, -tolerance / 10],
  ];
  const own = frictionOf(soils[options.material]!.strength);
  const weak = piecesWithin(tiling, under).find(({ material }) => {
    const strength = ground.materials[material]?.strength;
    return strength && material !== options.material && frictionOf(strength) < own;
  })?.material;
  if (weak === undefined) return [];
  const text = `The wedges take the foundation to be competent, but "${weak}" under the slope may be weaker than its soil. Place the layout, and check it in the section.`;
  return [warning(WEAK_FOUNDATION, text, { related: [['materials', weak]] })];
}

/** A strength that is not plain c′ and φ′ cannot be compared, and so counts as weak. */
function frictionOf(strength: Strength): number {
  if (cannotFail(strength)) return 90;
  return strength.model === 'mohr-coulomb' ? strength.frictionAngle : 0;
}

function onWater({
  input: { options, soils, ground },
  tiling,
  reach,
  far,
  rise,
  tolerance,
}: Zone): Message[] {
  const { waterTable, piezometricLines, headField } = ground.section;
  const waters = [...(waterTable ? [waterTable] : []), ...Object.values(piezometricLines)];
  const baseAt = (x: number): number => tolerance + (x > reach ? (rise * (x - reach)) / (far - reach) : 0);
  const isWet = waters.some(({ points }) => {
    const local: Profile = points.map((point) => tiling.frame.local(point)).sort((a, b) => a[0] - b[0]);
    return [0, reach, far, ...local.map(([x]) => x).filter((x) => x > 0 && x < far)].some(
      (x) => levelOf(local, x) > baseAt(x),
    );
  });
  const soil = soils[options.material]!;
  const text = 'There is water in the slope, but the two-part wedge reads only ru. Give the soil a ratio ru.';
  return ((isWet || headField) && !soil.porePressure) || soil.excessPorePressure
    ? [warning(LEFT_OUT.water, text)]
    : [];
}

function onLoads({ input, tiling, far, tolerance }: Zone, hasBank: boolean): Message[] {
  const acting = loadsOn(input.ground, tiling, 0, far);
  const strips = acting.filter((load) => load.kind === 'strip');
  const pressureOver = (x: number): number =>
    strips.reduce(
      (sum, { from, to, vertical }) => sum + (x >= from && x < to ? Math.max(...vertical) : 0),
      0,
    );
  const start = surchargeStart(input) - tolerance;
  const isCovered = strips.every(
    ({ from, outward }) =>
      pressureOver(from) <= (from >= start ? input.options.surcharge : 0) + 1e-6 && Math.max(...outward) <= 0,
  );
  if (isCovered && strips.length === acting.length && !hasBank) return [];
  const text = `The section has ${hasBank ? 'rising ground' : 'loads'} within reach of the wedges that the surcharge q does not cover. Place the layout, and check it in the section.`;
  return [warning(LEFT_OUT.loads, text)];
}

function onCode({ hasDesignCode, options }: ReinforcedSlopeInput): Message[] {
  const text =
    'The project’s design code is not applied to the wedges, and the soil’s strength has no factor of its own. Give it a design value, or a factor.';
  return hasDesignCode && options.frictionFactor === 1 && !options.backAnalysis
    ? [warning('code-not-applied', text)]
    : [];
}
