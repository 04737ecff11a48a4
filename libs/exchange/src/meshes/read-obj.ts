import { quoted } from '@berm/units';
import type { Vector } from '../dxf/records.ts';
import { ImportError } from '../importing/findings.ts';
import type { Face, MeshFile } from './mesh-file.ts';

/**
 * The faces of a Wavefront OBJ, as one surface for each object. It states neither its unit nor which way is up.
 *
 * @throws ImportError
 */
export function readObj(text: string): MeshFile {
  const vertices: Vector[] = [];
  const surfaces = [{ name: 'Surface', faces: [] as Face[] }];
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    const [keyword, ...words] = line.split('#', 1)[0]!.trim().split(/\s+/);
    const fault = (what: string): ImportError =>
      new ImportError(`Line ${index + 1} has ${quoted(line.trim())} where ${what} belong.`);
    if (keyword === 'o') surfaces.push({ name: words.join(' ') || 'Surface', faces: [] });
    else if (keyword === 'v') {
      const vertex: Vector = [Number(words[0]), Number(words[1]), Number(words[2])];
      if (!vertex.every(Number.isFinite)) throw fault('x, y and z');
      vertices.push(vertex);
    } else if (keyword === 'f') {
      // A corner is `vertex/texture/normal`, and a negative number counts back from the latest vertex.
      const corners = words
        .map((word) => Number(word.split('/', 1)[0]))
        .map((number) => vertices[number < 0 ? vertices.length + number : number - 1]);
      if (corners.length < 3 || corners.includes(undefined))
        throw fault('the numbers of three earlier vertices');
      surfaces.at(-1)!.faces.push(corners as Vector[]);
    }
  }
  const filled = surfaces.filter(({ faces }) => faces.length > 0);
  if (filled.length === 0) throw new ImportError('The OBJ has no faces. Export it as a mesh.');
  return { surfaces: filled, isZUp: false };
}
