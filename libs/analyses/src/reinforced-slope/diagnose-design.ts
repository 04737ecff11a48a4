import { error, type Message, warning } from '@berm/analysis';
import { sortedEntries } from '@berm/fields';
import { diagnoseMaterial, type Material } from '@berm/ground';
import { roundTo } from '@berm/numerics';
import { MOST_LAYERS } from '../reinforcement/layer-limit.ts';
import { runOf } from './face-works.ts';
import { corrosionFactor } from './layout/design-reinforcement.ts';
import type { ReinforcedSlopeInput } from './reinforced-slope-input.ts';
import type { ReinforcedSlopeDefinition } from './schema/reinforced-slope-schema.ts';
import type { Reinforcement } from './schema/reinforcement-schema.ts';
import type { WedgeProblem } from './wedge/wedge-slope.ts';

/** The scope of HA 68/94. */
const SCOPE = { angle: [10, 70], friction: [15, 50], cohesion: 5 } as const;

type Rule = readonly [isBroken: boolean | undefined, code: string, text: string];

function broken(report: typeof error, rules: readonly Rule[]): Message[] {
  return rules.flatMap(([isBroken, code, text]) => (isBroken ? report(code, text) : []));
}

/** What is wrong with the fields of a design, before any is used. */
export function diagnoseDefinition({ options, soils, ground }: ReinforcedSlopeInput): Message[] {
  const { height, angle, upperSlope, reinforcement, facing, hybrid, stiffness, nailChecks } = options;
  const isNailed = reinforcement.kind === 'nail';
  const upper =
    'spacing' in reinforcement && upperSlope?.spacing
      ? [{ ...reinforcement, spacing: upperSlope.spacing }]
      : [];
  const tails = hybrid ? [{ ...hybrid, kind: 'nail' as const, spacing: Infinity }] : [];
  return [
    ...sortedEntries(soils).flatMap(([id, soil]) => [
      ...diagnoseMaterial(id, soil, ground.waterUnitWeight),
      ...diagnoseSoil(id, soil),
    ]),
    ...[reinforcement, ...upper, ...tails].flatMap(diagnoseReinforcement),
    ...diagnoseLayers(options),
    ...broken(warning, [
      [
        soils[options.material]!.classification?.basis === 'peak' &&
          options.frictionFactor === 1 &&
          !options.backAnalysis,
        'peak-strength-unfactored',
        'The soil’s class says that its strength is a peak one, and it has no factor. Use 1.3 to 1.5, or its strength at the critical state.',
      ],
    ]),
    ...broken(error, [
      [
        upperSlope && upperSlope.angle >= angle,
        'upper-slope-too-steep',
        'The upper slope must be flatter than the face. Lower its angle.',
      ],
      [
        (upperSlope?.height ?? Infinity) < height,
        'upper-slope-too-low',
        'Hmax is measured from the toe, so it cannot be less than H. Raise it.',
      ],
      [
        facing.kind === 'plates' && !isNailed,
        'plates-without-nails',
        'Only nails have plates. Choose another facing.',
      ],
      [
        facing.kind === 'plates' && angle > SCOPE.angle[1],
        'face-too-steep-for-plates',
        `The bearing of a plate is known only for faces up to ${SCOPE.angle[1]}°. Choose a structural facing.`,
      ],
      [
        nailChecks && !isNailed && !hybrid,
        'nail-checks-without-nails',
        'There are no nails to check. Remove the nail checks.',
      ],
      [
        hybrid && (isNailed || ('inclination' in reinforcement && reinforcement.inclination > 0)),
        'hybrid-not-level',
        'A hybrid needs level layers in its new fill. Choose a geogrid, a geotextile or strips.',
      ],
      [
        hybrid && hybrid.offset + runOf(height, hybrid.angle) < runOf(height, angle),
        'old-face-outside',
        'The old face comes out through the new one. Flatten it, or move its toe back.',
      ],
      [
        stiffness && (stiffness.final ?? 0) > stiffness.initial,
        'stiffness-grows',
        'J∞ cannot be more than J0, since creep only softens a layer. Lower it.',
      ],
    ]),
  ];
}

function diagnoseSoil(id: string, { strength, porePressure, weightModel }: Material): Message[] {
  const refuse = (text: string): Message[] => [
    error('soil-not-for-wedges', text, { related: [['materials', id]] }),
  ];
  if (strength.model !== 'mohr-coulomb' || strength.frictionAngle === 0)
    return refuse(
      `The two-part wedge needs effective stresses, so give "${id}" a Mohr-Coulomb strength with some friction.`,
    );
  if (weightModel && weightModel.model !== 'phases')
    return refuse(`The two-part wedge needs one unit weight, so remove the computed weight of "${id}".`);
  return porePressure?.model === 'ru' && porePressure.ru >= 1
    ? refuse(`With ru = 1, "${id}" has no friction and grips no layer. Lower it.`)
    : [];
}

function diagnoseReinforcement(given: Reinforcement): Message[] {
  if (given.kind !== 'nail' && given.kind !== 'strip') return [];
  const width = given.kind === 'nail' ? given.holeDiameter : given.width;
  return broken(error, [
    [
      given.kind === 'nail' && width < given.barDiameter,
      'hole-smaller-than-bar',
      'The hole is narrower than the bar. Widen it.',
    ],
    [
      width > given.spacing,
      'elements-overlap',
      'The nails or strips are wider than their spacing. Space them out.',
    ],
    [
      given.kind === 'strip' && given.corrosion > 0 && given.thickness === undefined,
      'thickness-needed',
      'A corrosion allowance needs the thickness of the strips. Give it.',
    ],
    [
      corrosionFactor(given) === Infinity,
      'corroded-away',
      'Corrosion leaves nothing of the reinforcement. Lower the allowance.',
    ],
  ]);
}

function diagnoseLayers({ layout, height }: ReinforcedSlopeDefinition): Message[] {
  if (layout.kind !== 'given') return [];
  const { layers } = layout;
  if (layers.length === 0 || layers.length > MOST_LAYERS)
    return [error('layer-count', `Give from 1 to ${MOST_LAYERS} layers.`)];
  return layers.flatMap(([depth = 0, length = 0], row) => {
    const twin = layers.findIndex(([other = 0]) => Math.abs(other - depth) < 1e-3);
    return broken(error, [
      [
        depth < 0 || depth > height,
        'layer-off-face',
        `Layer ${row + 1} is not on the face. Give it a depth from 0 to ${height} m.`,
      ],
      [length <= 0, 'layer-without-length', `Layer ${row + 1} has no length. Give it one.`],
      [
        twin < row,
        'layers-coincide',
        `Layers ${twin + 1} and ${row + 1} are at one level. Move or remove one.`,
      ],
    ]);
  });
}

/** What is wrong or doubtful in the design values. */
export function diagnoseProblem({
  angle,
  friction,
  cohesion,
  interwedgeFriction,
  forceOn,
  dip,
}: WedgeProblem): Message[] {
  const shown = `${roundTo(friction, 1)}°`;
  const isOutside = (value: number, [least, most]: readonly [number, number]): boolean =>
    value < least || value > most;
  if (interwedgeFriction > friction)
    return [
      error(
        'interwedge-too-great',
        `The interwedge friction is more than the design φ′ of ${shown}. Lower it.`,
      ),
    ];
  return broken(warning, [
    [
      isOutside(angle, SCOPE.angle),
      'angle-outside-scope',
      `HA 68/94 covers faces from ${SCOPE.angle.join('° to ')}°. Design a steeper one as a reinforced wall too.`,
    ],
    [
      isOutside(friction, SCOPE.friction),
      'friction-outside-scope',
      `The design φ′ of ${shown} is outside the ${SCOPE.friction.join('° to ')}° that HA 68/94 covers.`,
    ],
    [
      cohesion > SCOPE.cohesion,
      'cohesion-outside-scope',
      `The design c′ is ${roundTo(cohesion, 1)} kPa. HA 68/94 allows no more than ${SCOPE.cohesion} kPa.`,
    ],
    [
      interwedgeFriction > friction / 2,
      'interwedge-unsafe',
      `An interwedge friction of more than half the design φ′ of ${shown} understates the force. Lower it.`,
    ],
    [
      interwedgeFriction > 0 && forceOn === 'lower' && dip > 0 && angle < 45,
      'interwedge-unsafe-when-flat',
      'With inclined layers on wedge 2, interwedge friction can understate the force in so flat a slope. Set it to 0.',
    ],
  ]);
}
