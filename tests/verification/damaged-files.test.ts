import { InputError, readProject } from '@berm/project';
import { parseMeasure } from '@berm/units';
import { expect, test } from 'vitest';
import { RecordFault } from '../../libs/analyses/src/newmark/record-columns.ts';
import { readRecord } from '../../libs/analyses/src/newmark/read-record.ts';
import { exampleProject } from '../support/berm-server.ts';
import { dxf, polyline } from '../support/dxf-text.ts';
import { propose } from '../support/importing.ts';
import { seededRandom } from '../support/seeded-random.ts';
import { line } from '../support/slopes.ts';
import { pulse, recordText } from '../support/works.ts';
import { damaged } from '../support/damaged.ts';

const GROUND = line(0, 5, 10, 5, 20, 15, 50, 15);
const isImportError = (error) => error.name === 'ImportError';

async function importing(bytes: Uint8Array) {
  const { outcome } = await propose(bytes, { unit: 'm' });
  if ('file' in outcome) readProject(JSON.stringify(outcome.file));
  return 'file' in outcome;
}

/** A sound file, its reader, which says whether it took the file, and the errors with which it may refuse one. */
const READERS: [string, string, (bytes: Uint8Array) => unknown, (error: unknown) => boolean][] = [
  ['a project file', JSON.stringify(exampleProject()), readProject, (error) => error instanceof InputError],
  [
    'a drawing',
    dxf([polyline('GROUND', GROUND), polyline('WATER', line(0, 4, 50, 9))]),
    importing,
    isImportError,
  ],
  ['a table of points', `x,y\n${GROUND.join('\n')}`, importing, isImportError],
  ['a table of soils', 'Name;Unit weight;c;phi\nClay;19,5;8;24\nSand;18;0;33', importing, isImportError],
  [
    'an accelerogram',
    recordText(pulse(0.5, 0.2), 0.02, 0.6),
    (bytes) => {
      const { step, values } = readRecord(bytes, {});
      expect([step, ...values].every(Number.isFinite)).toBe(true);
      return true;
    },
    (error) => error instanceof RecordFault,
  ],
  [
    'a typed length',
    '-1,234.5e1 ft',
    (bytes) => {
      const parsed = parseMeasure(new TextDecoder().decode(bytes), 'length', 'si');
      expect('error' in parsed || Number.isFinite(parsed.value)).toBe(true);
      return 'value' in parsed;
    },
    () => false,
  ],
];

test.for(READERS)(
  '%s, damaged at random, is read or refused with a reason',
  async ([, text, read, isRefusal]) => {
    const random = seededRandom(14);
    const outcomes = new Set<boolean>();
    for (let round = 0; round < 400; round++) {
      const bytes = damaged(text, random);
      try {
        outcomes.add(Boolean(await read(bytes)));
      } catch (error) {
        expect(isRefusal(error), `${error.stack}\n${new TextDecoder().decode(bytes).slice(0, 600)}`).toBe(
          true,
        );
        outcomes.add(false);
      }
    }
    expect(outcomes.size).toBe(2);
  },
);
