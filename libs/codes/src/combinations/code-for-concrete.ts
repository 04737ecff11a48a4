import { type ChosenCode, designCodeSchema } from '../schema/design-code-schema.ts';

/** What a structure is checked with when it has no design code. */
export const GLOBAL_CODE = designCodeSchema.parse({ kind: 'global' }) as ChosenCode;

const FOR_CONCRETE = {
  'eurocode-2': designCodeSchema.parse({ kind: 'eurocode-7', approach: 'DA1' }) as ChosenCode,
  ntc: designCodeSchema.parse({ kind: 'ntc-2018' }) as ChosenCode,
};

/** The resistances of a concrete standard go only with actions that are factored as it expects. */
export function codeForConcrete(code: ChosenCode, standard: keyof typeof FOR_CONCRETE): ChosenCode {
  return code.kind === 'global' || code.kind === 'aashto-lrfd'
    ? { ...FOR_CONCRETE[standard], generate: code.generate, combinations: code.combinations }
    : code;
}
