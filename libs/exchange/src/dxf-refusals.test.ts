import { describe, expect, it } from 'vitest';
import { block, dxf, entity, line, polyline, vertices } from '../../../tests/support/dxf-text.ts';
import { imported, propose, refusal } from '../../../tests/support/importing.ts';
import { line as points } from '../../../tests/support/slopes.ts';

const GROUND = polyline('GROUND', points(0, 0, 10, 0, 30, 10, 50, 10));
const BODY = polyline('CLAY', points(-50, -50, 50, -50, 50, 50, -50, 50), true);

describe('files that cannot be read', () => {
  const nested = (depth: number, copies: number) => {
    const inserts = (level) => Array.from({ length: copies }, () => entity('INSERT', '0', 2, `b${level}`));
    const blocks = Array.from({ length: depth }, (_, level) =>
      block(`b${level}`, [0, 0], ...(level === 0 ? [GROUND] : inserts(level - 1))),
    );
    return dxf([entity('INSERT', '0', 2, `b${depth - 1}`)], { blocks });
  };

  it.each([
    ['cut short', dxf([GROUND]).slice(0, -40), /cut short/],
    [
      'with a word for a number',
      dxf([line('GROUND', [0, 0], ['x' as any, 1])]),
      /LINE at line 27 has “x” where a number belongs/,
    ],
    [
      'with a line missing',
      dxf([GROUND]).replace('GROUND\r\n', ''),
      /Line \d+ has .* where a DXF has a group code|cut short/,
    ],
    ['with nothing in it', dxf([]), /no lines/],
    ['nested too deep', nested(17, 1), /more than 16 deep/],
    [
      'with a block in itself',
      dxf([entity('INSERT', '0', 2, 'a')], { blocks: [block('a', [0, 0], entity('INSERT', '0', 2, 'a'))] }),
      /within itself/,
    ],
    ['that explodes', nested(15, 10), /more than 2,000,000 items/],
    ['with a bad spline', dxf([entity('SPLINE', 'GROUND', 71, 3, ...vertices(points(0, 0, 1, 1)))]), /knots/],
    ['that is a DWG', 'AC1032\0\0\0', /DWG/],
    ['that is binary', 'AutoCAD Binary DXF\r\n\x1a\0', /ASCII DXF/],
    ['that is too large', new Uint8Array(50 * 2 ** 20 + 1), /larger than 50 MB/],
  ])('refuses one %s', async (_, content, cause) => {
    expect((await refusal(content)).fault).toMatch(cause);
  });

  it('reads blocks as deep as the limit', async () => {
    expect((await imported(nested(16, 1))).ground).toHaveLength(4);
  });

  it('never fails but by a refusal, wherever a value is damaged', async () => {
    const lines = dxf([GROUND, BODY, entity('ARC', 'Slip', 10, 15, 20, 20, 40, 21, 50, 250, 51, 335)]).split(
      '\r\n',
    );
    for (const index of lines.keys()) {
      for (const value of ['', '1e308', '-1', 'NaN', '0']) {
        const outcome = await propose(lines.with(index, value).join('\n')).then(
          () => 'ImportError',
          ({ name }) => name,
        );
        expect(outcome, `line ${index + 1} as "${value}"`).toBe('ImportError');
      }
    }
  });
});
