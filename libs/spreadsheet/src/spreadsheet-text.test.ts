import { expect, it } from 'vitest';
import { spreadsheetText } from './spreadsheet-text.ts';

it('writes numbers with the given decimal mark, and blanks as blanks', () => {
  expect(spreadsheetText([['Clay', -1.5, null, 0.1 + 0.2]], ',')).toBe('Clay\t-1,5\t\t0,3\n');
});

it.each(['=1+1', '+SUM(A1)', '-2+3', '@A1', '"=1+1"', '1/2', '007', '1e5', 'TRUE'])(
  'keeps %s as text',
  (text) => {
    expect(spreadsheetText([[` ${text}`]])).toBe(`'${text}\n`);
  },
);

it('keeps a name with tabs or line breaks in one cell', () => {
  expect(spreadsheetText([['Clay\t=1\r\n=2', 3]])).toBe('Clay =1 =2\t3\n');
});
