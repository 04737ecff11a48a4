import type { Field2d } from '@berm/numerics';
import { difference, levelAt, type Line, scaled, sum, ZERO } from '../geometry/line.ts';
import type { Profile } from '../geometry/profile.ts';
import type { Material } from '../materials/material-schema.ts';
import type { UnitWeights } from '../materials/unit-weights.ts';
import type { PlainStrip } from './cut-strips.ts';
import type { SectionWater, WaterLine } from './section-water.ts';

/** One cell, as `Cells` describes it. */
export interface Cell {
  readonly material: number;
  readonly submerged: boolean;
  readonly usesHeadField: boolean;
  readonly top: Line;
  readonly bottom: Line;
  readonly layerTop: Line;
  readonly waterLine: Line | undefined;
  readonly unitWeight: number;
  readonly stress: Line;
  readonly moment: Quadratic;
  readonly pore: Linear;
}

interface Quadratic extends Line {
  readonly curvature: number;
}

/** `line(dx) − gradient·y`. */
interface Linear {
  readonly line: Line;
  readonly gradient: number;
}

export interface Soil {
  readonly index: number;
  readonly material: Material;
  readonly weights: UnitWeights;
  /** In the frame. */
  readonly weightField: Field2d | undefined;
}

export interface Column {
  readonly soils: ReadonlyMap<string, Soil>;
  readonly water: SectionWater;
  readonly drawdown: readonly Profile[] | undefined;
  readonly waterUnitWeight: number;
  /** The thickest that a cell may be where its weight varies from place to place. */
  readonly sampleThickness: number;
}

const NONE: Linear = { line: ZERO, gradient: 0 };

/** Divides a strip's layers at the water lines, and sums their weight from the ground down. */
export function stackCells(strip: PlainStrip, surcharge: Line, column: Column): Cell[] {
  const { soils, water, waterUnitWeight } = column;
  const half = (strip.right - strip.left) / 2;
  const lineOf = (line: WaterLine | undefined): Line | undefined =>
    line?.profile.lineFrom(strip.left, strip.right);
  const table = lineOf(water.table);
  const tables = column.drawdown?.map((profile) => profile.lineFrom(strip.left, strip.right)) ?? [table];
  const cells: Cell[] = [];
  let weightAbove = ZERO;
  let addedAbove = ZERO;
  let momentAbove: Quadratic = { ...ZERO, curvature: 0 };

  for (const [layer, id] of strip.materials.entries()) {
    const { index, material, weights, weightField } = soils.get(id)!;
    const layerTop = strip.levels[layer]!;
    const layerBottom = strip.levels[layer + 1]!;
    const ownLine = lineOf(water.ownLines.get(id));
    const waterLine = ownLine ?? table;
    const parts = cellBottoms(layerTop, layerBottom, [...tables, ownLine], half);
    const bottoms = weightField
      ? parts.flatMap((bottom, i) =>
          subdivide(parts[i - 1] ?? layerTop, bottom, half, column.sampleThickness),
        )
      : parts;

    let top = layerTop;
    for (const bottom of bottoms) {
      const middle = (levelAt(top, half) + levelAt(bottom, half)) / 2;
      const isBelow = (line: Line | undefined): boolean => line !== undefined && levelAt(line, half) > middle;
      const holdsWater = material.rapidLoading?.model !== 'free-draining' && isBelow(tables[0]);
      const submerged = isBelow(table) || isBelow(ownLine) || holdsWater;
      const unitWeight =
        weightField?.(strip.left + half, middle) ?? (submerged ? weights.saturated : weights.moist);
      const addedWeight = material.addedWeight ? unitWeight : 0;
      const stress = { line: sum(weightAbove, scaled(top, unitWeight)), gradient: unitWeight };
      const added = { line: sum(addedAbove, scaled(top, addedWeight)), gradient: addedWeight };
      const moment = withSquare(momentAbove, top, unitWeight / 2);

      const usesHeadField =
        water.headField !== undefined &&
        !material.porePressure &&
        !ownLine &&
        (!table || isBelow(table) || !water.fieldEndsAtTable);
      let steady = NONE;
      if (material.porePressure?.model === 'ru') {
        const { ru, includeSurcharge } = material.porePressure;
        steady = times({ ...stress, line: includeSurcharge ? sum(stress.line, surcharge) : stress.line }, ru);
      } else if (!material.porePressure && !usesHeadField && waterLine && isBelow(waterLine)) {
        const isCorrected = (water.ownLines.get(id) ?? water.table)?.seepageCorrection;
        steady = times(
          { line: waterLine, gradient: 1 },
          waterUnitWeight / (isCorrected ? 1 + waterLine.slope ** 2 : 1),
        );
      }
      const excess = excessPressure(material, added);
      const pore = { line: sum(steady.line, excess.line), gradient: steady.gradient + excess.gradient };

      cells.push({
        material: index,
        submerged,
        usesHeadField,
        top,
        bottom,
        layerTop,
        waterLine,
        unitWeight,
        stress: stress.line,
        moment,
        pore,
      });
      weightAbove = difference(stress.line, scaled(bottom, unitWeight));
      addedAbove = difference(added.line, scaled(bottom, addedWeight));
      momentAbove = withSquare(moment, bottom, -unitWeight / 2);
      top = bottom;
    }
  }
  return cells;
}

/** The cuts that fall inside a layer, from the top down, and then its bottom. */
function cellBottoms(top: Line, bottom: Line, cuts: readonly (Line | undefined)[], half: number): Line[] {
  const thinnest = 1e-5;
  const bottoms: Line[] = [];
  const downward = cuts
    .filter((cut) => cut !== undefined)
    .sort((a, b) => levelAt(b, half) - levelAt(a, half));
  for (const cut of downward) {
    const level = levelAt(cut, half);
    const isInside =
      level < levelAt(bottoms.at(-1) ?? top, half) - thinnest && level > levelAt(bottom, half) + thinnest;
    if (isInside) bottoms.push(cut);
  }
  return [...bottoms, bottom];
}

function subdivide(top: Line, bottom: Line, half: number, thickest: number): Line[] {
  const thickness = difference(top, bottom);
  const count = Math.max(1, Math.ceil(levelAt(thickness, half) / thickest - 1e-6));
  return Array.from({ length: count }, (_, i) => difference(top, scaled(thickness, (i + 1) / count)));
}

function excessPressure({ excessPorePressure: excess }: Material, added: Linear): Linear {
  if (!excess) return NONE;
  if (excess.model === 'b-bar') return times(added, excess.bBar);
  return { line: { y: excess.pressure * (1 - excess.consolidation), slope: 0 }, gradient: 0 };
}

function times({ line, gradient }: Linear, factor: number): Linear {
  return { line: scaled(line, factor), gradient: gradient * factor };
}

/** `quadratic + factor·line²`. */
function withSquare(quadratic: Quadratic, line: Line, factor: number): Quadratic {
  return {
    y: quadratic.y + factor * line.y * line.y,
    slope: quadratic.slope + 2 * factor * line.y * line.slope,
    curvature: quadratic.curvature + factor * line.slope * line.slope,
  };
}
