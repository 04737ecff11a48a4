import { error, type Message, warning } from '@berm/analysis';
import { diagnoseMaterial, unitWeights } from '@berm/ground';
import { brent, DEGREE, tanDegrees } from '@berm/numerics';
import { meanFallOfHead } from './trench-flow.ts';
import type { TrenchInput } from './trench-kind.ts';

/** The spacings that are tried, as multiples of the depth of water in the trench. */
export const SPACINGS = { closest: 0.25, widest: 200 };

/** An infinite slope with seepage parallel to it, and what trenches do for it. */
export interface DrainedSlope {
  readonly presentFactor: number;
  readonly dryFactor: number;
  readonly efficiencyNeeded: number;
  /** The mean share of the pore pressure on the slip that trenches at a spacing remove. */
  efficiencyAt(spacing: number): number;
  factorAt(efficiency: number): number;
  /** Infinite if any spacing serves, and NaN if none does. */
  readonly widestSpacing: number;
  readonly closestSpacing: number;
  readonly wetDepths: { readonly trench: number; readonly slip: number; readonly layer: number };
}

export function diagnoseTrenches({ options, materials, waterUnitWeight }: TrenchInput): Message[] {
  const {
    material: id,
    slipDepth,
    waterDepth,
    trenchDepth,
    trenchWidth,
    layerDepth = Infinity,
    spacing = Infinity,
  } = options;
  const soil = materials[id]!;
  const faults: [boolean, string, string][] = [
    [
      soil.strength.model !== 'mohr-coulomb' || soil.strength.frictionAngle === 0,
      'needs-friction',
      `Drainage helps only a soil with friction. Give "${id}" a Mohr-Coulomb c′ and φ′.`,
    ],
    [
      waterDepth >= slipDepth,
      'slip-above-water',
      'The slip lies above the water table, so there is nothing to drain.',
    ],
    [
      waterDepth >= trenchDepth,
      'trench-above-water',
      'The trenches do not reach the water table. Deepen them.',
    ],
    [
      layerDepth < Math.max(slipDepth, trenchDepth),
      'trench-below-base',
      'The impervious base lies above the slip or the floor of the trenches. Lower it.',
    ],
    [spacing <= trenchWidth, 'trenches-overlap', 'The trenches are as wide as their spacing.'],
  ];
  const related = [['materials', id]];
  const ignored = soil.porePressure ?? soil.excessPorePressure;
  return [
    ...diagnoseMaterial(id, soil, waterUnitWeight),
    ...faults.filter(([isSo]) => isSo).map(([, code, text]) => error(code, text, { related })),
    ...(ignored
      ? [
          warning(
            'own-pressure-unused',
            `The pore pressure that "${id}" states is not used: it comes from the water table here.`,
            { related },
          ),
        ]
      : []),
  ];
}

/** The soil keeps its saturated weight as it drains, so F is straight in the efficiency. */
export function drainSlope({ options, materials, waterUnitWeight }: TrenchInput): DrainedSlope {
  const { slopeAngle, slipDepth, waterDepth, trenchDepth, trenchWidth: width, requiredFactor } = options;
  const soil = materials[options.material]!;
  const { cohesion, frictionAngle } = soil.strength as { cohesion: number; frictionAngle: number };
  const { moist, saturated } = unitWeights(soil, waterUnitWeight);
  const [cos, sin] = [Math.cos(slopeAngle * DEGREE), Math.sin(slopeAngle * DEGREE)];
  const layer = (options.layerDepth ?? Math.max(slipDepth, trenchDepth)) - waterDepth;
  const wetDepths = { trench: trenchDepth - waterDepth, slip: slipDepth - waterDepth, layer };
  const stress = moist * waterDepth + saturated * wetDepths.slip;
  const factorAt = (efficiency: number): number => {
    const effective = (stress - (1 - efficiency) * waterUnitWeight * wetDepths.slip) * cos * cos;
    return (cohesion + effective * tanDegrees(frictionAngle)) / (stress * sin * cos);
  };
  const efficiencyAt = (spacing: number): number =>
    meanFallOfHead({ depth: wetDepths.trench, layerDepth: layer, spacing, width })(wetDepths.slip) /
    wetDepths.slip;

  const [presentFactor, dryFactor] = [factorAt(0), factorAt(1)];
  const efficiencyNeeded = Math.max(0, (requiredFactor - presentFactor) / (dryFactor - presentFactor));
  const [closestSpacing, widest] = [
    width + SPACINGS.closest * wetDepths.trench,
    width + SPACINGS.widest * wetDepths.trench,
  ];
  const spare = (logSpacing: number): number => efficiencyAt(Math.exp(logSpacing)) - efficiencyNeeded;
  const [near, far] = [Math.log(closestSpacing), Math.log(widest)];
  const [atNear, atFar] = [spare(near), spare(far)];
  // The root is taken from its safe side.
  const root = (): number => Math.exp(brent(spare, near, far, atNear, atFar, 1e-6) - 2e-6);
  const widestSpacing = efficiencyNeeded === 0 ? Infinity : atNear < 0 ? NaN : atFar >= 0 ? widest : root();
  return {
    presentFactor,
    dryFactor,
    efficiencyNeeded,
    efficiencyAt,
    factorAt,
    widestSpacing,
    closestSpacing,
    wetDepths,
  };
}
