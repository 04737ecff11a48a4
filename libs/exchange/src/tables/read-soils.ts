import type { Line } from '@berm/spreadsheet';
import { type Quantity, quoted } from '@berm/units';
import type { ImportChoices } from '../importing/choices.ts';
import { type Findings, ImportError } from '../importing/findings.ts';
import type { Table } from './table.ts';

const QUANTITIES = {
  unitWeight: 'unitWeight',
  saturatedUnitWeight: 'unitWeight',
  cohesion: 'pressure',
  frictionAngle: 'angle',
  su: 'pressure',
  ru: 'ratio',
} as const satisfies Record<string, Quantity>;

type Key = keyof typeof QUANTITIES;

/** In kN/m³, from the lightest fill to ore. The same soil in t/m³, pcf or kg/m³ falls outside. */
const LIKELY_WEIGHTS = [3.5, 50] as const;

export interface SoilRow {
  readonly line: number;
  readonly name: string;
  /** The fields of a material that the row gives. */
  readonly fields: Readonly<Record<string, unknown>>;
}

export function isSoilTable(table: Table): boolean {
  return (
    table.columns.some(({ meaning }) => ['unitWeight', 'frictionAngle', 'su'].includes(meaning ?? '')) &&
    !table.column('cone', 'blows')
  );
}

/** @throws ImportError */
export function readSoils(table: Table, choices: ImportChoices, findings: Findings): SoilRow[] {
  const keys = Object.keys(QUANTITIES) as Key[];
  const columns = new Map(keys.map((key) => [key, table.column(key)]));
  const used = [...columns.values()].filter((column) => column !== undefined);
  const names =
    table.column('soil', 'layer', 'index') ?? table.columns.find((column) => !used.includes(column));
  const colours = table.column('colour');
  if (!names) throw new ImportError('The table of soils has no column of names. Head one "Name".');
  if (!columns.get('unitWeight'))
    throw new ImportError('The table of soils has no unit weight. Head a column "Unit weight" or "γ".');
  table.willRead(used.map(({ index }) => index));
  table.leaveOutColumnsBut([...used, names, colours]);
  const bare = used.filter(
    ({ unit, meaning }) => unit === '' && meaning !== 'frictionAngle' && meaning !== 'ru',
  );
  if (bare.length > 0)
    findings.warn(
      'no-unit',
      `No unit is given for ${bare.map(({ text }) => quoted(text)).join(', ')}, so kN/m³ and kPa are assumed.`,
    );

  const soils = new Map<string, SoilRow>();
  for (const row of table.rowsButTotals()) {
    if (used.every(({ index }) => !row.cells[index]) || row.cells.filter(Boolean).length === 1) {
      table.leaveOutLine(row);
      continue;
    }
    const value = (key: Key): number | undefined =>
      table.optionalNumber(
        row,
        columns.get(key),
        QUANTITIES[key],
        table.unitOf(columns.get(key), QUANTITIES[key]),
      );
    const name = row.cells[names.index]?.replace(/\s+/g, ' ');
    if (!name) throw new ImportError(`Line ${row.number}: the soil has no name.`);
    const namesake = soils.get(name.toLowerCase());
    if (namesake)
      throw new ImportError(
        `Lines ${namesake.line} and ${row.number} both give ${quoted(name)}. Rename or remove one.`,
      );

    const [unitWeight, ru] = [value('unitWeight'), value('ru')];
    if (unitWeight === undefined)
      throw new ImportError(`Line ${row.number}: ${quoted(name)} has no unit weight.`);
    const weights = columns.get('unitWeight')!;
    const isBare = weights.unit === '' && !/\p{L}/u.test(row.cells[weights.index]!);
    if (isBare && (unitWeight < LIKELY_WEIGHTS[0] || unitWeight > LIKELY_WEIGHTS[1]))
      throw new ImportError(
        `Line ${row.number}: a unit weight of ${unitWeight} is unlikely in kN/m³. Put the unit in the heading, as in "γ (pcf)".`,
      );
    const colour = /^#?([\da-f]{6})$/i.exec(row.cells[colours?.index ?? -1] ?? '')?.[1];
    const fields = {
      unitWeight,
      saturatedUnitWeight: value('saturatedUnitWeight'),
      strength: strengthOf(row, name, value, choices, findings),
      ...(ru !== undefined && ru !== 0 && { porePressure: { model: 'ru', ru } }),
      ...(colour && { color: `#${colour.toLowerCase()}` }),
    };
    soils.set(name.toLowerCase(), { line: row.number, name, fields });
  }
  if (soils.size === 0) throw new ImportError('The table has headings but no soils.');
  return [...soils.values()];
}

/** A zero often stands for "does not apply", so it does not make a strength. */
function strengthOf(
  row: Line,
  name: string,
  value: (key: Key) => number | undefined,
  choices: ImportChoices,
  findings: Findings,
): object {
  const [cohesion, frictionAngle, su] = [value('cohesion'), value('frictionAngle'), value('su')];
  if (su && (frictionAngle || cohesion)) {
    findings.settings.strength = choices.strength;
    const options = [
      { value: 'drained', title: 'Drained: c′ and φ′' },
      { value: 'undrained', title: 'Undrained: su' },
    ];
    const text = `Line ${row.number}: ${quoted(name)} has both a drained and an undrained strength. Which is to be used?`;
    if (!choices.strength) throw new ImportError(text, { ask: { choice: 'strength', options } });
    if (choices.strength === 'undrained') return { model: 'undrained', su };
  } else if (su) return { model: 'undrained', su };
  if (frictionAngle === undefined)
    throw new ImportError(
      `Line ${row.number}: ${quoted(name)} has no friction angle, and no undrained strength.`,
    );
  if (cohesion === undefined)
    findings.tell('no-cohesion', `${quoted(name)} has no cohesion given, so it has none.`);
  return { model: 'mohr-coulomb', cohesion: cohesion ?? 0, frictionAngle };
}
