import { type DxfDrawing, readDxf } from '../dxf/read-dxf.ts';
import type { MeshFile } from '../meshes/mesh-file.ts';
import { readLandXml } from '../meshes/read-landxml.ts';
import { readObj } from '../meshes/read-obj.ts';
import { readWorkbook, type Worksheet } from '../tables/read-workbook.ts';
import { IMPORT_LIMITS } from './choices.ts';
import { decodeLegacy } from './decode-legacy.ts';
import { ImportError } from './findings.ts';

/** A file, read as far as it can be before any choice is made. */
export type ImportSource = { readonly name: string; readonly assumedEncoding?: string } & (
  | { readonly kind: 'drawing'; readonly drawing: DxfDrawing }
  | { readonly kind: 'mesh'; readonly mesh: MeshFile }
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'workbook'; readonly sheets: readonly Worksheet[] }
);

const REFUSED: readonly (readonly [RegExp, string])[] = [
  [/^AC10\d\d/, 'This is a DWG. Save it from your CAD program as an ASCII DXF.'],
  [/^AutoCAD Binary DXF/, 'This is a binary DXF. Save it again as an ASCII DXF.'],
  [
    /^\xd0\xcf/,
    'This is an old or password-protected Office file. Save it as XLSX or CSV, with no password.',
  ],
  [/^%PDF/, 'This is a PDF. Ask for the drawing as a DXF, or trace a picture of it as a background image.'],
  [/^(\x89PNG|\xff\xd8\xff)/, 'This is a picture. Add it to a section as a background image, and trace it.'],
];
const DXF_START = /^\s*(999\s*[\r\n][^\r\n]*\s+)*0+\s*[\r\n]\s*SECTION\s/i;
const LANDXML_ROOT = /<(\w+:)?LandXML[\s>]/;
const OBJ_VERTEX = /^v([ \t]+-?[\d.]+(e[-+]?\d+)?){3}/im;
const OBJ_FACE = /^f([ \t]+-?\d[-\d/]*){3}/m;

/**
 * Tells what a file is from its content, whatever its name, and reads it.
 *
 * @throws ImportError
 */
export async function readSource(bytes: Uint8Array, name: string): Promise<ImportSource> {
  refuseOversized(bytes.length);
  const start = String.fromCharCode(...bytes.subarray(0, 20));
  const refusal = REFUSED.find(([mark]) => mark.test(start));
  if (refusal) throw new ImportError(refusal[1]);
  if (/\.(stl|ply)$/i.test(name))
    throw new ImportError('Berm does not read STL or PLY. Save the surface as LandXML, DXF or OBJ.');
  if (start.startsWith('PK\x03\x04')) return { name, kind: 'workbook', sheets: await readWorkbook(bytes) };

  const { text, assumed: assumedEncoding } = decodeLegacy(bytes);
  if (text.trim() === '') throw new ImportError('The file is empty.');
  if (/^\s*\{\s*"/.test(text)) throw new ImportError('This is JSON. A project file is opened, not imported.');
  if (DXF_START.test(text.slice(0, 4000)) || /\.dxf$/i.test(name))
    return { name, kind: 'drawing', drawing: readDxf(text) };
  if (LANDXML_ROOT.test(text.slice(0, 4000))) return { name, kind: 'mesh', mesh: readLandXml(text) };
  if (/^\s*<\?xml/.test(text))
    throw new ImportError(
      'This is XML, but not LandXML. Save a surface as LandXML, or a table as XLSX or CSV.',
    );
  if (OBJ_VERTEX.test(text) && (OBJ_FACE.test(text) || /\.obj$/i.test(name)))
    return { name, kind: 'mesh', mesh: readObj(text) };
  return { name, assumedEncoding, kind: 'text', text };
}

export function refuseOversized(bytes: number): void {
  if (bytes <= IMPORT_LIMITS.fileBytes) return;
  const limit = IMPORT_LIMITS.fileBytes / 2 ** 20;
  throw new ImportError(
    `The file is larger than ${limit} MB, the most that Berm imports. Save just the section, or crop the surface.`,
  );
}
