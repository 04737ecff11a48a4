import type { ChartFigure, DetailFigure, FreeBodyFigure, OverlayFigure } from '@berm/drawing';
import { parseProject, type ProjectFile } from '@berm/project';
import type { UnitSystem } from '@berm/units';
import { sectionData } from '../dxf/section-data.ts';
import { writeDxf } from '../dxf/write-dxf.ts';
import { chartScene } from './chart-scene.ts';
import { detailScene } from './detail-scene.ts';
import { type Brush, paintScene, PNG_DENSITY } from './paint-scene.ts';
import { withResolution } from './png-resolution.ts';
import type { Scene } from './scene.ts';
import { sectionScene } from './section-scene.ts';
import { writeSvg } from './write-svg.ts';

export const FIGURE_FORMATS = { svg: 'image/svg+xml', png: 'image/png', dxf: 'image/vnd.dxf' } as const;

export type FigureFormat = keyof typeof FIGURE_FORMATS;

/** What fits within the margins of A4 or Letter on its side. CSS pixels. */
const SHEET = { width: 980, mostHeight: 600 };

export type Subject =
  | { readonly chart: ChartFigure }
  | { readonly detail: DetailFigure }
  | {
      readonly sectionId: string;
      readonly title?: string;
      readonly overlays: readonly OverlayFigure[];
      readonly bodies?: FreeBodyFigure;
    };

export interface FigureExport {
  readonly file: ProjectFile;
  readonly subject: Subject;
  readonly system: UnitSystem;
  /** Lines that say which project and state it is of. */
  readonly caption: readonly string[];
}

/** Paints on a canvas of a size in pixels, and encodes it as PNG. */
export type Rasteriser = (
  width: number,
  height: number,
  paint: (brush: Brush) => void,
) => Promise<Uint8Array>;

export async function exportFigure(
  { file, subject, system, caption }: FigureExport,
  format: FigureFormat,
  rasterise: Rasteriser,
): Promise<Uint8Array<ArrayBuffer>> {
  const scene =
    'chart' in subject
      ? chartScene(subject.chart, system, SHEET.width, 440, caption)
      : 'detail' in subject
        ? detailScene(subject.detail, system, SHEET.width, SHEET.mostHeight, caption)
        : sectionScene({ ...subject, ...SHEET, project: parseProject(file), system, caption });
  if (format === 'png') return writePng(scene, rasterise);
  const text =
    format === 'svg'
      ? writeSvg(scene)
      : writeDxf(scene, system, 'sectionId' in subject ? sectionData(file, subject.sectionId) : undefined);
  return new TextEncoder().encode(text);
}

export async function writePng(scene: Scene, rasterise: Rasteriser): Promise<Uint8Array<ArrayBuffer>> {
  const [width, height] = [scene.width, scene.height].map((size) => Math.ceil(PNG_DENSITY * size));
  return withResolution(await rasterise(width!, height!, (brush) => paintScene(brush, scene)));
}
