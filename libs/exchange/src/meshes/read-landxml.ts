import { quoted } from '@berm/units';
import type { Vector } from '../dxf/records.ts';
import type { DrawingUnit } from '../importing/choices.ts';
import { ImportError } from '../importing/findings.ts';
import type { MeshFile, MeshSurface } from './mesh-file.ts';
import { Parser } from './saxen.js';

const UNITS = new Map<string | undefined, DrawingUnit>([
  ['meter', 'm'],
  ['centimeter', 'cm'],
  ['millimeter', 'mm'],
  ['foot', 'ft'],
  ['feet', 'ft'],
  ['ussurveyfoot', 'us-ft'],
  ['inch', 'in'],
]);

interface Written {
  readonly name: string;
  readonly points: { readonly id: string; readonly text: string }[];
  readonly faces: string[];
  invisible: number;
}

/**
 * The surfaces of a LandXML file that have faces. A point is northing, easting and elevation, in that order, and a
 * face with `i="1"` only fills a hole or a bay.
 *
 * @throws ImportError
 */
export function readLandXml(xml: string): MeshFile {
  const written: Written[] = [];
  let units: Record<string, string> | undefined;
  let attributes: Record<string, string> = {};
  let text = '';

  const parser = new Parser();
  parser.on('openTag', (tag, attributesOf, decode) => {
    const name = localName(tag);
    text = '';
    if (name === 'Metric' || name === 'Imperial') units ??= attributesOf();
    else if (name === 'P' || name === 'F') attributes = attributesOf();
    else if (name === 'Surface') {
      const title = decode(attributesOf().name ?? '').trim() || `Surface ${written.length + 1}`;
      written.push({ name: title, points: [], faces: [], invisible: 0 });
    }
  });
  parser.on('text', (more) => (text += more));
  parser.on('cdata', (more) => (text += more));
  parser.on('closeTag', (tag) => {
    const [name, surface] = [localName(tag), written.at(-1)];
    if (!surface) return;
    if (name === 'P') surface.points.push({ id: attributes.id?.trim() ?? '', text: text.trim() });
    else if (name === 'F' && ['1', 'true'].includes(attributes.i?.trim() ?? '')) surface.invisible++;
    else if (name === 'F') surface.faces.push(text.trim());
  });
  parser.on('error', (error, context) => {
    throw new ImportError(
      `The LandXML is damaged or cut short at line ${context().line + 1}: ${error.message}. Get a new copy.`,
    );
  });
  parser.parse(xml.trim());

  const surfaces = written.filter(({ faces }) => faces.length > 0).map(surfaceOf);
  if (surfaces.length === 0)
    throw new ImportError('The LandXML has no surface with visible faces. Export it with points and faces.');
  const levelUnit = UNITS.get(units?.elevationUnit?.toLowerCase());
  const isKnown = levelUnit !== undefined || units?.elevationUnit === undefined;
  const unit = isKnown ? UNITS.get(units?.linearUnit?.toLowerCase()) : undefined;
  return { surfaces, unit, levelUnit, isZUp: true };
}

function localName(tag: string): string {
  return tag.slice(tag.indexOf(':') + 1);
}

function surfaceOf({ name, points, faces, invisible }: Written): MeshSurface {
  const fault = (cause: string): ImportError => new ImportError(`In the surface ${quoted(name)}, ${cause}.`);
  const byId = new Map<string, Vector>();
  for (const { id, text } of points) {
    const numbers = text.split(/\s+/).map(Number);
    if (numbers.length !== 3 || !numbers.every(Number.isFinite))
      throw fault(`point ${quoted(id)} has ${quoted(text)} where a northing, an easting and a level belong`);
    if (byId.has(id)) throw fault(`two points have the id ${quoted(id)}`);
    byId.set(id, [numbers[1]!, numbers[0]!, numbers[2]!]);
  }
  const cornersOf = (face: string): Vector[] => {
    const corners = face.split(/\s+/).map((id) => byId.get(id));
    if (corners.length < 3 || corners.includes(undefined))
      throw fault(`the face ${quoted(face)} does not name three of its points`);
    return corners as Vector[];
  };
  return { name, faces: faces.map(cornersOf), invisible };
}
