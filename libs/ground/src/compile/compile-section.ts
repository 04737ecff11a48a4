import { sortedEntries } from '@berm/fields';
import { evenlySpaced, scatteredField } from '@berm/numerics';
import type { Frame } from '../geometry/frame.ts';
import { difference, levelAt, type Line, scaled, sum, ZERO } from '../geometry/line.ts';
import type { Profile } from '../geometry/profile.ts';
import type { Tiling } from '../geometry/tiling.ts';
import { STRAIGHT_WITHIN } from '../geometry/tolerances.ts';
import { unitWeights } from '../materials/unit-weights.ts';
import type { Ground } from '../resolve-ground.ts';
import type { CompiledSection } from './compiled-section.ts';
import { cutStrips, type PlainStrip } from './cut-strips.ts';
import { CellPacker, packLines } from './pack-cells.ts';
import { type SectionWater, sectionWater } from './section-water.ts';
import { type Soil, stackCells } from './stack-cells.ts';
import { surfaceLoad } from './surface-load.ts';

/** A weight that varies from place to place is sampled on a mesh of this many columns and rows. */
const WEIGHT_SAMPLES = { columns: 60, rows: 24 };

export interface CompileOptions {
  /** The loads that are always there, and so count in the stress that strength and bond grow with. */
  readonly lastingLoads: ReadonlySet<string>;
  /** Further places, in the tiling's frame, at which a strip must end. */
  readonly cuts: readonly number[];
  /**
   * The water table before and after a drawdown, in the tiling's frame. Cells are divided at both, so that the two
   * states have the same cells, and soil that does not drain freely stays saturated below the first.
   */
  readonly drawdown?: readonly [before: Profile, after: Profile];
}

/** Compiles a ground in which `inspectGround` found no error, in the frame of its tiling. */
export function compileSection(ground: Ground, tiling: Tiling, options: CompileOptions): CompiledSection {
  const { section, waterUnitWeight } = ground;
  const { frame } = tiling;
  const soils = soilsOf(ground, frame);
  const water = sectionWater(section, frame);
  const pondUnitWeight = section.waterTable?.pondUnitWeight ?? waterUnitWeight;
  const loads = sortedEntries(section.loads).flatMap(([id, load]) =>
    load.kind === 'point' ? [] : [{ ...surfaceLoad(load, frame), lasting: options.lastingLoads.has(id) }],
  );

  const hasWeightField = [...soils.values()].some((soil) => soil.weightField);
  const right = tiling.strips.at(-1)!.right;
  const { drawdown } = options;
  const lines = water.lines.filter((line) => !drawdown || line !== water.table).map((line) => line.profile);
  const strips = cutStrips(
    tiling.strips,
    [...(drawdown ?? []), ...lines, ...loads.flatMap((load) => load.top ?? [])],
    [
      ...options.cuts,
      ...loads.flatMap((load) => [load.left, load.right]),
      ...(hasWeightField ? evenlySpaced(-right, right, WEIGHT_SAMPLES.columns + 1) : []),
    ],
  );

  const ponds = strips.map((strip) => pondOver(strip, water));
  const surcharges = strips.map(({ left, right, levels }, i) => {
    const pond = ponds[i];
    let pressure = pond ? scaled(difference(pond, levels[0]!), pondUnitWeight) : ZERO;
    for (const load of loads) {
      const covers = load.left < (left + right) / 2 && (left + right) / 2 < load.right;
      if (load.lasting && covers) pressure = sum(pressure, load.tractionOn(left, right, levels[0]!).vertical);
    }
    return pressure;
  });

  const height = strips.reduce((highest, strip) => Math.max(highest, strip.levels[0]!.y), 0);
  const column = { soils, water, drawdown, waterUnitWeight, sampleThickness: height / WEIGHT_SAMPLES.rows };
  const packer = new CellPacker();
  const firstCell = new Int32Array(strips.length + 1);
  strips.forEach((strip, i) => {
    for (const cell of stackCells(strip, surcharges[i]!, column)) packer.add(i, cell);
    firstCell[i + 1] = packer.count;
  });

  return {
    frame,
    waterUnitWeight,
    materialIds: [...soils.keys()],
    materials: [...soils.values()].map((soil) => soil.material),
    stripCount: strips.length,
    x: Float64Array.from([...strips.map((strip) => strip.left), right]),
    firstCell,
    cells: packer.finish(),
    pond: packLines(ponds),
    pondUnitWeight,
    surcharge: packLines(surcharges),
    headField: water.headField,
  };
}

function soilsOf(ground: Ground, frame: Frame): Map<string, Soil> {
  const soils = sortedEntries(ground.materials).map(([id, material], index): [string, Soil] => {
    const field = material.weightModel?.model === 'spatial' && scatteredField(material.weightModel.samples);
    const weightField = field ? (x: number, y: number): number => field(...frame.world(x, y)) : undefined;
    return [id, { index, material, weights: unitWeights(material, ground.waterUnitWeight), weightField }];
  });
  return new Map(soils);
}

/** Only the water table, and the line of the material that is exposed, can stand above the ground. */
function pondOver({ left, right, levels, materials }: PlainStrip, water: SectionWater): Line | undefined {
  const half = (right - left) / 2;
  let highest = levelAt(levels[0]!, half) + STRAIGHT_WITHIN;
  let pond: Line | undefined;
  for (const candidate of [water.table, water.ownLines.get(materials[0]!)]) {
    const line = candidate?.ponds ? candidate.profile.lineFrom(left, right) : undefined;
    if (line && levelAt(line, half) > highest) [pond, highest] = [line, levelAt(line, half)];
  }
  return pond;
}
