import { UNIT_SYSTEMS, unitOf, type UnitSystem } from '@berm/units';

/** Each system of units, labelled with those by which an engineer knows it. */
export function unitChoices(): { system: UnitSystem; label: string }[] {
  return (Object.keys(UNIT_SYSTEMS) as UnitSystem[]).map((system) => {
    const units = (['length', 'pressure', 'unitWeight'] as const).map(
      (quantity) => unitOf(quantity, system).symbol,
    );
    return { system, label: `${UNIT_SYSTEMS[system]}: ${units.join(', ')}` };
  });
}
