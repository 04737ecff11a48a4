import type { BodyForce, FreeBody, FreeBodyFigure } from '@berm/drawing';
import type { Frame } from '@berm/ground';
import type { LoadStage } from '../engine/slice-engine.ts';
import { drawnPoint, rounded } from './figure-points.ts';
import type { SolvedSide, SolvedSlice, SolvedSurface } from './solved-surface.ts';

/** Each kind of load is drawn on its line of action, as near as may be to the part of the slice that it acts on. */
const LOADS: readonly {
  stage: LoadStage;
  title: string;
  symbol: string;
  near: 'centroid' | 'top' | 'base';
}[] = [
  { stage: 'weight', title: 'Weight', symbol: 'W', near: 'centroid' },
  { stage: 'earthquake', title: 'Earthquake', symbol: 'kW', near: 'centroid' },
  { stage: 'pond', title: 'Standing water', symbol: 'Pw', near: 'top' },
  { stage: 'crack', title: 'Water in the crack', symbol: 'Pc', near: 'base' },
  { stage: 'loads', title: 'Loads', symbol: 'Q', near: 'top' },
  { stage: 'supports', title: 'Supports', symbol: 'T', near: 'base' },
];

/** Every slice with the forces on it, which close its force polygon. */
export function freeBodies({ engine, slices, sides }: SolvedSurface): FreeBodyFigure[] {
  if (slices.length === 0) return [];
  const { compiled, ground } = engine.section;
  const bodies = slices.map((slice, i) =>
    freeBody(compiled.frame, `Slice ${i + 1}`, slice, sides[i]!, sides[i + 1]!),
  );
  return [{ kind: 'free-bodies', id: 'slices', title: 'Slices', section: ground.sectionId, bodies }];
}

function freeBody(
  frame: Frame,
  title: string,
  slice: SolvedSlice,
  toe: SolvedSide,
  crest: SolvedSide,
): FreeBody {
  const forces: BodyForce[] = [];
  const add = (name: string, symbol: string, x: number, y: number, fx: number, fy: number): void => {
    if (Math.abs(fx) + Math.abs(fy) < 1e-4) return;
    forces.push({
      title: name,
      symbol,
      at: drawnPoint(frame, x, y),
      force: [rounded(frame.sign * fx), rounded(fy)],
    });
  };

  const heights = {
    base: 0,
    centroid: slice.centroidY - slice.y,
    top: (slice.topLeft + slice.topRight) / 2 - slice.y,
  };
  for (const { stage, title: name, symbol, near } of LOADS) {
    const { horizontal: fx, vertical, moment } = slice.loads[stage];
    const fy = -vertical;
    const shift = (moment + heights[near] * fx) / (fx * fx + fy * fy);
    add(name, symbol, slice.x + shift * fy, slice.y + heights[near] - shift * fx, fx, fy);
  }

  add('Normal force, crest side', 'Ec', crest.x, thrustLevel(crest), -crest.normal, 0);
  add('Shear, crest side', 'Xc', crest.x, thrustLevel(crest), 0, -crest.shear);
  const cos = slice.width / slice.length;
  const sin = slice.slope * cos;
  const uplift = slice.normal - slice.effectiveNormal;
  add('Shear on the base', 'S', slice.x, slice.y, slice.shear * cos, slice.shear * sin);
  add(
    'Effective normal force',
    'N′',
    slice.x,
    slice.y,
    -slice.effectiveNormal * sin,
    slice.effectiveNormal * cos,
  );
  add('Pore water on the base', 'U', slice.x, slice.y, -uplift * sin, uplift * cos);
  add('Normal force, toe side', 'Et', toe.x, thrustLevel(toe), toe.normal, 0);
  add('Shear, toe side', 'Xt', toe.x, thrustLevel(toe), 0, toe.shear);

  const outline = [
    drawnPoint(frame, toe.x, toe.y),
    drawnPoint(frame, crest.x, crest.y),
    drawnPoint(frame, crest.x, slice.topRight),
    drawnPoint(frame, toe.x, slice.topLeft),
  ];
  return { title, outline, forces };
}

/** A force whose line of action is unknown, or off the side, is drawn at the lower third. */
function thrustLevel({ y, height, thrustHeight }: SolvedSide): number {
  return y + (thrustHeight >= 0 && thrustHeight <= height ? thrustHeight : height / 3);
}
