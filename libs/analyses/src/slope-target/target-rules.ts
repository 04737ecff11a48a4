import { error, type Message } from '@berm/analysis';
import {
  byStrength,
  diagnoseLibrary,
  isGrouted,
  type LibraryProduct,
} from '../reinforcement/product-library.ts';
import { type TargetOptions, targetSchema } from '../slope/schema/target-schema.ts';
import type { TargetInput } from './target-input.ts';

const USUAL = {
  laid: { minSpacing: 0.3, maxSpacing: 1, inclination: 0 },
  drilled: { minSpacing: 1, maxSpacing: 2, inclination: 15 },
};

/** The choices of a design, with nothing left open but the base level. */
export interface TargetRules extends Omit<TargetOptions, 'products' | keyof typeof USUAL.laid> {
  /** The weakest first. */
  readonly types: readonly LibraryProduct[];
  readonly inclination: number;
  /** In steps of the spacing. */
  readonly closest: number;
  readonly widest: number;
  readonly isFaced: boolean;
}

export function targetRules({ options, library = {} }: TargetInput): TargetRules | Message[] {
  const chosen = options.reinforcement ?? targetSchema.parse({});
  const types = byStrength(library);
  const drilled = types.filter(({ product }) => isGrouted(product));
  const usual = USUAL[drilled.length > 0 ? 'drilled' : 'laid'];
  const {
    spacingStep,
    maxSpacing = Math.max(usual.maxSpacing, chosen.minSpacing ?? 0),
    inclination = usual.inclination,
  } = chosen;
  const { minSpacing = Math.min(usual.minSpacing, maxSpacing) } = chosen;
  const [closest, widest] = [
    Math.ceil(minSpacing / spacingStep - 1e-9),
    Math.floor(maxSpacing / spacingStep + 1e-9),
  ];

  if (options.loadFactor)
    return [
      error(
        'target-needs-strength-factor',
        'Reinforcement is designed to a factor on strength. Remove the factor on the loads.',
      ),
    ];
  if (types.length === 0)
    return [
      error(
        'no-products',
        'There is no product to design with. Add some to the project, or start from generic ones.',
      ),
    ];
  if (drilled.length > 0 && drilled.length < types.length)
    return [
      error(
        'products-mixed',
        'Some products are drilled in and others are laid in fill. Under Design of reinforcement, choose products of one sort.',
      ),
    ];
  if (closest > widest)
    return [
      error(
        'no-spacing',
        'No multiple of the step lies between the least spacing and the greatest. Change one of the three.',
      ),
    ];
  const faults = diagnoseLibrary(library);
  return faults.length > 0
    ? faults
    : { ...chosen, types, inclination, closest, widest, isFaced: chosen.faced };
}
