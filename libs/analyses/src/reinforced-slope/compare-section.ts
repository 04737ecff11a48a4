import { hasErrors, type Message, warning } from '@berm/analysis';
import { levelOf, nearestOnLine, type Point, stretchOf } from '@berm/drawing';
import { sortedEntries } from '@berm/fields';
import {
  groundLoads,
  inspectGround,
  loadBetween,
  piecesWithin,
  reframeTiling,
  surfaceOf,
} from '@berm/ground';
import { faceLine, slopeFrame } from './face-works.ts';
import type { ReinforcedSlopeInput } from './reinforced-slope-input.ts';

/** The drawn ground may stray from the designed slope by this share of its height. */
const STRAY = 0.01;

export const GROUND_DIFFERS = 'ground-differs';
/** The codes that say that the slope holds something which the two-part wedge leaves out. */
export const LEFT_OUT = { soil: 'other-soil-in-slope', water: 'water-left-out', loads: 'loads-left-out' };

/**
 * The design takes its slope, soil, water and surcharge from its own fields. This says where the section holds
 * something else, as far as `reach` from the toe.
 */
export function compareSection({ ground, options, soils }: ReinforcedSlopeInput, reach: number): Message[] {
  const { messages, tiling: drawn } = inspectGround(ground);
  if (!drawn || hasErrors(messages))
    return [warning(GROUND_DIFFERS, 'The section has errors, so the design could not be compared with it.')];
  const frame = slopeFrame(options);
  const tiling = reframeTiling(drawn, frame);
  const surface = surfaceOf(tiling);
  const face = faceLine(options);
  const [endX, endY] = face.at(-1)!;
  const isEndless = options.upperSlope !== undefined && options.upperSlope.height === undefined;
  const far = Math.min(isEndless ? endX : Math.max(reach, endX + options.height / 2), surface.at(-1)![0]);
  const line: Point[] = isEndless || far <= endX ? face : [...face, [far, endY]];
  const tolerance = STRAY * options.height;
  const found: Message[] = [];

  const stray =
    face.slice(0, isEndless ? 2 : 3).find((point) => !nearestOnLine(point, surface, false, tolerance)) ??
    stretchOf(surface, tolerance, far).find((point) => !nearestOnLine(point, line, false, tolerance));
  if (stray) {
    const text =
      'The ground that is drawn is not the slope that is designed. Drag the toe and the crest onto it, give it an upper slope, or redraw it.';
    return [warning(GROUND_DIFFERS, text, { at: frame.world(...stray) })];
  }

  const zone: Point[] = [
    [2 * tolerance, tolerance],
    [far, tolerance],
    [far, endY],
    [2 * tolerance, endY],
  ];
  const other = piecesWithin(tiling, zone).find(({ material }) => !Object.hasOwn(soils, material))?.material;
  if (other !== undefined) {
    const text = `The slope holds "${other}", but is designed as if it were all "${options.material}". Place the layout, and check it in the section.`;
    found.push(
      warning(LEFT_OUT.soil, text, {
        related: [
          ['materials', other],
          ['materials', options.material],
        ],
      }),
    );
  }

  const { waterTable, piezometricLines, headField, loads } = ground.section;
  const waters = [...(waterTable ? [waterTable] : []), ...Object.values(piezometricLines)];
  const isWet = waters.some(({ points }) => {
    const local = points.map((point) => frame.local(point)).sort((a, b) => a[0] - b[0]);
    return [0, far, ...local.map(([x]) => x).filter((x) => x > 0 && x < far)].some(
      (x) => levelOf(local, x) > tolerance,
    );
  });
  const soil = soils[options.material]!;
  if (((isWet || headField) && !soil.porePressure) || soil.excessPorePressure)
    found.push(
      warning(
        LEFT_OUT.water,
        'There is water in the slope, but the two-part wedge reads only ru. Give the soil a ratio ru.',
      ),
    );

  const acting = sortedEntries(loads).flatMap(([, load]) =>
    groundLoads(load, frame, surface).flatMap((each) => loadBetween(each, 0, far)),
  );
  const strips = acting.filter((load) => load.kind === 'strip');
  const pressureOver = (x: number): number =>
    strips.reduce(
      (sum, { from, to, vertical }) => sum + (x >= from && x < to ? Math.max(...vertical) : 0),
      0,
    );
  const isCovered = strips.every(
    ({ from, outward }) => pressureOver(from) <= options.surcharge + 1e-6 && Math.max(...outward) <= 0,
  );
  if (!isCovered || strips.length < acting.length)
    found.push(
      warning(
        LEFT_OUT.loads,
        'The section has loads on the slope that the surcharge q does not cover. Raise q, or place the layout and check it in the section.',
      ),
    );
  return found;
}
