import { given, type WorkingInput } from '@berm/analysis';
import type { Combination } from '@berm/codes';
import { contactOf, longTermStrength } from '@berm/ground';
import { tanDegrees } from '@berm/numerics';
import { bondStressOf } from '../reinforcement/product-library.ts';
import { ratioOf, type Trial } from '../retaining-wall/checks/trial.ts';
import { FacePressure, overburden } from './face-pressure.ts';
import type { BuiltBlock } from './prepare-block.ts';
import type { WallLayer } from './reinforced-block.ts';

/** The least anchorage, and the least return of a wrap, in metres. */
export const LEAST_ANCHORAGE = 1;
const STRESS_SAMPLES = [1 / 6, 1 / 2, 5 / 6];

/** One layer under one combination, per metre run. */
export interface LoadedLayer extends WallLayer {
  readonly number: number;
  readonly combination: Combination;
  readonly coefficient: number;
  readonly vertical: number;
  /** T, and the part of it that is the inertia of the active zone. */
  readonly tension: number;
  readonly shaking: number;
  /** La and Le. */
  readonly active: number;
  readonly anchored: number;
  /** The mean σ′v of the soil alone along Le. */
  readonly cover: number;
  readonly friction: number;
  readonly pullOut: number;
  readonly strength: number;
  /** What a wrap needs. */
  readonly returnLength: number | undefined;
}

export interface LayerTrial extends Trial {
  readonly layer: LoadedLayer;
}

/** T = K σv Sv in each layer. The inertia of the active zone is shared in proportion to Le. Loads never add to pull-out. */
export function loadLayers(built: BuiltBlock, combination: Combination): LoadedLayer[] {
  const { library, options } = built.input;
  const pressure = new FacePressure(built, combination);
  const { friction } = pressure;
  const edges = built.layers.map(({ level, to }) => Math.min(to, pressure.activeEdge(level)));
  const allAnchored = built.layers.reduce((sum, { to }, index) => sum + to - edges[index]!, 0);
  const inertia = pressure.inertia();

  return built.layers.map((layer, index): LoadedLayer => {
    const { level, from, to, top, bottom } = layer;
    const product = library[layer.product]!;
    const [middle, edge] = [(top + bottom) / 2, edges[index]!];
    const anchored = to - edge;
    const shaking = inertia * (allAnchored > 0 ? anchored / allAnchored : 1 / edges.length);
    const tension = pressure.at(middle) * (top - bottom) + shaking;
    const meanStress = (start: number, length: number): number =>
      STRESS_SAMPLES.reduce((sum, share) => sum + overburden(built, start + share * length, level), 0) /
      STRESS_SAMPLES.length;
    const gripAt = (stress: number): number =>
      bondStressOf(product) ?? (1 + combination.kv) * stress * product.interaction! * tanDegrees(friction);
    const cover = meanStress(edge, anchored);
    const wrapGrip =
      options.facing.kind === 'wrapped'
        ? 4 * gripAt(meanStress(from, options.facing.returnLength))
        : undefined;
    return {
      ...layer,
      number: index + 1,
      combination,
      coefficient: pressure.coefficientAt(middle),
      vertical: pressure.verticalAt(middle),
      tension,
      shaking,
      active: edge - from,
      anchored,
      cover,
      friction,
      pullOut: contactOf(product).surface * anchored * gripAt(cover),
      strength: longTermStrength(product),
      returnLength:
        wrapGrip === undefined
          ? undefined
          : Math.max(
              LEAST_ANCHORAGE,
              (combination.resistances.reinforcementPullOut! * tension) / Math.max(wrapGrip, 1e-6),
            ),
    };
  });
}

/** Rupture and pull-out, and the connection or the wrap. */
export function layerTrials({ input: { library, options } }: BuiltBlock, layer: LoadedLayer): LayerTrial[] {
  const { combination, tension, strength, pullOut, returnLength } = layer;
  const { geosyntheticRupture: onRupture = 1, reinforcementPullOut: onPullOut = 1 } = combination.resistances;
  const product = library[layer.product]!;
  const common = { layer, clause: combination.clause, caseTitle: combination.title };
  const load = (): WorkingInput[] => [
    given('n', 'Layer', layer.number, 'count'),
    given('z', 'Its depth', -layer.level, 'length'),
    given('K', 'Coefficient of pressure', layer.coefficient, 'ratio'),
    given('σv', 'Design vertical stress, with the loads', layer.vertical, 'pressure'),
    given('Sv', 'Its share of the face', layer.top - layer.bottom, 'length'),
    ...(layer.shaking > 0
      ? [given('Tdyn', 'Its share of the inertia of the active zone', layer.shaking, 'forcePerLength')]
      : []),
    given('T', 'Tension, with any water and level loads', tension, 'forcePerLength'),
  ];
  const against = (
    id: string,
    title: string,
    capacity: number,
    divisor: number,
    formula: string,
    inputs: () => WorkingInput[],
  ): LayerTrial => ({
    ...common,
    id,
    title,
    effect: tension,
    resistance: capacity / divisor,
    quantity: 'forcePerLength',
    ratio: ratioOf(capacity, tension),
    working: () => ({
      formula,
      inputs: [...load(), ...inputs(), given('γR', 'Factor on the resistance', divisor, 'ratio')],
    }),
  });

  const isBonded = bondStressOf(product) !== undefined;
  const trials = [
    against('rupture', 'Rupture of a layer', strength, onRupture, 'T ≤ Tal / γR', () => [
      given('Tal', 'Long-term strength', strength, 'forcePerLength'),
    ]),
    against(
      'pull-out',
      'Pull-out of a layer',
      pullOut,
      onPullOut,
      isBonded ? 'T ≤ p τ Le / γR' : 'T ≤ p σ′v α tan φ′ Le / γR',
      () => [
        given('Le', 'Length behind the active zone', layer.anchored, 'length'),
        given('p', 'Gripping surface in a square metre', contactOf(product).surface, 'ratio'),
        ...(isBonded
          ? [given('τ', 'Bond stress', bondStressOf(product)!, 'pressure')]
          : [
              given(
                'σ′v',
                'Mean stress along it, from the soil alone',
                (1 + combination.kv) * layer.cover,
                'pressure',
              ),
              given('α', 'Interaction coefficient', product.interaction!, 'ratio'),
              given('φ′', 'Design friction angle of the fill', layer.friction, 'angle'),
            ]),
      ],
    ),
  ];
  const { facing } = options;
  if (facing.kind !== 'wrapped') {
    const connection = product.connectionStrength ?? strength;
    const title =
      product.connectionStrength === undefined
        ? 'Strength of the connection, taken as the layer’s'
        : 'Strength of the connection';
    return [
      ...trials,
      against('connection', 'Connection to the facing', connection, onRupture, 'T ≤ Tc / γR', () => [
        given('Tc', title, connection, 'forcePerLength'),
      ]),
    ];
  }
  const working: Trial['working'] = () => ({
    formula: `max(${LEAST_ANCHORAGE} m, γR T / (4 σ′v α tan φ′)) ≤ Lr`,
    inputs: [
      ...load(),
      given('γR', 'Factor on pull-out', onPullOut, 'ratio'),
      given('Lr', 'Return length', facing.returnLength, 'length'),
    ],
  });
  return [
    ...trials,
    {
      ...common,
      id: 'wrap',
      title: 'Return length of a wrap',
      effect: returnLength!,
      resistance: facing.returnLength,
      quantity: 'length',
      working,
    },
  ];
}
