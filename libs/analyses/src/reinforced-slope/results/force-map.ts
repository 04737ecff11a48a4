import type { Works } from '@berm/analysis';
import type { OverlayFigure } from '@berm/drawing';
import { clamp, roundTo } from '@berm/numerics';
import { focusOn } from '../../works-figures.ts';
import type { SlopeDesign } from '../design-slope.ts';
import { slopeFrame } from '../face-works.ts';
import { criticalMechanism, EFFORT, isPressed } from '../wedge/search-mechanisms.ts';

/** Along the longer side of the map. */
const CELLS = 56;

/**
 * The greatest T for a heel in each cell. Cells that need no force are blank, so the edge of the colours is the line
 * T = 0. The cell that holds the lowest layer shows sliding on it.
 */
export function forceMap({ lower, input: { options } }: SlopeDesign, works: Works): OverlayFigure[] {
  if (!lower) return [];
  const { slope, tMax, tOb } = lower;
  const frame = slopeFrame(options);
  const base = Math.max(tOb?.x ?? 0, 2 * tMax.x, slope.crestX);
  // Raised heels need force as far as a plane at φ′ from the toe, which can be too far to show.
  const width = clamp(slope.problem.height / slope.tanFriction, 1.15 * base, 2 * base);
  const [bottom, top] = [-width * slope.tanDip, slope.groundAt(width)];
  const cellSize = Math.max(width, top - bottom) / CELLS;
  const [columns, below] = [Math.ceil(width / cellSize), Math.ceil(-bottom / cellSize)];
  const rows = below + Math.ceil(top / cellSize);

  const values: (number | null)[] = [];
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const x = ((frame.sign === 1 ? column : columns - 1 - column) + 0.5) * cellSize;
      const y = (row - below + 0.5) * cellSize;
      const overBase = y + x * slope.tanDip;
      let force = 0;
      if (overBase >= 0 && y < slope.groundAt(x)) {
        if (overBase < cellSize) slope.placeHeel(x, 0);
        else slope.setHeel(x, y, false);
        if (isPressed(slope)) force = criticalMechanism(slope, EFFORT.rough).force;
      }
      values.push(force > 0 ? roundTo(force, 2) : null);
    }
  }
  const corners = [frame.world(0, -below * cellSize), frame.world(columns * cellSize, top)] as const;
  return [
    {
      kind: 'overlay',
      id: 'force-map',
      title: 'Required force, by the place of the heel',
      section: options.section,
      shown: false,
      // It runs downward, since the greatest force is the dangerous one.
      scale: { title: 'Required force T, in kN/m', min: tMax.force, max: 0 },
      focus: focusOn(works, corners),
      shapes: [
        {
          shape: 'raster',
          origin: [Math.min(corners[0][0], corners[1][0]), corners[0][1]],
          cellSize,
          columns,
          values,
        },
      ],
    },
  ];
}
