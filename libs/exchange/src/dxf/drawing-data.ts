import type { Point } from '@berm/drawing';
import { parseProject, type ProjectFile } from '@berm/project';
import * as z from 'zod';

/** The name under which a DXF holds Berm's extended data. */
export const APPLICATION = 'BERM';

/** The layers whose lines only picture what the data holds. */
export const PICTURED_LAYERS = {
  loads: 'LOADS',
  supports: 'SUPPORTS',
  works: 'STABILISING WORKS',
  piezometers: 'PIEZOMETERS',
  piezometricLines: 'PIEZOMETRIC LINES',
  weakLines: 'WEAK LINES',
  tensionCrack: 'TENSION CRACK',
  /** One line, which moves if the whole drawing is moved or scaled. */
  datum: 'BERM DATUM',
} as const;

const dataSchema = z.object({
  version: z.literal(1),
  section: z.string(),
  /** The material of each layer of regions. */
  soils: z.record(z.string(), z.string()),
  /** `fingerprint` of the pictured layers. */
  pictured: z.tuple([z.number(), z.number(), z.number()]),
  /** The section, less its regions and water table's points, with all that its analyses read. */
  model: z.unknown(),
});

/** What lines cannot say, kept in a drawing so that it comes back as the same model. */
export type DrawingData = Omit<z.output<typeof dataSchema>, 'model'> & { readonly model: ProjectFile };

/** The number of points, and the sums of their coordinates in metres. */
export function fingerprint(points: readonly Point[]): [number, number, number] {
  const sum = (axis: number): number => points.reduce((total, point) => total + point[axis]!, 0);
  return [points.length, sum(0), sum(1)];
}

/** As printable ASCII with no space, caret or backslash, since CAD programs alter those. */
export function encodeData(data: DrawingData): string {
  return JSON.stringify(data).replace(
    /[^!-~]|[\\^~%]/g,
    (sign) => `~${sign.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Gives nothing for data that is damaged, or from a newer Berm. */
export function decodeData(text: string): DrawingData | undefined {
  try {
    const json = text.replace(/~([\da-f]{4})/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
    const data = dataSchema.parse(JSON.parse(json));
    return Object.hasOwn(parseProject(data.model).sections, data.section) ? (data as DrawingData) : undefined;
  } catch {
    return undefined;
  }
}
