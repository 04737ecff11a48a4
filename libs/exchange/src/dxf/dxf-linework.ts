import type { Point } from '@berm/drawing';
import { tidyPoint } from '@berm/editing';
import { LIMITS } from '@berm/fields';
import { DRAWING_UNITS, type DrawingUnit, IMPORT_LIMITS, type ImportChoices } from '../importing/choices.ts';
import { counted, type Findings, ImportError } from '../importing/findings.ts';
import { askUnit } from '../importing/ask-unit.ts';
import type { DrawnLine, LineLayer, Linework } from '../linework/linework.ts';
import { decodeData, fingerprint, PICTURED_LAYERS } from './drawing-data.ts';
import { entityShape } from './entity-shape.ts';
import type { DxfDrawing, DxfLayer } from './read-dxf.ts';
import type { Vector } from './records.ts';

export const UNIT_CODES: Readonly<Record<number, DrawingUnit>> = {
  1: 'in',
  2: 'ft',
  4: 'mm',
  5: 'cm',
  6: 'm',
  21: 'us-ft',
};
/** Enough of each layer to tell in which plane the drawing lies. */
const SAMPLED_ENTITIES = 20;

/** @throws ImportError if the drawing has no lines, or no unit. */
export function dxfLinework(drawing: DxfDrawing, choices: ImportChoices, findings: Findings): Linework {
  if (drawing.leftOut.size > 0) {
    const list = [...drawing.leftOut].slice(0, 30).map(([what, count]) => `${count} ${what}`);
    findings.tell(
      'left-out',
      `Left out: ${list.join(', ')}. Only lines, curves and hatches in model space are read.`,
    );
  }
  if (drawing.layers.length === 0)
    throw new ImportError('The drawing has no lines, curves or hatches in model space.');

  const unit = choices.unit ?? UNIT_CODES[drawing.unitCode];
  findings.settings.unit = unit;
  if (!unit)
    throw askUnit(
      `The drawing ${drawing.unitCode === 0 ? 'does not say what its unit is' : 'is in a unit that no section has'}.`,
    );
  const { size, title } = DRAWING_UNITS[unit];
  if (!choices.unit) findings.tell('unit', `The drawing says that it is in ${title.toLowerCase()}.`);

  const up = upwardAxis(drawing, findings);
  const flat = (point: Vector): Point => tidyPoint([point[0] * size, point[up] * size]);
  const budget = { points: IMPORT_LIMITS.points as number };
  const layers = drawing.layers.map((layer): LineLayer => {
    let lines: DrawnLine[] | undefined;
    const { name, entities, isHidden } = layer;
    return {
      name,
      count: entities.length,
      role: isHidden ? 'ignore' : undefined,
      lines: () => (lines ??= linesOf(layer, flat, budget)),
    };
  });
  const texts = drawing.texts.map(({ text, at }) => ({ text, at: flat(at) }));

  const data = drawing.data === undefined ? undefined : decodeData(drawing.data);
  if (drawing.data !== undefined && !data)
    findings.warn(
      'data-unreadable',
      'The soils and loads that Berm stored in this drawing cannot be read, so only its lines are used.',
    );
  if (!data) return { layers, texts };
  const pictured = layers.filter(({ name }) => Object.values<string>(PICTURED_LAYERS).includes(name));
  const found = fingerprint(pictured.flatMap((layer) => layer.lines().flatMap(({ points }) => points)));
  const isDataInPlace = found.every(
    (sum, index) => Math.abs(sum - data.pictured[index]!) < 1e-3 + 1e-6 * found[0],
  );
  return { layers, texts, data, isDataInPlace };
}

function linesOf(layer: DxfLayer, flat: (point: Vector) => Point, budget: { points: number }): DrawnLine[] {
  return layer.entities.flatMap(({ entity, placement }) => {
    const { loops, centre } = entityShape(entity, placement);
    budget.points -= loops.reduce((sum, loop) => sum + loop.length, 0);
    if (budget.points < 0) {
      const most = counted(IMPORT_LIMITS.points, 'point');
      throw new ImportError(`With "${layer.name}", the layers have more than ${most}. Leave some out.`);
    }
    const [points, ...islands] = loops.map((loop) => loop.map(flat));
    if (points?.some(([x, y]) => Math.max(Math.abs(x), Math.abs(y)) > LIMITS.coordinate))
      throw entity.fault('lies farther out than any map grid. Check the unit');
    return points ? [{ points, islands, centre: centre && flat(centre) }] : [];
  });
}

/** A section is drawn in x and y, unless it was stood up in x and z. */
function upwardAxis({ layers }: DxfDrawing, findings: Findings): 1 | 2 {
  const sample = layers
    .flatMap(({ entities }) => entities.slice(0, SAMPLED_ENTITIES))
    .slice(0, 100 * SAMPLED_ENTITIES);
  const loops = sample.flatMap(({ entity, placement }) => {
    try {
      return entityShape(entity, placement).loops;
    } catch {
      // A damaged entity matters only if its layer is used.
      return [];
    }
  });
  const varies = (axis: number): boolean =>
    loops.some((loop) => loop.some((point) => Math.abs(point[axis]! - loop[0]![axis]!) > 1e-6));
  if (!varies(2)) return 1;
  if (!varies(1)) findings.tell('plane', 'The drawing stands in the x-z plane, so z is taken as the level.');
  else
    findings.warn(
      'plane',
      'Some lines vary in z, which is ignored: y is taken as the level. A plan is not a section.',
    );
  return varies(1) ? 1 : 2;
}
