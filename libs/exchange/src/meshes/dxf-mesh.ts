import { UNIT_CODES } from '../dxf/dxf-linework.ts';
import type { DxfDrawing, Placed } from '../dxf/read-dxf.ts';
import { apply } from '../dxf/transform.ts';
import type { Face, MeshFile } from './mesh-file.ts';

/** Of a polyface's VERTEX records, those with this flag are points and the rest are faces. */
const IS_POINT = 64;

/** The 3DFACEs and polyface meshes of a drawing, as one surface for each layer. */
export function dxfMesh({ faceLayers, unitCode }: DxfDrawing): MeshFile {
  const surfaces = [...faceLayers].map(([name, entities]) => ({ name, faces: entities.flatMap(facesOf) }));
  if (surfaces.length > 1)
    surfaces.push({ name: 'All layers together', faces: surfaces.flatMap(({ faces }) => faces) });
  return { surfaces, unit: UNIT_CODES[unitCode], isZUp: true };
}

function facesOf({ entity, placement }: Placed): Face[] {
  if (entity.type === '3DFACE') {
    const codes = entity.codes.includes(13) ? [10, 11, 12, 13] : [10, 11, 12];
    if (!codes.every((code) => entity.codes.includes(code) && entity.codes.includes(code + 10)))
      throw entity.fault('lacks a corner');
    return [codes.map((code) => apply(placement, entity.vector(code)))];
  }
  const points = entity.parts
    .filter((part) => part.number(70) & IS_POINT)
    .map((part) => apply(placement, part.vector(10)));
  return entity.parts
    .filter((part) => !(part.number(70) & IS_POINT))
    .map((face) =>
      // A negative number only hides the edge that starts there.
      [71, 72, 73, 74]
        .map((code) => Math.abs(face.number(code)))
        .filter((number) => number !== 0)
        .map((number) => {
          const point = points[number - 1];
          if (!point) throw face.fault(`names point ${number} of a mesh that has ${points.length}`);
          return point;
        }),
    );
}
