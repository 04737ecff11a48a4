import { describe, expect, it } from 'vitest';
import { mergePaste } from './merge-paste.ts';
import { readPastedTable } from './read-pasted-table.ts';
import { RowKeys } from './row-keys.ts';

const XY = [
  { title: 'x', quantity: 'length' },
  { title: 'y', quantity: 'length' },
] as const;
const POINTS = [
  [0, 10],
  [12.5, -3.25],
];

function read(text: string, options = {}) {
  const table = readPastedTable(text, XY, { system: 'si', ...options });
  return 'rows' in table ? table.rows : table.error;
}

describe('reading a pasted table', () => {
  it.each([
    ['tabs', '0\t10\r\n12.5\t-3.25\r\n'],
    ['tabs and decimal commas', '0\t10\n12,5\t-3,25'],
    ['semicolons and decimal commas', 'x;y\n0;10\n12,5;−3,25'],
    ['commas', 'x,y\n0,10\n12.5,-3.25'],
    ['commas and spaces', '0, 10\n12.5, -3.25'],
    ['quoted decimal commas', '"0","10"\n"12,5","-3,25"'],
    ['spaces', '  0    10\n 12,5  -3,25'],
    ['brackets', '(0, 10)\n(12.5, -3.25)'],
    ['a byte-order mark, a hint and old line ends', '\uFEFFsep=;\r0;10\r12.5;-3.25'],
    [
      'a title, blank rows and blank columns',
      '2024 survey\t\t\n\t\t\n\tx\ty\t\n\t0\t10\t\n\n\t12.5\t-3.25\t\n',
    ],
    ['columns in the other order', 'Elevation\tOffset\n10\t0\n-3.25\t12.5'],
    ['a column of labels', 'Toe\t0\t10\nCrest\t12.5\t-3.25'],
    ['labels and commas', 'Point,x (m),y (m)\nToe,0,10\nBerm 2,12.5,-3.25'],
    ['full-width digits', '０\t１０\n１２．５\t－３．２５'],
    ['a last column of remarks, and a trailing comma', 'Toe,0,10,peg,\nCrest,12.5,-3.25,nail,'],
    ['numbered rows', '1\t0\t10\n2\t12.5\t-3.25'],
    ['a spare column with a heading', 'Point\tX\tY\n101\t0\t10\n205\t12.5\t-3.25'],
    ['a datum in the heading', 'x (m)\tLevel (mAOD)\n0\t10\n12.5\t-3.25'],
    ['units in the cells', '0 m\t10 m\n1250 cm\t-3.25 m'],
  ])('reads %s', (_, text) => {
    expect(read(text)).toEqual(POINTS);
  });

  it('takes units from the headings, and else from the display', () => {
    expect(read('x (ft)\ty [mm]\n10\t500')).toEqual([[3.048, 0.5]]);
    expect(read('x\ty\nft\tft\n10\t5')).toEqual([[3.048, 1.524]]);
    expect(read('x_ft,y_ft\n10,5')).toEqual([[3.048, 1.524]]);
    expect(read('x (m)\ty\n10\t5', { system: 'us' })).toEqual([[10, 1.524]]);
    expect(read('x (furlong)\ty\n10\t5')).toMatch(/“x \(furlong\)” names a unit/);
  });

  it('lets the rest of the table settle a number with two readings, and else asks', () => {
    expect(read('1,234\t2,5')).toEqual([[1.234, 2.5]]);
    expect(read('1,234\t2.5')).toEqual([[1234, 2.5]]);
    expect(read('1.234\t2,5')).toEqual([[1234, 2.5]]);
    expect(read('1.234\t2')).toEqual([[1.234, 2]]);
    expect(read('1,234\t2')).toMatch(/Line 1, x: “1,234” could have decimals or thousands/);
    expect(read('1.234\t2', { localMark: ',' })).toMatch(/could have decimals or thousands/);
    expect(read('1,234\t2', { localMark: ',' })).toEqual([[1.234, 2]]);
    expect(read('1,234\t2', { mark: '.' })).toEqual([[1234, 2]]);
  });

  it('asks whether bare commas are columns or decimals', () => {
    expect(read('0,5\n10,5')).toMatch(/two columns or mark decimals/);
    expect(read('0,5\n10,15')).toMatch(/two columns or mark decimals/);
    expect(read('0,5\n10,5', { mark: '.' })).toEqual([
      [0, 5],
      [10, 5],
    ]);
    expect(read('0,5\n10,5', { mark: ',' })).toEqual([[0.5], [10.5]]);
  });

  it('names the line at fault, and never drops it', () => {
    expect(read('x\ty\n0\t10\n\n5\t')).toBe('Line 4, y: the value is missing.');
    expect(read('0\t10\n5\t#REF!')).toBe('Line 2, y: “#REF!” is not a number.');
    expect(read('1O\t5O\n5\t6')).toMatch(/^Line 1, x/);
    expect(read('#N/A\t#N/A\n5\t6')).toMatch(/^Line 1, x/);
    expect(read('0\t10\n5\t6\nTotal\t16')).toMatch(/^Line 3 is a total/);
    expect(read('A\t0\t10\nB\t5\t6\nTotal\t5\t16')).toMatch(/^Line 3 is a total/);
    expect(read('0\t1e12')).toMatch(/too large/);
  });

  it('does not guess which two of three columns are meant', () => {
    expect(read('5\t0\t10\n7\t1\t12')).toMatch(/3 columns of numbers/);
    expect(read('x\ty\tz\n5\t0\t10\n7\t1\t12')).toMatch(/3 columns of numbers/);
  });

  it('does not put a column headed y under x', () => {
    expect(read('y\n1\n2')).toMatch(/headed y/);
    expect(read('y\n1\n2', { focused: 1 })).toEqual([[1], [2]]);
  });

  it('reads up to 20,000 rows, and refuses more', () => {
    expect(read('1\t2\n'.repeat(20_000))).toHaveLength(20_000);
    expect(read('1\t2\n'.repeat(20_001))).toMatch(/at most 20000/);
    expect(read('1 '.repeat(100_000))).toMatch(/too long/);
  });
});

describe('merging a paste', () => {
  const rows = [1, 2, 3, 4].map((n) => [n, n]);
  const merged = (pasted: number[][], row: number, column = 0) =>
    mergePaste(rows, pasted, { row, column }, 2);

  it('replaces from the first row, overwrites from a later one, and adds from the last', () => {
    expect(merged(POINTS, 0)).toMatchObject({ rows: POINTS });
    expect(merged(POINTS, 1)).toMatchObject({ rows: [rows[0], ...POINTS, rows[3]] });
    expect(merged(POINTS, 4)).toMatchObject({ rows: [...rows, ...POINTS] });
  });

  it('puts one column into the rows that are there', () => {
    expect(merged([[8], [9]], 2, 1)).toMatchObject({ rows: [rows[0], rows[1], [3, 8], [4, 9]] });
    expect(merged([[8], [9]], 3, 1)).toHaveProperty('error');
  });
});

it('keeps the identity of a row through insertions, deletions and moves', () => {
  const keys = new RowKeys();
  const keysFor = (...xs: number[]) => keys.keysFor(xs.map((x) => [x, 0]));
  const [a, b, c] = keysFor(1, 2, 3);
  expect(keysFor(1, 1.5, 2, 3)).toEqual([a, expect.any(Number), b, c]);
  expect(keysFor(2, 3)).toEqual([b, c]);
  expect(keysFor(2, 7)).toEqual([b, c]);
  expect(new Set(keysFor(2, 2, 7, 7)).size).toBe(4);
});
