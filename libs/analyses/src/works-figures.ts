import type { Works } from '@berm/analysis';
import { boxOf, type OverlayFigure, type Point, pointsOf } from '@berm/drawing';

/** The margins of a close view, beside and over it, as shares of the structure's height. */
const MARGINS = { beside: 0.3, over: 0.1 };

/** A structure and its dimensions. A result holds these too, for where there is no model to draw them from. */
export function worksFigures(works: Works, section: string): OverlayFigure[] {
  const common = { kind: 'overlay', section, shown: true } as const;
  return [
    {
      ...common,
      id: 'works',
      title: works.title,
      shapes: works.shapes,
      backdrop: 'works',
      focus: focusOn(works, []),
    },
    {
      ...common,
      id: 'dimensions',
      title: 'Dimensions',
      shapes: works.dimensions,
      focus: focusOn(works, pointsOf(works.dimensions)),
    },
  ];
}

/** A view of a structure and some points by it. */
export function focusOn(works: Works, points: readonly Point[]): OverlayFigure['focus'] {
  const body = boxOf(works.outline);
  if (!body) return undefined;
  const { left, right, bottom, top } = boxOf([
    ...works.outline,
    ...(works.room ?? []),
    ...pointsOf(works.shapes),
    ...points,
  ])!;
  const [beside, over] = [MARGINS.beside, MARGINS.over].map((share) => share * (body.top - body.bottom)) as [
    number,
    number,
  ];
  return { left: left - beside, right: right + beside, bottom: bottom - over, top: top + over };
}
