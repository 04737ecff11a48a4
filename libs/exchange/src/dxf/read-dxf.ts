import { quoted } from '@berm/units';
import { IMPORT_LIMITS } from '../importing/choices.ts';
import { counted, ImportError } from '../importing/findings.ts';
import { APPLICATION, PICTURED_LAYERS } from './drawing-data.ts';
import { isLinework } from './entity-shape.ts';
import { type DxfRecord, plainText, readRecords, type Vector } from './records.ts';
import { apply, compose, IDENTITY, insertion, objectPlane, type Transform } from './transform.ts';

const IS_FROZEN = 1;
const IS_EXTERNAL = 4;
const IS_POLYFACE = 64;

export interface Placed {
  readonly entity: DxfRecord;
  readonly placement: Transform;
}

export interface DxfLayer {
  readonly name: string;
  /** Frozen or switched off. */
  readonly isHidden: boolean;
  readonly entities: Placed[];
}

/** The model space of a DXF, with its blocks exploded. Curves become points only once their layer is wanted. */
export interface DxfDrawing {
  /** `$INSUNITS`, or 0. */
  readonly unitCode: number;
  readonly layers: readonly DxfLayer[];
  /** The 3DFACEs and polyface meshes on each layer that has any. A section leaves them out. */
  readonly faceLayers: ReadonlyMap<string, readonly Placed[]>;
  readonly texts: readonly { readonly text: string; readonly at: Vector }[];
  /** How many there are of each thing that cannot be used. */
  readonly leftOut: ReadonlyMap<string, number>;
  /** What Berm stored in a drawing that it made. */
  readonly data: string | undefined;
}

interface Block {
  readonly head: DxfRecord;
  readonly entities: DxfRecord[];
}

interface Sections {
  unitCode: number;
  readonly layerTable: Map<string, DxfRecord>;
  readonly blocks: Map<string, Block>;
  readonly entities: DxfRecord[];
}

/** @throws ImportError */
export function readDxf(text: string): DxfDrawing {
  const { unitCode, layerTable, blocks, entities } = readSections(text);
  const layers = new Map<string, DxfLayer>();
  const faceLayers = new Map<string, Placed[]>();
  const texts: { text: string; at: Vector }[] = [];
  const leftOut = new Map<string, number>();
  const leaveOut = (what: string): void => void leftOut.set(what, (leftOut.get(what) ?? 0) + 1);

  const layerNamed = (name: string): DxfLayer => {
    const key = name.toUpperCase();
    if (!layers.has(key)) {
      const entry = layerTable.get(key);
      const isHidden = entry !== undefined && ((entry.number(70) & IS_FROZEN) !== 0 || entry.number(62) < 0);
      layers.set(key, { name: plainText(entry?.text(2) ?? name), isHidden, entities: [] });
    }
    return layers.get(key)!;
  };

  const place = (entity: DxfRecord, placement: Transform, outerLayer: string): void => {
    // Within a block, layer 0 stands for the layer of the insertion.
    const own = entity.text(8) || '0';
    const layer = own === '0' ? outerLayer : own;
    if (entity.number(60) === 1) leaveOut('invisible');
    else if (isLinework(entity)) layerNamed(layer).entities.push({ entity, placement });
    else if (entity.type === 'INSERT') explode(entity, placement, layer);
    else if (entity.text(8) !== PICTURED_LAYERS.datum)
      leaveOut(entity.type === 'POLYLINE' ? 'mesh' : entity.type);

    const hasFaces =
      entity.type === '3DFACE' || (entity.type === 'POLYLINE' && entity.number(70) & IS_POLYFACE);
    if (hasFaces && entity.number(60) !== 1) {
      const name = plainText(layerTable.get(layer.toUpperCase())?.text(2) ?? layer);
      if (!faceLayers.has(name)) faceLayers.set(name, []);
      faceLayers.get(name)!.push({ entity, placement });
    }

    if (entity.type !== 'TEXT' && entity.type !== 'MTEXT') return;
    const plane = entity.type === 'TEXT' ? compose(placement, objectPlane(entity)) : placement;
    texts.push({
      text: plainText([...entity.texts(3), entity.text(1)].join('')),
      at: apply(plane, entity.vector(10)),
    });
  };

  const explode = (insert: DxfRecord, placement: Transform, layer: string): void => {
    const block = blockOf(insert, blocks);
    if (!block || block.head.number(70) & IS_EXTERNAL)
      return leaveOut(`missing block ${quoted(insert.text(2) ?? '')}`);
    const [columns, rows] = gridOf(insert);
    for (let copy = 0; copy < columns * rows; copy++) {
      const inner = insertion(insert, block.head.vector(10), copy % columns, Math.floor(copy / columns));
      const whole = compose(placement, inner);
      for (const entity of block.entities) place(entity, whole, layer);
    }
  };

  const inModel = entities.filter((entity) => entity.number(67) !== 1);
  const onPaper = [...blocks]
    .filter(([name]) => name.startsWith('*PAPER_SPACE'))
    .flatMap(([, block]) => block.entities);
  const offModel = entities.length - inModel.length + onPaper.length;
  if (offModel > 0) leftOut.set('in paper space', offModel);
  refuseExplosion(inModel, blocks);
  for (const entity of inModel) place(entity, IDENTITY, '0');
  const carrier = inModel.flatMap((entity) => (entity.codes.includes(1001) ? entity.split(1001) : []));
  const data =
    carrier.flatMap((run) => (run.text(1001) === APPLICATION ? run.texts(1000) : [])).join('') || undefined;
  return { unitCode, layers: [...layers.values()], faceLayers, texts, leftOut, data };
}

function readSections(text: string): Sections {
  const sections: Sections = { unitCode: 0, layerTable: new Map(), blocks: new Map(), entities: [] };
  let section: string | undefined;
  let owner: DxfRecord[] | undefined;
  let hasSection = false;
  for (const record of readRecords(text)) {
    const name = (): string => (record.text(2) ?? '').toUpperCase();
    if (record.type === 'SECTION') {
      section = name();
      hasSection = true;
      owner = section === 'ENTITIES' ? sections.entities : undefined;
      sections.unitCode ||=
        record
          .split(9)
          .find((run) => run.text(9)?.toUpperCase() === '$INSUNITS')
          ?.number(70) ?? 0;
    } else if (record.type === 'ENDSEC') section = owner = undefined;
    else if (section === 'TABLES' && record.type === 'LAYER') sections.layerTable.set(name(), record);
    else if (record.type === 'BLOCK') sections.blocks.set(name(), { head: record, entities: (owner = []) });
    else if (record.type === 'VERTEX') owner?.at(-1)?.parts.push(record);
    else if (!['SEQEND', 'ENDBLK', 'ATTDEF'].includes(record.type)) owner?.push(record);
  }
  if (!hasSection) throw new ImportError('This is not a DXF: it has no sections.');
  if (section)
    throw new ImportError(`The file stops in its ${section} section. It was cut short; get a new copy.`);
  return sections;
}

/** Counts what exploding would give, block by block, so that a small file of nested blocks is refused at once. */
function refuseExplosion(entities: readonly DxfRecord[], blocks: ReadonlyMap<string, Block>): void {
  const known = new Map<Block, { size: number; depth: number }>();
  const measure = (members: readonly DxfRecord[], above: number): { size: number; depth: number } => {
    let [size, depth] = [members.length, 0];
    for (const insert of members) {
      const block = insert.type === 'INSERT' ? blockOf(insert, blocks) : undefined;
      if (!block) continue;
      const inner =
        known.get(block) ?? (above < IMPORT_LIMITS.blockNesting && measure(block.entities, above + 1));
      if (!inner || above + inner.depth >= IMPORT_LIMITS.blockNesting)
        throw insert.fault(
          `nests blocks more than ${IMPORT_LIMITS.blockNesting} deep, or a block within itself`,
        );
      known.set(block, inner);
      const [columns, rows] = gridOf(insert);
      size += columns * rows * Math.max(1, inner.size);
      depth = Math.max(depth, inner.depth + 1);
    }
    return { size, depth };
  };
  if (measure(entities, 0).size <= IMPORT_LIMITS.entities) return;
  const most = counted(IMPORT_LIMITS.entities, 'item');
  throw new ImportError(
    `With its blocks exploded, the drawing has more than ${most}. Save just the section.`,
  );
}

function blockOf(insert: DxfRecord, blocks: ReadonlyMap<string, Block>): Block | undefined {
  return blocks.get((insert.text(2) ?? '').toUpperCase());
}

function gridOf(insert: DxfRecord): [columns: number, rows: number] {
  return [Math.max(1, insert.number(70)), Math.max(1, insert.number(71))];
}
