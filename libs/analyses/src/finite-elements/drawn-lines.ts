import type { FieldChange, Works } from '@berm/analysis';
import type { Point, Shape, ShapeRole } from '@berm/drawing';
import { type Path, sortedEntries } from '@berm/fields';
import { roundTo } from '@berm/numerics';
import type { MeshOptions } from './mesh/mesh-schema.ts';

/** A line that an analysis adds to its section, with the keys under which it holds the points. */
export interface DrawnLine {
  readonly path: Path;
  readonly title: string;
  readonly role: ShapeRole;
  readonly points: readonly Point[];
  readonly enabled: boolean;
}

/** Lets the editor draw the lines, drag their points, and mirror them with the section. */
export function worksOfLines(title: string, lines: readonly DrawnLine[]): Works {
  const moved = (line: DrawnLine, move: (point: Point, index: number) => Point): FieldChange => ({
    path: [...line.path, 'points'],
    value: line.points.map((point, index) => move(point, index).map((each) => roundTo(each, 6))),
  });
  const inUse = lines.filter(({ enabled, points }) => enabled && points.length > 0);
  return {
    title,
    outline: [],
    shapes: inUse.map(({ role, points, title: tip }): Shape =>
      points.length > 1
        ? { shape: 'polyline', role, points, tip }
        : { shape: 'marker', role, at: points[0]! },
    ),
    dimensions: [],
    grips: inUse.flatMap((line) =>
      line.points.map((at, rank) => ({
        name: [...line.path, rank].join(' '),
        at,
        move: (to: Point) => [moved(line, (point, index) => (index === rank ? to : point))],
      })),
    ),
    shift: (dx, dy) => lines.map((line) => moved(line, ([x, y]) => [x + dx, y + dy])),
    mirror: (turn) => lines.map((line) => moved(line, ([x, y]) => [turn(x), y])),
  };
}

export function refinementLines({ refinements }: MeshOptions): DrawnLine[] {
  return sortedEntries(refinements).map(([id, { points, enabled }]) => ({
    path: ['mesh', 'refinements', id],
    title: 'Refinement',
    role: 'hidden',
    points,
    enabled,
  }));
}
