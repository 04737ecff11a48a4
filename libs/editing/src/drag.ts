import { sectionOf } from '@berm/analyses';
import { nearestOnLine, type Point } from '@berm/drawing';
import { entityOf, type Path } from '@berm/fields';
import { JOIN_DISTANCE } from '@berm/ground';
import { isEqual, type Project } from '@berm/project';
import { type Edit, EditError } from './edit.ts';
import { type Part, sectionParts } from './section-parts.ts';
import { deleteSharedVertex, meet, moveSharedVertex } from './shared-vertices.ts';
import { moveLineVertexStraight, moveVertexStraight } from './straight-runs.ts';

/**
 * A drag names what it holds by position, not by index, so it stays true while colleagues insert and delete
 * other vertices. It is small enough to travel with presence, however much it moves.
 */
export interface Drag {
  readonly path: Path;
  /** `vertex`; `edge`, for a new vertex; `whole`, from the first point of the outline; or the name of a grip. */
  readonly handle: string;
  readonly from: Point;
  readonly to: Point;
  /** Whether the straight runs that leave a vertex stay straight. */
  readonly straight?: boolean | undefined;
}

/** What a drag does to the model as it is now: nothing, if what it held has since moved or gone. */
export function dragEdits(project: Project, { path, handle, from, to, straight }: Drag): Edit[] {
  const part = partAt(project, path);
  if (!part) return [];
  const { outline, listPath } = part;

  if (handle === 'whole') {
    const isHeld = outline[0] !== undefined && meet(outline[0], from);
    return (isHeld && part.shift?.(to[0] - from[0], to[1] - from[1])) || [];
  }
  if (handle !== 'vertex' && handle !== 'edge') {
    return part.grips.find(({ name, at }) => name === handle && meet(at, from))?.move(to) ?? [];
  }

  const index =
    handle === 'vertex'
      ? outline.findIndex((vertex) => meet(vertex, from))
      : (nearestOnLine(from, outline, part.closed, JOIN_DISTANCE)?.index ?? -1);
  if (!listPath || index < 0) return [];
  const keepsRuns = straight && handle === 'vertex';
  const move = keepsRuns ? moveVertexStraight : moveSharedVertex;
  if (part.closed) return inRegions(path, move(project.sections[path[1]!]!.regions, from, to));
  if (keepsRuns) return moveLineVertexStraight(listPath, outline, index, to);
  return handle === 'vertex'
    ? [{ path: [...listPath, index], value: to }]
    : [{ path: listPath, value: outline.toSpliced(index + 1, 0, to) }];
}

export function deleteVertex(project: Project, path: Path, at: Point): Edit[] {
  const part = partAt(project, path);
  const index = part?.outline.findIndex((vertex) => meet(vertex, at)) ?? -1;
  if (!part?.listPath || index < 0) return [];
  if (part.closed) return inRegions(path, deleteSharedVertex(project.sections[path[1]!]!.regions, at));
  if (part.outline.length <= 2) throw new EditError('A line needs two points. Delete the line instead.');
  return [{ path: part.listPath, value: part.outline.toSpliced(index, 1) }];
}

/** Completes the paths of edits that start at a region's id. `within` is any path in their section. */
export function inRegions(within: Path, edits: readonly Edit[]): Edit[] {
  return edits.map(({ path, value }) => ({ path: [...within.slice(0, 2), 'regions', ...path], value }));
}

function partAt(project: Project, path: Path): Part | undefined {
  const id = String(path[1]);
  const parts =
    path[0] === 'analyses'
      ? sectionParts(project, sectionOf(entityOf(project.analyses, id)) ?? '', id)
      : sectionParts(project, id);
  return parts.find((part) => isEqual(part.path, path));
}
