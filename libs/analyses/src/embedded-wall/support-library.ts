import { error, type Message, type Resolution } from '@berm/analysis';
import { entityOf } from '@berm/fields';
import type { Model } from '../model.ts';
import type { SupportType, WallSupport } from './schema/supports-schema.ts';

type Supports = Record<string, WallSupport>;

/** The supports, with each tendon and waling that names a type of the library replaced by a copy of that type's. */
export function resolveSupportTypes(supports: Supports, { supportTypes }: Model): Resolution<Supports> {
  const errors: Message[] = [];
  const resolve = (support: WallSupport): WallSupport => {
    if (support.kind === 'restraint' || !support.enabled) return support;
    const find = <Kind extends SupportType['kind']>(
      kind: Kind,
      id: string | undefined,
    ): Extract<SupportType, { kind: Kind }> | undefined => {
      const found = id === undefined ? undefined : entityOf(supportTypes, id);
      if (found?.kind === kind) return found as Extract<SupportType, { kind: Kind }>;
      const fault = id === undefined ? 'names none' : `there is no ${kind} "${id}"`;
      const text = `The ${support.kind} at ${support.depth} m takes its ${kind === 'anchor' ? 'tendon' : 'waling'} from the library, but ${fault}. Choose a type.`;
      errors.push(error('missing-support-type', text));
      return undefined;
    };
    const row = { ...support };
    if (row.kind === 'anchor' && row.tendon.kind === 'library')
      row.tendon = find('anchor', row.tendon.type)?.tendon ?? row.tendon;
    if (row.waling?.beam.kind === 'library')
      row.waling = { ...row.waling, beam: find('waling', row.waling.beam.type)?.beam ?? row.waling.beam };
    return row;
  };
  const input = Object.fromEntries(Object.entries(supports).map(([id, support]) => [id, resolve(support)]));
  return errors.length > 0 ? { errors } : { input };
}

/** A tendon or a beam of an input, in which no row that is switched on still names a type. */
export function resolved<Part extends { kind: string }>(part: Part): Exclude<Part, { kind: 'library' }> {
  if (part.kind === 'library') throw new RangeError('A type of the library has not been resolved.');
  return part as Exclude<Part, { kind: 'library' }>;
}
