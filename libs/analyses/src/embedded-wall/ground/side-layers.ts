import { sortedEntries } from '@berm/fields';
import {
  type Column,
  designAngle,
  designColumn,
  type MaterialFactors,
  type Piece,
  strataBetween,
  type Stratum,
} from '@berm/ground';
import type { EmbeddedDefinition } from '../schema/embedded-schema.ts';
import type { SoilChoices } from '../schema/ground-schema.ts';
import type { Side, SideName } from './embedded-site.ts';
import type { FlowNet } from './flow-nets.ts';
import type { Seepage } from './seepage.ts';

/** Rock has no strength to compute with. It is credited with this passive pressure, in kPa, which is that of a very weak one. */
export const ROCK_PRESSURE = 2000;

/** Shares of the wall's length. */
const NET_STEPS = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.78, 0.85, 0.9, 0.94, 0.97, 0.99, 1, 1.05, 1.2, 1.5];

/** A stratum against the wall, with its design strength, and its stresses at its top and bottom. */
export interface Layer extends Stratum {
  /** Effective if it is drained, and otherwise total. It includes any even surcharge. */
  readonly stress: readonly [number, number];
  readonly pore: readonly [number, number];
  /** δ. */
  readonly activeFriction: number;
  readonly passiveFriction: number;
  /** Of level ground, from its characteristic strength. */
  readonly atRest: number;
}

export function choicesFor(
  { soils }: EmbeddedDefinition,
  material: string,
  name: SideName,
): Partial<SoilChoices> {
  const own = sortedEntries(soils)
    .map(([, soil]) => soil)
    .filter((soil) => soil.material === material);
  return { ...own.find(({ side }) => side === 'both'), ...own.find(({ side }) => side === name) };
}

/** Down to the level `lowest`. Seepage adds to the weight of the soil behind, and takes from that in front. */
export function layersOf(
  side: Side,
  options: EmbeddedDefinition,
  materials: MaterialFactors,
  lowest: number,
  surcharge: number,
  seepage?: Seepage | FlowNet,
): Layer[] {
  const { waterLevel, waterUnitWeight } = side.column;
  const net = seepage && 'headBeside' in seepage ? seepage : undefined;
  const strata = strataBetween(side.column, Infinity, lowest);
  const column: Column = {
    ...side.column,
    strata: net ? strata.flatMap((each) => inSteps(each, options.length!)) : strata,
  };
  const { activeFriction, passiveFriction, theory } = options.pressure;
  let total = surcharge + waterUnitWeight * Math.max(0, waterLevel - (column.strata[0]?.top ?? waterLevel));
  let head = waterLevel;
  return designColumn(column, materials).strata.map((stratum, index): Layer => {
    const { top, bottom, material, isSubmerged, behaviour } = stratum;
    const chosen = choicesFor(options, material, side.name);
    const [totalAbove, headAbove] = [total, head];
    total += stratum.unitWeight * (top - bottom);
    if (isSubmerged && net) head = net.headBeside(side.name, bottom) ?? head;
    else if (isSubmerged && seepage && 'gradientIn' in seepage)
      head += (side.name === 'front' ? 1 : -1) * seepage.gradientIn(material) * (top - bottom);
    const pore = [headAbove - top, head - bottom].map((height) =>
      isSubmerged ? waterUnitWeight * Math.max(0, height) : 0,
    ) as [number, number];
    const stress = [totalAbove, total].map((each, end) =>
      Math.max(0, each - (behaviour === 'undrained' ? 0 : pore[end]!)),
    ) as [number, number];
    const friction = (typed: number | undefined): number =>
      theory === 'rankine' || behaviour !== 'drained'
        ? 0
        : typed === undefined
          ? stratum.wallFriction
          : designAngle(typed, materials);
    const own = column.strata[index]!;
    const jaky =
      behaviour === 'drained'
        ? (1 - Math.sin((own.friction * Math.PI) / 180)) * Math.sqrt(own.overconsolidation)
        : 1;
    return {
      ...stratum,
      stress,
      pore,
      activeFriction: friction(chosen.activeFriction ?? activeFriction),
      passiveFriction: friction(chosen.passiveFriction ?? passiveFriction),
      atRest: behaviour === 'rock' ? 0 : (chosen.atRest ?? jaky),
    };
  });
}

/** The head along the wall is curved, most of all at the toe, so it is followed in steps that shorten towards there. */
function inSteps(stratum: Stratum, toe: number): Stratum[] {
  if (!stratum.isSubmerged) return [stratum];
  const inside = NET_STEPS.map((share) => -share * toe).filter(
    (level) => level < stratum.top - 1e-3 && level > stratum.bottom + 1e-3,
  );
  const levels = [stratum.top, ...inside, stratum.bottom];
  return levels.slice(1).map((bottom, index) => ({ ...stratum, top: levels[index]!, bottom }));
}

/** A pressure over a layer that is linear in its vertical stress. */
export function pieceOf({ top, bottom, stress }: Layer, coefficient: number, constant = 0): Piece {
  return {
    top,
    bottom,
    atTop: coefficient * stress[0] + constant,
    atBottom: coefficient * stress[1] + constant,
    tangent: 0,
  };
}

export function isUndrainedAt(layers: readonly Layer[], depth: number): boolean {
  return layers.some(
    ({ top, bottom, behaviour }) => behaviour === 'undrained' && top >= -depth && bottom < -depth,
  );
}
