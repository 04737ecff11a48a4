import { distance, signedArea } from '@berm/drawing';
import { inspectGround, resolveGround } from '@berm/ground';
import { parseProject } from '@berm/project';
import {
  mapElements,
  type Mesh,
  shapeOf,
  sideOf,
} from '../../libs/analyses/src/finite-elements/mesh/mesh.ts';
import { boxOfTiling, meshSection } from '../../libs/analyses/src/finite-elements/mesh/mesh-section.ts';
import { areaOf } from '../../libs/analyses/src/finite-elements/mesh/relief.ts';

/** Meshes a section of a project file with about so many elements, following its water table. */
export function meshOf(file: object, sectionId: string, elements: number) {
  const { input: ground }: any = resolveGround(sectionId, parseProject(file));
  const { tiling } = inspectGround(ground);
  const size = Math.sqrt(areaOf(tiling) / (0.43 * elements));
  const table = ground.section.waterTable?.points.map((point) => tiling.frame.local(point));
  const mesh = meshSection(tiling, { sizeAt: () => size, lines: table ? [table] : [] });
  return { mesh, size, box: boxOfTiling(tiling), regions: Object.values<any>(ground.section.regions) };
}

/** What is wrong with a mesh as a cover of the regions that were drawn. `slack` is how far their corners may have been joined. */
export function meshFaults({ mesh, regions }: { mesh: Mesh; regions: any[] }, slack: number): string[] {
  const faults: string[] = [];
  const areas = mapElements(mesh, (element) => shapeOf(mesh, element).area);
  if (!areas.every((area) => area > 0)) faults.push('An element is flat or inside out.');

  for (const material of new Set(regions.map((region) => region.material))) {
    const polygons = regions.filter((region) => region.material === material).map(({ polygon }) => polygon);
    const drawn = polygons.reduce((sum, polygon) => sum + Math.abs(signedArea(polygon)), 0);
    const perimeter = polygons
      .flatMap((polygon) => polygon.map((corner, i) => distance(corner, polygon.at(i - 1))))
      .reduce((a, b) => a + b);
    const meshed = areas.reduce(
      (sum, area, element) => sum + (mesh.materials[element] === material ? area : 0),
      0,
    );
    if (!(Math.abs(meshed - drawn) <= slack * perimeter))
      faults.push(`${material} has ${meshed} m², not ${drawn}.`);
  }

  const isJoined = (twin: number, side: number) =>
    twin < 0 || String(sideOf(mesh, side).nodes) === String(sideOf(mesh, twin).nodes.toReversed());
  if (!mesh.twin.every(isJoined)) faults.push('Neighbours do not share their nodes.');
  // Euler's formula for one piece with no hole. There is a middle node for each edge.
  const edges = (3 * mesh.elementCount + mesh.outline.length) / 2;
  if (mesh.nodeCount - 2 * edges + mesh.elementCount !== 1) faults.push('The mesh has a hole or a crack.');
  return faults;
}

/** The least angle of each element, in degrees. */
export function leastAngles(mesh: Mesh): number[] {
  return mapElements(mesh, (element) => {
    const [, b, c] = [0, 1, 2]
      .map((side) => sideOf(mesh, 3 * element + side))
      .map(({ from, to }) => distance(from, to))
      .sort((x, y) => x - y);
    return (Math.asin(Math.min(1, (2 * shapeOf(mesh, element).area) / (b * c))) * 180) / Math.PI;
  });
}
