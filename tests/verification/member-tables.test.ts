import {
  concreteRules,
  concreteSchema,
  designMember,
  memberCharts,
  memberTables,
  rectangle,
  steelByCaseTable,
} from '@berm/structures';
import { describe, expect, test } from 'vitest';
import { changed, solvedCulvert, STANDARD_BOX } from '../support/culverts.ts';
import { LIMIT, SAND, solved, springs } from '../support/embedded.ts';
import { codesOf, rowsOf } from '../support/slopes.ts';

const wordsOf = ({ figures }: any) =>
  JSON.stringify(figures.find(({ id }) => id === 'cross-sections').shapes);

describe('a slab 300 mm deep with Ø16 at 200 on each face', () => {
  // The expected values are from a separate integration of strips, as in the cases of reinforced concrete.
  const concrete = { class: 'C25/30', cover: 0.04, steel: 'B450C', factors: { longTerm: 0.85 } };
  const station = {
    at: 2,
    part: 'Slab',
    outline: rectangle(1, 0.3),
    ultimate: [{ axial: 200, moment: 80, shear: 0 }],
    service: [{ axial: 0, moment: 60, shear: 0 }],
  };
  const member: any = {
    length: 4,
    width: 1,
    form: 'slab',
    stations: [station],
    ultimateCases: ['Ultimate'],
    serviceCases: [{ title: 'Lasting', state: 'quasi-permanent' }],
    runOn: [1, 1],
  };
  const bars = { diameter: 0.016, spacing: 0.2 };
  const rules = concreteRules(concreteSchema.parse(concrete), 'eurocode-2');
  const design = designMember(member, rules, {
    positive: bars,
    negative: bars,
  });
  const names = {
    id: 'slab',
    title: 'Slab',
    position: 'Along',
    faces: { positive: 'bottom', negative: 'top' },
  };
  const rowOf = (id: string) => rowsOf({ tables: memberTables(design, names) } as any, id)[0];

  test('has its neutral axis and its limit point in the table and on the diagram', () => {
    const { neutralAxis, limitAxial, limitMoment } = rowOf('slab-ultimate');
    expect(neutralAxis).toBeCloseTo(0.0497, 3);
    expect(limitAxial / 322.45).toBeCloseTo(1, 2);
    expect(limitMoment / 128.98).toBeCloseTo(1, 2);
    const [[axial, moment]] = memberCharts(member, design, names).at(-1).series.at(-1).points;
    expect(axial / 322.45).toBeCloseTo(1, 2);
    expect(moment / 128.98).toBeCloseTo(1, 2);
  });

  test('has the utilisation of each material, each in its own worst state', () => {
    const twice = {
      ...member,
      stations: [{ ...station, service: [...station.service, ...station.service] }],
      serviceCases: [...member.serviceCases, { title: 'Rare', state: 'characteristic' }],
    };
    const checked = designMember(twice, rules, { positive: bars, negative: bars });
    const chart = memberCharts(twice, checked, names).find(({ id }) => id === 'slab-materials');
    const [ofConcrete, ofSteel] = chart.series.map(({ points }) => points[0][1]);
    expect(ofConcrete).toBeCloseTo(6726 / (0.45 * 25e3), 2);
    expect(ofSteel).toBeCloseTo((15 * 6726 * (252 - 69.63)) / 69.63 / (0.8 * 450e3), 2);
  });

  test('needs for each case the steel of a singly reinforced section', () => {
    const moments = [120, 160];
    const cases = {
      ...member,
      stations: [{ ...station, ultimate: moments.map((moment) => ({ axial: 0, moment, shear: 0 })) }],
      ultimateCases: ['Light', 'Heavy'],
    };
    const checked = designMember(cases, rules, { positive: bars, negative: { diameter: 0.004, spacing: 1 } });
    const rows = rowsOf({ tables: [steelByCaseTable(checked, names)] } as any, 'slab-steel-by-case');
    expect(rows.map((row) => row.case)).toEqual(['Light', 'Heavy']);
    // The parabola and rectangle: 17/21 of fcd over x, acting at 0.416 x.
    const block = (17 / 21) * ((0.85 * 25e3) / 1.5);
    moments.forEach((moment, index) => {
      const x = (0.252 - Math.sqrt(0.252 ** 2 - (4 * 0.416 * moment) / block)) / (2 * 0.416);
      expect(rows[index].needed / ((block * x) / (450e3 / 1.15))).toBeCloseTo(1, 2);
    });
  });

  test('has the spacing and strain of its cracks, and the stress in its other bars', () => {
    const { crackSpacing, meanStrain, oppositeSteel } = rowOf('slab-service');
    expect(crackSpacing).toBeCloseTo(0.3438, 3);
    expect(meanStrain).toBeCloseTo(0.308 / 0.3438, 2);
    // n σc (x − d′)/x, in compression.
    expect(oppositeSteel / ((-15 * 6726 * (69.63 - 48)) / 69.63)).toBeCloseTo(1, 2);
  });
});

describe('the tables and drawings that are asked for', () => {
  test('give the pressures and moments down a cantilever as Rankine and statics do', () => {
    const wall = { layers: [[SAND]] as any, analysis: { excavation: 5, method: LIMIT } };
    const rows = rowsOf(solved(wall, { output: { stages: [[1]], rowSpacing: 1 } }), 'along-wall-1');
    const above = rows.filter(({ depth }) => depth > 0.5 && depth < 5);
    expect(above.length).toBeLessThanOrEqual(5);
    expect(above.length).toBeGreaterThanOrEqual(3);
    for (const { depth, behind, moment, shear } of above) {
      // Ka γ = 6 kN/m³. A pressure is the mean over half an element.
      expect(Math.abs(behind - 6 * depth)).toBeLessThan(0.5);
      expect(Math.abs(shear)).toBeCloseTo(3 * depth ** 2, 0);
      expect(moment).toBeCloseTo(depth ** 3, 0);
    }
  });

  test('give a diaphragm’s section at a depth, and name a stage that does not exist', () => {
    const analysis = {
      excavation: 4,
      length: 10,
      method: springs(20e3),
      wall: { kind: 'diaphragm', thickness: 0.6 },
    };
    const result = solved(
      { layers: [[SAND]], analysis },
      { output: { stages: [[1], [9]], sectionAt: 6.25 } },
    );
    expect(wordsOf(result)).toContain('"value":6.25');
    expect(rowsOf(result, 'along-wall-1')[0].deflection).toBeCloseTo(result.values.headDeflection, 3);
    expect(codesOf(result)).toContain('not-tabulated');
  });

  test('give a culvert’s forces in each combination, and its sections at a place', () => {
    const output = { combinations: [[1], [999]], sections: 3, sectionAt: 0.25 };
    const result = solvedCulvert(changed(STANDARD_BOX, { material: { kind: 'concrete' }, output }));
    const roof = rowsOf(result, 'forces-1').filter(({ member }: any) => member === 'Roof');
    expect(roof.map(({ position }) => position)).toEqual([0, 2.35, 4.7]);
    // Whatever holds its ends, a span sags by w L²/8 from the line between their moments: 3 m of sand and the slab.
    expect(roof[1].moment - roof[0].moment).toBeCloseTo(((3 * 18 + 0.3 * 25) * 4.7 ** 2) / 8, 0);
    expect(wordsOf(result)).toContain('"value":1.175');
    expect(codesOf(result)).toContain('not-tabulated');
  });
});
