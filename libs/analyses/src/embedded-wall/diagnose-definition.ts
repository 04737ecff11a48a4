import { error, info, type Message } from '@berm/analysis';
import { sortedEntries } from '@berm/fields';
import { type SteelShape, steelSection } from '@berm/structures';
import { EMBEDDED_LIMITS, type EmbeddedDefinition } from './schema/embedded-schema.ts';
import type { WallSection } from './schema/section-schema.ts';
import type { Beam } from './schema/supports-schema.ts';
import { supportsOf } from './stages/generate-stages.ts';
import { sheetProfile } from './wall-elements.ts';
import { resolved } from './support-library.ts';

/** What is wrong with a wall, whatever its ground. */
export function diagnoseDefinition(options: EmbeddedDefinition): Message[] {
  const tooMany = (['stages', 'supports', 'loads', 'changes', 'soils'] as const)
    .filter((key) => Object.keys(options[key] ?? {}).length > EMBEDDED_LIMITS[key])
    .map((key) => error('too-many', `An embedded wall may have at most ${EMBEDDED_LIMITS[key]} ${key}.`));
  if (tooMany.length > 0) return tooMany;
  const changes = sortedEntries(options.changes).map(([, change]) => change);
  return [
    ...diagnoseDepths(options),
    ...diagnoseMethod(options),
    ...[options.wall, ...changes.map(({ wall }) => wall)].flatMap(diagnoseSection),
    ...diagnoseBeam('The capping beam', options.cappingBeam),
    ...supportsOf(options).flatMap(([, support]) => {
      if (support.kind === 'restraint') return [];
      const name = `the ${support.kind} at ${support.depth} m`;
      const isHollow =
        support.kind === 'anchor' &&
        support.tendon.kind === 'bar' &&
        support.tendon.bore >= support.tendon.diameter;
      return [
        ...diagnoseBeam(`The waling of ${name}`, support.waling && resolved(support.waling.beam)),
        ...(support.kind === 'prop' ? diagnoseSteel(`The section of ${name}`, support.shape) : []),
        ...(isHollow
          ? [error('tendon-hollow', `The bore of ${name} leaves it no steel. Make it smaller.`)]
          : []),
      ];
    }),
  ];
}

function diagnoseDepths(options: EmbeddedDefinition): Message[] {
  const { excavation, length, method } = options;
  const messages: Message[] = [];
  const reach = length ?? excavation;
  const refuseBelow = (what: string, depth: number): void => {
    if (depth <= reach + 1e-9) return;
    const text =
      length === undefined
        ? 'is below the floor, so the wall needs a typed length'
        : 'is below the toe. Raise it, or lengthen the wall';
    messages.push(error('off-the-wall', `${what} at ${depth} m ${text}.`));
  };
  if (length !== undefined && length <= excavation)
    messages.push(
      error(
        'dig-below-toe',
        `The floor, at ${excavation} m, is no higher than the toe of the wall. Lengthen the wall.`,
      ),
    );
  if (length === undefined && excavation === 0)
    messages.push(
      error('length-needed', 'With no dig there is no embedment to find. Give the wall a length.'),
    );
  if (method.kind === 'springs' && (length ?? 0) / method.elementLength > EMBEDDED_LIMITS.elements)
    messages.push(
      error('too-many', `The wall would have over ${EMBEDDED_LIMITS.elements} elements. Lengthen them.`),
    );
  for (const [, { kind, depth }] of supportsOf(options)) refuseBelow(`The ${kind}`, depth);
  for (const [, load] of sortedEntries(options.loads)) {
    const depths = load.kind === 'force' ? [load.depth] : load.diagram.map(([depth]) => depth!);
    if (depths.some((depth, index) => depth < (depths[index - 1] ?? 0)))
      messages.push(
        error('diagram-turns-back', 'The depths of a pressure diagram must run down the wall from its head.'),
      );
    refuseBelow('A load', depths.at(-1) ?? 0);
  }
  const changes = sortedEntries(options.changes)
    .map(([, { depth }]) => depth)
    .sort((a, b) => a - b);
  if (changes.some((depth, index) => depth - (changes[index - 1] ?? -1) < 0.1))
    messages.push(error('sections-coincide', 'Two changes of section are at the same depth. Delete one.'));
  return messages;
}

function diagnoseMethod(options: EmbeddedDefinition): Message[] {
  if (options.method.kind === 'springs') return [];
  const supports = supportsOf(options).map(([, support]) => support);
  const refuse = (cause: string): Message[] => [
    error('needs-springs', `Limit equilibrium cannot take ${cause}. Use a beam on springs.`),
  ];
  if (supports.length > 1) return refuse('more than one row of supports');
  const [support] = supports;
  if (support && support.depth >= options.excavation) return refuse('a support that is not above the floor');
  if (support?.kind === 'restraint' && (support.turningStiffness > 0 || support.stiffness === 0))
    return refuse('a restraint that is not a pin');
  return Object.keys(options.stages ?? {}).length > 0
    ? [
        info(
          'stages-unused',
          'Limit equilibrium looks at the finished wall alone, so the stages are not used.',
        ),
      ]
    : [];
}

function diagnoseSection(section: WallSection): Message[] {
  const messages =
    'core' in section && section.core ? diagnoseSteel('The steel of the wall', section.core) : [];
  const refuse = (text: string): number => messages.push(error('section-impossible', text));
  if ('profile' in section && !sheetProfile(section.profile))
    refuse('The table of profiles has no such row, or the row has no area, I or W. Choose another.');
  if ('diameter' in section && section.core && steelSection(section.core).depth > section.diameter)
    refuse('The steel core is wider than its pile. Widen the pile.');
  if (section.kind === 'piles' && section.spacing < section.diameter / 2)
    refuse('The piles overlap by more than half their diameter. Space them wider.');
  if (section.kind === 'diaphragm' && section.panels && section.panels.width > section.panels.spacing)
    refuse('The panels are wider than their spacing. Space them wider.');
  if (section.kind === 't-section' && section.ribThickness > section.spacing)
    refuse('The ribs are thicker than their spacing. Space them wider.');
  const thickness = 'diameter' in section ? section.diameter : 'thickness' in section ? section.thickness : 0;
  if ('concrete' in section && 3 * section.concrete.cover > thickness)
    refuse('The cover leaves no room for bars in the wall. Thicken it.');
  return messages;
}

function diagnoseBeam(name: string, beam: Beam | undefined): Message[] {
  if (beam?.kind !== 'concrete') return beam ? diagnoseSteel(name, beam.shape) : [];
  return 3 * beam.concrete.cover > Math.min(beam.width, beam.height)
    ? [error('section-impossible', `${name} has no room for bars inside its cover. Enlarge it.`)]
    : [];
}

function diagnoseSteel(name: string, shape: SteelShape): Message[] {
  return steelSection(shape).sectionClass === 4
    ? [
        error(
          'steel-too-slender',
          `${name} is in class 4: its walls would buckle before they yield. Thicken them.`,
        ),
      ]
    : [];
}
