import { describe, expect, test } from 'vitest';
import { readRecord, type Stated } from './read-record.ts';
import { RecordFault } from './record-columns.ts';

const STEP = 0.005;
const VALUES = Array.from({ length: 400 }, (_, i) => Number((0.3 * Math.sin(i / 7)).toFixed(5)));

const timeOf = (i: number) => (i * STEP).toFixed(3);
const table = (heading: string, row: (value: number, i: number) => string) =>
  [heading, ...VALUES.map(row)].join('\n');
const CSV = table('Time (s),Acceleration (g)', (value, i) => `${timeOf(i)},${value}`);

function peer(header: string, count = VALUES.length) {
  const cells = VALUES.map((value) => value.toExponential(6).toUpperCase().padStart(13));
  const lines = Array.from({ length: VALUES.length / 5 }, (_, i) => cells.slice(5 * i, 5 * i + 5).join(''));
  return [
    'PEER NGA STRONG MOTION DATABASE RECORD',
    'Somewhere, 4/25/1992, Station G 4, 90',
    header,
    `NPTS=  ${count}, DT=   .0050 SEC`,
    ...lines,
  ].join('\r\n');
}

function read(content: string | Uint8Array, stated: Stated = {}) {
  return readRecord(typeof content === 'string' ? new TextEncoder().encode(content) : content, stated);
}

function faultOf(content: string | Uint8Array, stated: Stated = {}): string {
  try {
    read(content, stated);
  } catch (fault) {
    if (fault instanceof RecordFault) return fault.message;
    throw fault;
  }
  return 'none';
}

function withLine(text: string, number: number, ...lines: string[]): string {
  return text
    .split('\n')
    .toSpliced(number - 1, 1, ...lines)
    .join('\n');
}

describe('the same record is read from', () => {
  const inUnit = (heading: string, size: number) =>
    table(heading, (value, i) => `${timeOf(i)}\t${(value * size).toFixed(7)}`);
  test.each<[string, string | Uint8Array, Stated?]>([
    ['CSV', CSV],
    ['PEER AT2', peer('ACCELERATION TIME SERIES IN UNITS OF G')],
    [
      'the older PEER header',
      peer('ACCELERATION TIME HISTORY IN UNITS OF G').replace(/NPTS=.*SEC/, ' 400   0.0050    NPTS, DT'),
    ],
    ['one column with its step in the header', table('dt = 0.005 s\nUnits: g', String)],
    ['one column with a rate', table('Sampling rate: 200 Hz\nacc [g]', String)],
    ['one bare column, with both typed', VALUES.join('\n'), { unit: 'g', timeStep: STEP }],
    ['one column under its count', `400\n${VALUES.join('\n')}`, { unit: 'g', timeStep: STEP }],
    ['one column of decimal commas', VALUES.join('\n').replaceAll('.', ','), { unit: 'g', timeStep: STEP }],
    ['semicolons and decimal commas', CSV.replaceAll(',', ';').replaceAll('.', ',')],
    ['UTF-16 with a mark', Buffer.from(`\uFEFF${CSV}\r\n`, 'utf16le')],
    ['a Windows code page', Buffer.from(inUnit('t (s)\ta (m/s²)', 9.80665), 'latin1')],
    [
      'a column of remarks',
      table('Time (s),Acc (g),Remark', (value, i) => `${timeOf(i)},${value},${i % 3 ? 'ok' : ''}`),
    ],
    ['gals', inUnit('Time\tAcc (gal)', 980.665)],
    ['cm/s/s, under a peak in g', inUnit('PGA = 0.3 g\nTime\tcm/s/s', 980.665)],
    ['ft/s^2', inUnit('t\taccel_ft/s^2', 9.80665 / 0.3048)],
    ['per cent of g', inUnit('t\ta (%g)', 100)],
    [
      'an ESM header',
      table(
        'SAMPLING_INTERVAL_S: 0.005000\nUNITS: cm/s^2\nDATA_TYPE: ACCELERATION\nPGA_CM/S^2: 294.2',
        (value) => (value * 980.665).toFixed(6),
      ),
    ],
    ['milliseconds', table('time (ms),a (g)', (value, i) => `${5 * i},${value}`)],
    [
      'columns the other way round',
      table('Acceleration (g),Time (s)', (value, i) => `${value},${timeOf(i)}`),
    ],
    [
      'two of four columns',
      table('n,Time (s),Acc (g),Vel (cm/s)', (value, i) => `${i},${timeOf(i)},${value},1.5`),
    ],
    [
      'comments, blank lines and a footer',
      `# units: g\n\n${withLine(CSV, 300, '', '# aftershock', `${timeOf(298)},${VALUES[298]}`)}\n\nEnd of record\n`,
    ],
  ])('%s', (_name, content, stated) => {
    const { step, values } = read(content, stated);
    expect(step).toBeCloseTo(STEP, 9);
    expect(values).toHaveLength(VALUES.length);
    expect(Math.max(...VALUES.map((value, i) => Math.abs(values[i] - value)))).toBeLessThan(1e-6);
  });
});

test('times that were rounded when written are even', () => {
  expect(read(table('t,a (g)', (value, i) => `${(i / 256).toFixed(3)},${value}`)).step).toBeCloseTo(
    1 / 256,
    5,
  );
});

test.each<[string, string | Uint8Array, RegExp, Stated?]>([
  ['no unit', CSV.replace(' (g)', ''), /states no unit/],
  ['a station named G', CSV.replace('Time (s),Acceleration (g)', 'Station G 4'), /states no unit/],
  ['two units', `m/s2 or cm/s2\n${CSV.replace(' (g)', '')}`, /names both m\/s² and cm\/s²/],
  ['another unit than is chosen', CSV, /says that it is in g, but m\/s² is chosen/, { unit: 'm/s2' }],
  [
    'gals taken for g',
    table('t,a', (value, i) => `${timeOf(i)},${980 * value}`),
    /peaks at 294 g/,
    { unit: 'g' },
  ],
  ['no step', table('a (g)', String), /states no time step/],
  ['another step than is typed', CSV, /step of 0.005 s, but 0.01 s is typed/, { timeStep: 0.01 }],
  ['a missing row', withLine(CSV, 302), /gap from 1.495 s to 1.505 s on line 302/],
  ['a bad first row', withLine(CSV, 2, 'NaN,0'), /line 2 has “NaN”/],
  ['an empty cell', withLine(CSV, 302, '1.500,'), /line 302 has no value/],
  ['a cell that is no number', withLine(CSV, 50, '0.240,#N/A'), /line 50 has “#N\/A”/],
  ['a blank line in one column', withLine(table('a (g), dt=0.005', String), 250, ''), /line 250 is blank/],
  ['an uneven step', withLine(CSV, 302, '1.502,0.1'), /uneven time steps: most are 0.005 s.*line 302/],
  [
    'a step that changes',
    table('t,a (g)', (value, i) => `${(i < 300 ? i * 0.01 : 3 + (i - 300) * 0.013).toFixed(3)},${value}`),
    /uneven time steps/,
  ],
  ['a time that repeats', withLine(CSV, 302, '1.495,0.1'), /do not increase.*line 302/],
  ['unheaded milliseconds', table('t,a (g)', (value, i) => `${5 * i},${value}`), /must be in seconds/],
  ['a PEER file cut short', peer('ACCELERATION IN UNITS OF G', 500), /states 500 values and holds 400/],
  ['velocities', peer('VELOCITY TIME SERIES IN UNITS OF CM/S'), /record of velocity/, { unit: 'cm/s2' }],
  [
    'three components',
    table('t,acc NS (g),acc EW (g)', (value, i) => `${timeOf(i)},${value},${value}`),
    /has 3 columns/,
  ],
  ['words', 'Nothing\nto see', /no column/],
  ['nothing', '', /no column/],
  ['a workbook', Uint8Array.of(0x50, 0x4b, 3, 4), /workbook/],
  ['one endless line', '1 '.repeat(5000), /characters on line 1/],
  ['too many values', '1\n'.repeat(2_100_000), /more than 1000000 values/],
])('a record with %s is refused, with the cause', (_name, content, cause, stated) => {
  expect(faultOf(content, stated)).toMatch(cause);
});
