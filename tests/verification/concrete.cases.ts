import {
  anchorageLength,
  axialLimits,
  barArea,
  barMass,
  bendingResistance,
  bendingVerdict,
  circle,
  closeCrackSpacing,
  concreteRules,
  concreteSchema,
  crackedPlane,
  crackingMoment,
  crackWidth,
  designMember,
  formworkOf,
  leastSteelRatio,
  lengthOf,
  linkedShear,
  meanStrain,
  olderCrackWidth,
  PER_METRE,
  plainShear,
  rayFactor,
  rectangle,
  requiredSteel,
  ringOfBars,
  stressAt,
} from '@berm/structures';
import { below, clipPolygon, signedArea } from '@berm/drawing';
import { fromDisplay, toDisplay } from '@berm/units';
import { line } from '../support/slopes.ts';
import { between, type VerificationCase, within, withinPercent } from './verification-case.ts';

const APART = 'A separate integration of strips, apart from Berm';
const VIA_XC = 'as quoted in the tests of the XC project';

const close = (label: string, expected: number, actual: number) =>
  withinPercent(label, expected, actual, 0.5);
const crack = (label: string, expected: number, width: number) =>
  within(`${label} (mm)`, expected, 1000 * width, 0.003);

function rulesOf(concrete: object, standard: any = 'eurocode-2') {
  return concreteRules(concreteSchema.parse({ class: 'C25/30', cover: 0.04, ...concrete }), standard);
}

/** fck 25 MPa, αcc 0.85, fyk 450 MPa. */
const ITALIAN = { steel: 'B450C', factors: { longTerm: 0.85 } };
const SLAB_RULES = rulesOf(ITALIAN);

/** In millimetres: each layer is a depth and an area. */
function section(width: number, depth: number, ...layers: number[][]) {
  const steel = layers.map(([at, area]) => ({ depth: at / 1000, area: area / 1e6 }));
  return { outline: rectangle(width / 1000, depth / 1000), steel };
}

const bars = (count: number, diameter: number) => count * barArea(diameter);
const SLAB = section(1000, 300, [48, bars(5, 16)], [252, bars(5, 16)]);

/** The last layer is the one in tension. */
function cracked(cut, diameter: number, spacing: number, cover: number, axial: number, moment: number) {
  const { depth, web } = cut.outline;
  const plane = crackedPlane(cut, 15, axial, moment);
  const steel = {
    ...cut.steel.at(-1),
    diameter: diameter / 1000,
    spacing: spacing / 1000,
    cover: cover / 1000,
  };
  return { width: web, depth, bars: steel, plane, neutralAxis: (-1000 * plane.top) / plane.gradient };
}

/** A slab 400 mm deep with one section, and 4 Ø16 on its other face. */
function automaticSlab(moment: number, sustained: number, service: object) {
  const detailing = { diameter: 0.016, largestDiameter: 0.016, curtail: false, anchorage: 10 };
  const forces = (size: number) => [{ axial: 0, moment: size, shear: 0 }];
  const station = {
    at: 1,
    part: 'Slab',
    outline: rectangle(1, 0.4),
    ultimate: forces(moment),
    service: forces(sustained),
  };
  const cases = {
    ultimateCases: ['Ultimate'],
    serviceCases: [{ title: 'Lasting', state: 'quasi-permanent' as const }],
  };
  const member = {
    length: 2,
    width: 1,
    form: 'slab' as const,
    stations: [station],
    runOn: [0, 0] as const,
    ...cases,
  };
  const design = designMember(member, rulesOf({ ...ITALIAN, detailing, service }), {
    negative: { diameter: 0.016, spacing: 0.25 },
  });
  return {
    ...design.reports[0].verdicts,
    count: 1 / design.bars.positive[0].spacing,
    isTooSmall: design.isTooSmall,
  };
}

export const concreteCases: VerificationCase[] = [
  {
    id: 'CS-01',
    title: 'Bending of a slab',
    source: `The EurocodeApplied calculator for rectangular sections, ${VIA_XC}. The second row is computed apart from Berm`,
    basis: 'published',
    rows() {
      const cut = section(1000, 600, [68, bars(6, 4)], [526, bars(6, 16)]);
      return [
        close('MRd (kNm)', 268.71, bendingResistance(cut, rulesOf({}), 0).moment),
        close(
          'MRd with αcc 0.85 (kNm)',
          266.57,
          bendingResistance(cut, rulesOf({ factors: { longTerm: 0.85 } }), 0).moment,
        ),
      ];
    },
  },
  {
    id: 'CS-02',
    title: 'A single layer of bars, and the steel that a moment needs',
    source: 'The closed form for the parabola and rectangle',
    basis: 'closed form',
    rows() {
      const { moment, neutralAxis } = bendingResistance(
        section(1000, 400, [350, bars(5, 16)]),
        SLAB_RULES,
        0,
      );
      return [
        close('x (mm)', 34.3, 1000 * neutralAxis),
        close('MRd (kNm)', 132.07, moment),
        ...[
          [100, 753.2],
          [150, 1148.8],
          [250, 1985.2],
        ].map(([acting, area]) =>
          close(
            `Steel for ${acting} kNm (mm²)`,
            area,
            1e6 * requiredSteel(section(1000, 400), SLAB_RULES, 0.35, 0, acting),
          ),
        ),
        close('Least steel (mm²)', 518.7, 350_000 * leastSteelRatio(SLAB_RULES)),
      ];
    },
  },
  {
    id: 'CS-03',
    title: 'The interaction diagram of a slab',
    source: APART,
    basis: 'independently computed',
    rows() {
      const [tension, compression] = axialLimits(SLAB, SLAB_RULES);
      const bent = {
        ...cracked(SLAB, 16, 200, 40, 0, 1),
        section: SLAB,
        rules: SLAB_RULES,
        measures: PER_METRE,
      };
      const fails = (axial: number) => {
        const { effect, resistance } = bendingVerdict(bent, axial, 0);
        return Number(effect > resistance);
      };
      return [
        ...[
          [-400, 52.06, 31.5],
          [0, 95.01, 42.4],
          [200, 116.22, 49.7],
          [1000, 192.48, 92.1],
          [1750, 231.67, 152.6],
          [3000, 188.27, 232.5],
          [4500, 56.57, 387.8],
        ].flatMap(([axial, expected, x]) => {
          const { moment, neutralAxis } = bendingResistance(SLAB, SLAB_RULES, axial);
          return [
            close(`N ${axial} kN: MRd (kNm)`, expected, moment),
            close(`N ${axial} kN: x (mm)`, x, 1000 * neutralAxis),
          ];
        }),
        close('Greatest tension (kN)', -786.8, tension),
        close('Greatest compression (kN)', 5036.8, compression),
        close('N 200, M 80: factor at constant N', 1.453, bendingVerdict(bent, 200, 80).resistance / 80),
        close('Factor along the ray', 1.612, rayFactor(SLAB, SLAB_RULES, 200, 80)),
        close(
          'MRd with the steel’s strain held to 1 % (kNm)',
          93.69,
          bendingResistance(SLAB, { ...SLAB_RULES, strainCap: 0.01 }, 0).moment,
        ),
        within('N 5100 and −800 kN: checks that fail', 2, fails(5100) + fails(-800), 0),
      ];
    },
  },
  {
    id: 'CS-04',
    title: 'Round sections',
    source: `Smolčić and Grandić’s design example of circular interaction diagrams, ${VIA_XC}. The second row is computed apart from Berm`,
    basis: 'published',
    rows() {
      const column = { outline: circle(0.5), steel: ringOfBars(0.5, 0.2, 20, 4155e-6 / 20) };
      const pile = { outline: circle(0.6), steel: ringOfBars(0.6, 0.24, 12, barArea(0.02)) };
      return [
        withinPercent(
          '500 mm, N 1570 kN: MRd (kNm)',
          392,
          bendingResistance(column, rulesOf({ class: 'C30/37' }), 1570).moment,
          2,
        ),
        close('600 mm, N 500 kN: MRd (kNm)', 376.06, bendingResistance(pile, SLAB_RULES, 500).moment),
      ];
    },
  },
  {
    id: 'CS-05',
    title: 'Shear with no links',
    source: `Eurocode 2 Worked Examples (European Concrete Platform, 2008), example 6.3, ${VIA_XC}. The other rows are computed apart from Berm`,
    basis: 'published',
    rows() {
      const resistance = (width, effectiveDepth, tensionSteel, meanStress, rules = SLAB_RULES) =>
        plainShear({ width, effectiveDepth, tensionSteel, meanStress }, rules).resistance;
      return [
        close('A prestressed rib (kN)', 24.08, resistance(0.1, 0.175, 0, 5000, rulesOf({ class: 'C40/50' }))),
        close('A 300 mm slab (kN)', 123.08, resistance(1, 0.252, bars(5, 0.016), 0)),
        close('The same with N 200 kN (kN)', 148.28, resistance(1, 0.252, bars(5, 0.016), 200 / 0.3)),
        close('A 600 mm slab (kN)', 195.35, resistance(1, 0.55, bars(5, 0.014), 0)),
      ];
    },
  },
  {
    id: 'CS-06',
    title: 'Shear with links, at the best angle of the struts',
    source: `Eurocode 2 Worked Examples, example 6.4, ${VIA_XC}. The rows for NTC are computed apart from Berm`,
    basis: 'published',
    rows() {
      const web = { width: 0.15, effectiveDepth: 0.5 / 0.9, tensionSteel: 0, meanStress: 0 };
      const inConcrete = (fck: number) =>
        linkedShear(web, { ...rulesOf({ steel: 'B450C' }), fck, fcd: fck / 1.5 }, 226e-6 / 0.15).resistance;
      const ntc = linkedShear(
        { ...web, width: 0.3, effectiveDepth: 0.46 },
        rulesOf(ITALIAN, 'ntc'),
        bars(2, 0.008) / 0.15,
      );
      return [
        close('fck 30 MPa (kN)', 382.9, inConcrete(30e3)),
        close('fck 60 MPa (kN)', 562.6, inConcrete(60e3)),
        close('NTC: cot θ', 2.5, ntc.cotTheta),
        close('NTC: the links (kN)', 271.43, ntc.steel),
        close('NTC: the struts (kN)', 303.36, ntc.strut),
      ];
    },
  },
  {
    id: 'CS-07',
    title: 'Crack width in a beam',
    source: 'Eurocode 2 Worked Examples, example 7.3',
    basis: 'recalled',
    rows() {
      const beam = cracked(section(400, 600, [46, 452], [548, 2712]), 24, 60, 40, 0, 300);
      const { width, steelStress } = crackWidth(beam, { ...SLAB_RULES, fctm: 2900, ecm: 200e6 / 15 }, 0.6);
      return [
        close('x (mm)', 237.8, beam.neutralAxis),
        close('σs (MPa)', 234, steelStress / 1000),
        crack('wk', 0.184, width),
      ];
    },
  },
  {
    id: 'CS-08',
    title: 'Crack width in a thick slab',
    source: 'Eurocode 2 Worked Examples, example 7.5',
    basis: 'recalled',
    rows: () =>
      [
        [5310, 0.306],
        [6903, 0.213],
      ].map(([area, expected]) => {
        const slab = cracked(section(1000, 500, [437, area]), 26, 100, 50, 0, 600);
        return crack(
          `wk with ${area} mm²`,
          expected,
          crackWidth(slab, { ...SLAB_RULES, fctm: 3086, ecm: 200e6 / 15 }, 0.6).width,
        );
      }),
  },
  {
    id: 'CS-09',
    title: 'The formula for crack width by itself',
    source: `The calculocivil calculator for Eurocode 2, ${VIA_XC}`,
    basis: 'published',
    rows() {
      const ratio = 603.19 / (400 * 86);
      const spacing = 1000 * closeCrackSpacing({ cover: 0.035, diameter: 0.016 }, ratio, SLAB_RULES);
      const strain = meanStrain(175_740, ratio, SLAB_RULES, 0.4);
      return [
        close('sr,max (mm)', 274.12, spacing),
        close('Mean strain (‰)', 0.5535, 1000 * strain),
        within('wk (mm)', 0.1517, spacing * strain, 0.0005),
      ];
    },
  },
  {
    id: 'CS-10',
    title: 'A slab in service',
    source: APART,
    basis: 'independently computed',
    rows() {
      const rowsFor = (name: string, slab, [x, concrete, steel, spacing, width]: number[]) => {
        const found = crackWidth(slab, SLAB_RULES);
        return [
          close(`${name}: x (mm)`, x, slab.neutralAxis),
          ...(concrete ? [close(`${name}: σc (MPa)`, concrete, stressAt(slab.plane, 0) / 1000)] : []),
          close(`${name}: σs (MPa)`, steel, found.steelStress / 1000),
          close(`${name}: sr,max (mm)`, spacing, 1000 * found.spacing),
          crack(`${name}: wk`, width, found.width),
        ];
      };
      const under = (axial: number, moment: number) => cracked(SLAB, 16, 200, 40, axial, moment);
      const firstCrack = crackingMoment(SLAB, 15, 0, SLAB_RULES.fctm);
      const older = olderCrackWidth(under(0, 60), SLAB_RULES, firstCrack / 60);
      return [
        ...rowsFor('M 60', under(0, 60), [69.63, 6.726, 264.26, 343.8, 0.308]),
        ...rowsFor('N 100, M 60', under(100, 60), [80.96, 6.776, 214.73, 333.5, 0.223]),
        ...rowsFor('N −50, M 40', under(-50, 40), [62.29, 4.414, 201.65, 350.4, 0.212]),
        ...rowsFor(
          'Ø20 at 300',
          cracked(section(1000, 300, [250, 1047.2]), 20, 300, 40, 0, 60),
          [74.3, 0, 254.38, 293.4, 0.256],
        ),
        close('Mcr (kNm)', 43.84, firstCrack),
        close('Mcr at fctm/1.2 (kNm)', 36.53, crackingMoment(SLAB, 15, 0, SLAB_RULES.fctm / 1.2)),
        close('D.M. 1996: srm (mm)', 211.7, 1000 * older.spacing),
        crack('D.M. 1996: wk', 0.349, older.width),
      ];
    },
  },
  {
    id: 'CS-11',
    title: 'Anchorage lengths',
    source: `The Concrete Centre’s detailing table for Eurocode 2, ${VIA_XC}. It rounds up to 10 mm`,
    basis: 'published',
    rows: () =>
      [
        [12, 410, 580],
        [16, 600, 850],
        [20, 780, 1110],
        [25, 1010, 1450],
      ].flatMap(([diameter, ...lengths]) =>
        lengths.map((length, isPoor) =>
          between(
            `Ø${diameter}, ${isPoor ? 'poor' : 'good'} bond (mm)`,
            length,
            1000 * anchorageLength(diameter / 1000, rulesOf({}), isPoor === 1, 0.025),
            length - 10,
            length,
          ),
        ),
      ),
  },
  {
    id: 'CS-12',
    title: 'Automatic bars',
    source: APART,
    basis: 'independently computed',
    rows() {
      const strong = automaticSlab(150, 0, {});
      const [loose, tight] = [3e-4, 2e-4].map((sustainedCrack) =>
        automaticSlab(150, 110, { sustainedCrack }),
      );
      return [
        within('Bars for strength alone', 6, strong.count, 1e-9),
        close('Their MRd (kNm)', 158.59, strong.bending.resistance),
        within('Bars for cracks of 0.3 mm', 7, loose.count, 1e-9),
        crack('Their wk', 0.275, loose.cracking.effect),
        within('Bars for cracks of 0.2 mm', 9, tight.count, 1e-9),
        crack('The wk of those', 0.186, tight.cracking.effect),
        within(
          '2000 kNm: the section is too small (1 if so)',
          1,
          Number(automaticSlab(2000, 0, {}).isTooSmall),
          0,
        ),
      ];
    },
  },
  {
    id: 'CS-13',
    title: 'The length and mass of bars',
    source: 'Arithmetic on a bar of five legs, with steel of 7,850 kg/m³',
    basis: 'closed form',
    rows() {
      const length = lengthOf(
        line(0.3615, 2.73, 0.03, 2.73, 0.03, 2.97, 4.97, 2.97, 4.97, 2.73, 4.6385, 2.73) as any,
      );
      return [
        within('Length (m)', 6.083, length, 0.0005),
        ...[
          [1, 9.6],
          [4, 38.4],
          [6, 57.61],
        ].map(([count, mass]) => within(`Mass of ${count} (kg)`, mass, count * barMass(0.016, length), 0.02)),
        ...[
          [8, 0.395],
          [12, 0.888],
          [16, 1.578],
          [20, 2.466],
          [25, 3.853],
        ].map(([diameter, mass]) => close(`Ø${diameter} (kg/m)`, mass, barMass(diameter / 1000, 1))),
      ];
    },
  },
  {
    id: 'CS-14',
    title: 'Quantities of a box',
    source: 'Arithmetic on a box 5 m by 3 m, 0.3 m thick',
    basis: 'closed form',
    rows() {
      const [outside, opening]: any = [
        line(0, 0, 5, 0, 5, 3, 0, 3),
        line(0.3, 0.3, 4.7, 0.3, 4.7, 2.7, 0.3, 2.7),
      ];
      const base = signedArea(clipPolygon(outside, below(0.3)));
      return [
        close('Base (m³/m)', 1.5, base),
        close('Walls and roof (m³/m)', 2.94, signedArea(outside) - signedArea(opening) - base),
        close(
          'Formwork (m²/m)',
          15.2,
          formworkOf(outside, [opening], (a, b) => a[1] === 0 && b[1] === 0),
        ),
      ];
    },
  },
  {
    id: 'CS-15',
    title: 'Older Italian steels, in technical units',
    source: 'Arithmetic on the strengths of D.M. 1996. Its allowable stresses are not built',
    basis: 'closed form',
    rows: () =>
      [
        [4400, 3826, 0.001822],
        [3800, 3304, 0.001573],
      ].flatMap(([strength, design, strain]) => {
        const fyd = toDisplay(
          rulesOf({ yieldStrength: fromDisplay(strength, 'strength', 'technical') }).fyd,
          'strength',
          'technical',
        );
        return [
          close(`fyk ${strength}: fyd (kgf/cm²)`, design, fyd),
          close(`fyk ${strength}: yield strain at Es 2,100,000 (‰)`, 1000 * strain, fyd / 2100),
        ];
      }),
  },
];
