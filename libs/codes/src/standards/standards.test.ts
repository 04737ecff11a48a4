import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { ACTION_NAMES, type FactorKey, MATERIAL_NAMES, RESISTANCE_NAMES } from './factor-names.ts';
import type { Standard } from './standard.ts';
import { STANDARDS } from './standards.ts';

const MARKS = { manual: '', transcription: ' T', recalled: ' R', chosen: ' B' };

/** The manual's tables: one each for actions, materials and resistances, with equal columns and rows merged. */
function manualTables({ sets }: Standard) {
  return [ACTION_NAMES, MATERIAL_NAMES, RESISTANCE_NAMES].map((names) => {
    const cell = (id: string, key: string) => {
      const factor = sets[id]!.factors[key as FactorKey];
      return factor ? `${factor.value}${MARKS[factor.provenance.basis]}` : '';
    };
    const keys = Object.keys(names).filter((key) => Object.keys(sets).some((id) => cell(id, key)));
    const ids = Object.keys(sets).filter((id) => keys.some((key) => cell(id, key)));
    const columns = merged(ids, (id) => keys.map((key) => cell(id, key)).join());
    const rows = merged(keys, (key) => ids.map((id) => cell(id, key)).join());
    return [
      ['Factor', ...columns.map((column) => column.join(', '))],
      ['-', ...columns.map(() => '-')],
      ...rows.map((row) => [row.join(', '), ...columns.map(([id]) => cell(id!, row[0]!))]),
    ]
      .map((cells) => `|${cells.join('|')}|`)
      .join('\n');
  });
}

function merged(names: string[], content: (name: string) => string) {
  return [...new Set(names.map(content))].map((each) => names.filter((name) => content(name) === each));
}

it.each(Object.entries(STANDARDS))(
  'shows in the manual every factor of %s, with its provenance',
  (_kind, standard) => {
    const manual = readFileSync(new URL('../../../../docs/design-codes.md', import.meta.url), 'utf8');
    const unpadded = manual.replace(/ *\| */g, '|').replace(/-{2,}/g, '-');
    for (const table of manualTables(standard)) expect(unpadded).toContain(table);
  },
);

it.each(Object.entries(STANDARDS))(
  'uses every set of %s in some design, and no other',
  (_kind, { sets, designs }) => {
    const used = designs.flatMap((design) => [
      design.actions,
      design.structuralActions,
      design.materials,
      design.resistances,
    ]);
    expect(new Set(used.filter(Boolean))).toEqual(new Set(Object.keys(sets)));
  },
);
