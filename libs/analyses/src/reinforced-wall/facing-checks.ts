import { given } from '@berm/analysis';
import type { Combination } from '@berm/codes';
import { tanDegrees } from '@berm/numerics';
import type { Trial } from '../retaining-wall/checks/trial.ts';
import type { LoadedLayer } from './layer-checks.ts';
import type { BuiltBlock } from './prepare-block.ts';

/**
 * Sliding and toppling of the blocks above each joint, under the pressure that the layers above it do not take. Each
 * layer's tension is spread over its share of the face, and it takes back no more than its connection can.
 */
export function facingTrials(
  { input: { options, library }, block }: BuiltBlock,
  layers: readonly LoadedLayer[],
  combination: Combination,
): Trial[] {
  const { facing } = options;
  if (facing.kind !== 'blocks') return [];
  const { wallSliding = 1, wallOverturning = 1 } = combination.resistances;
  const joints = Array.from(
    { length: Math.ceil(block.height / facing.height - 1e-6) - 1 },
    (_, index) => (index + 1) * facing.height - block.height,
  );

  return joints.flatMap((joint): Trial[] => {
    let [shear, moment] = [0, 0];
    for (const { top, bottom, level, tension, product, strength } of layers) {
      const lower = Math.max(bottom, joint);
      const thrust = (tension * Math.max(0, top - lower)) / (top - bottom);
      const held =
        level > joint + 1e-6 ? Math.min(tension, library[product]!.connectionStrength ?? strength) : 0;
      shear += thrust - held;
      moment += thrust * ((top + lower) / 2 - joint) - held * (level - joint);
    }
    const weight =
      combination.structuralActions.roles.structure.favourable *
      (1 + combination.kv) *
      facing.unitWeight *
      facing.width *
      -joint;
    const common = { clause: combination.clause, caseTitle: combination.title };
    const above = [
      given('z', 'Depth of the joint', -joint, 'length'),
      given('W', 'Weight of the blocks above', weight, 'forcePerLength'),
    ];
    return [
      {
        ...common,
        id: 'block-sliding',
        title: 'Sliding between facing blocks',
        effect: Math.abs(shear),
        resistance: (weight * tanDegrees(facing.friction) + facing.shearKey) / wallSliding,
        quantity: 'forcePerLength',
        working: () => ({
          formula: 'V ≤ (W tan μ + Vk) / γR',
          inputs: [
            ...above,
            given('V', 'Thrust that the layers above do not take', Math.abs(shear), 'forcePerLength'),
            given('μ', 'Friction between blocks', facing.friction, 'angle'),
            given('Vk', 'Strength of the pins or lip', facing.shearKey, 'forcePerLength'),
            given('γR', 'Factor on the resistance', wallSliding, 'ratio'),
          ],
        }),
      },
      {
        ...common,
        id: 'block-toppling',
        title: 'Toppling of facing blocks',
        effect: Math.max(0, moment),
        resistance: (weight * facing.width) / 2 / wallOverturning,
        quantity: 'momentPerLength',
        working: () => ({
          formula: 'M ≤ W b / (2 γR)',
          inputs: [
            ...above,
            given('M', 'Moment about the front of the joint', moment, 'momentPerLength'),
            given('b', 'Width of a block', facing.width, 'length'),
            given('γR', 'Factor on the resistance', wallOverturning, 'ratio'),
          ],
        }),
      },
    ];
  });
}
