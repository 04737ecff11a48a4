import type { LiveEditor } from '$lib/live/live-editor.svelte.ts';
import { saveFile } from '$lib/ui/save-file.ts';
import { display } from '$lib/units/display.svelte.ts';
import type { Table } from '@berm/analysis';
import {
  exportFigure,
  exportTables,
  FIGURE_FORMATS,
  type FigureFormat,
  type Rasteriser,
  type Subject,
  TABLE_FORMATS,
  type TableFormat,
} from '@berm/exchange';
import { labelOf, sheetRows } from '@berm/presentation';
import { modelHash } from '@berm/project';

const rasterise: Rasteriser = async (width, height, paint) => {
  const canvas = new OffscreenCanvas(width, height);
  paint(canvas.getContext('2d')!);
  return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
};

export async function saveFigure(editor: LiveEditor, subject: Subject, format: FigureFormat): Promise<void> {
  const { file } = editor;
  const caption = [labelOf(file, []), stampOf(editor)];
  const content = await exportFigure({ file, subject, system: display.system, caption }, format, rasterise);
  const title =
    'sectionId' in subject
      ? labelOf(file, ['sections', subject.sectionId])
      : ('chart' in subject ? subject.chart : subject.detail).title;
  saveFile(`${caption[0]} - ${title}.${format}`, new Blob([content], { type: FIGURE_FORMATS[format] }));
}

export async function saveTables(
  { file }: LiveEditor,
  tables: readonly Table[],
  format: TableFormat,
): Promise<void> {
  const sheets = tables.map((table) => ({
    title: table.title,
    rows: sheetRows(file, table, display.system),
  }));
  const content = await exportTables(sheets, format);
  saveFile(
    `${labelOf(file, [])} - ${tables[0]!.title}.${format}`,
    new Blob([content], { type: TABLE_FORMATS[format] }),
  );
}

/** Only a revision that is open as such has the results that were approved. */
function stampOf({ file, past, record }: LiveEditor): string {
  const revision = past.state && record.revisions.find(({ id }) => id === past.wanted?.revisionId);
  if (!revision) return `Draft, not approved. Model ${modelHash(file).slice(0, 12)}.`;
  return `${revision.status === 'approved' ? 'Approved' : 'Draft, not approved'}. Hash ${revision.hash.slice(0, 12)}. Revision ${revision.name}.`;
}
