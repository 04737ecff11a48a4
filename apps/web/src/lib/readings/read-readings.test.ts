import { parseNumber } from '@berm/units';
import { expect, test } from 'vitest';
import { readReadings } from './read-readings.ts';

const read = (text: string) => readReadings(text, (cell) => parseNumber(cell));

test.each([
  '2024-03-02, 8.5\n2024-03-31, -1',
  'Date\tLevel (m)\r\n2024/3/2 09:30\t8.5\r\n\r\n2024/3/31 10:00\t-1\r\n',
  '02.03.2024;8,5\n31.03.2024;-1;\n;;',
  '2/3/2024,8.5\n31/3/2024,-1',
  '"3/2/2024","8.5"\n"3/31/2024","-1"',
])('readings are read from %j', (text) => {
  expect(read(text)).toEqual([
    { date: '2024-03-02', level: 8.5 },
    { date: '2024-03-31', level: -1 },
  ]);
});

test.each([
  ['2/3/2024 8.5', /Line 1: 2\/3\/2024 could be more than one date/],
  ['2024-03-02 8.5\n2024-02-30 8', /Line 2: there is no date 2024-02-30/],
  ['2024-03-02 8.5\n2024-03-03 dry', /Line 2: “dry” is not a number/],
  ['2024-03-02', /Line 1: it has no level/],
  ['45353 8.5', /Line 1: .* does not start with a date/],
])('%j is refused with its line', (text, cause) => {
  expect(read(text)).toEqual({ error: expect.stringMatching(cause) });
});
