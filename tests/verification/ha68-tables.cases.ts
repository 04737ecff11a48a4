import { designed, sheets } from '../support/reinforced.ts';
import { soil } from '../support/slopes.ts';
import TABLES from './ha68-tables.csv?raw';
import { type VerificationCase, within } from './verification-case.ts';

const [HEIGHT, WEIGHT] = [10, 20];

/** A blank cell could not be read. `isFlat` marks a maximum so flat, or so twinned, that its place means little. */
export const HA68_ROWS = TABLES.trim()
  .split(/\r?\n/)
  .slice(1)
  .map((line) => {
    const [table, ...cells] = line.split(',');
    const [ru, dip, sliding, angle, friction, K, x, y, theta, base, isFlat] = cells.map(parseFloat);
    return { table, ru, dip, sliding, angle, friction, K, x, y, theta, base, isFlat };
  });

/** With lengths as shares of the height. */
export function solveRow({ ru, dip, sliding, angle, friction }) {
  const material = soil(WEIGHT, 0, friction, { porePressure: { model: 'ru', ru } });
  const { values } = designed(material, {
    height: HEIGHT,
    angle,
    reinforcement: sheets(1000, sliding, dip),
    layout: { kind: 'given', layers: [[HEIGHT, HEIGHT]] },
  });
  const { coefficient, heelX, heelY, wedgeAngle, tobLength } = values;
  return {
    K: coefficient,
    x: heelX / HEIGHT,
    y: heelY / HEIGHT,
    theta: wedgeAngle,
    base: tobLength / HEIGHT,
  };
}

export const ha68TableCases = [...new Set(HA68_ROWS.map(({ table }) => table))].map(
  (name): VerificationCase => {
    const rows = HA68_ROWS.filter(({ table }) => table === name);
    const [{ ru, dip, sliding }] = rows;
    return {
      id: `RS-TAB-${name}`,
      title: `HA 68/94 Table ${name}: ru ${ru}, δ ${dip}°, λs ${sliding}`,
      source: `Highways Agency Advice Note HA 68/94, ${rows.length} rows. Another test compares the heel and θ1 of each`,
      basis: 'published',
      rows: () =>
        rows.flatMap((row) => {
          const found = solveRow(row);
          const label = `β ${row.angle}°, φ′ ${row.friction}°`;
          return [
            within(`${label}: K`, row.K, found.K, 0.001),
            within(`${label}: LB/H`, row.base, found.base, 0.02),
          ];
        }),
    };
  },
);
