import { given, type Verdict } from '@berm/analysis';
import type { Measures } from '../members/limit-states.ts';
import type { Forces } from '../members/member.ts';
import { STEEL_MODULUS, type SteelSection } from './steel-section.ts';

/** γM0 and γM1. */
export const STEEL_FACTORS = { 'eurocode-2': 1, ntc: 1.05 } as const;

/** The imperfection factor of each buckling curve (EN 1993-1-1 Table 6.1). */
export const BUCKLING_CURVES = { a: 0.21, b: 0.34, c: 0.49, d: 0.76 } as const;

/** Von Mises's stress, with the greatest normal and shear stresses taken at one point (EN 1993-1-1 6.2.1). */
export function elasticVerdict(
  {
    area,
    shearArea,
    modulus,
    yieldStrength,
  }: Pick<SteelSection, 'area' | 'shearArea' | 'modulus' | 'yieldStrength'>,
  { axial, moment, shear }: Forces,
  factor: number,
  measures: Measures,
): Verdict {
  const normal = Math.abs(axial) / area + Math.abs(moment) / modulus;
  const tangential = Math.abs(shear) / shearArea;
  return {
    effect: Math.sqrt(normal ** 2 + 3 * tangential ** 2),
    resistance: yieldStrength / factor,
    quantity: 'strength',
    working: () => ({
      formula: '√(σ² + 3 τ²) ≤ fy / γM, with σ = N/A + M/W and τ = V/Av',
      inputs: [
        ...forcesOf({ axial, moment, shear }, measures),
        given('A', 'Area', area, measures.steel),
        given('W', 'Elastic modulus', modulus, measures.modulus),
        given('σ', 'Normal stress', normal, 'strength'),
        given('τ', 'Shear stress', tangential, 'strength'),
        given('fy', 'Yield strength', yieldStrength, 'strength'),
        given('γM', 'Factor on steel', factor, 'ratio'),
      ],
    }),
  };
}

function forcesOf({ axial, moment, shear }: Forces, measures: Measures): ReturnType<typeof given>[] {
  return [
    given('N', 'Axial force', axial, measures.force),
    given('M', 'Moment', Math.abs(moment), measures.moment),
    given('V', 'Shear force', Math.abs(shear), measures.force),
  ];
}

/** Npl, Mpl and Vpl. */
export function plasticResistances(
  { area, shearArea, plasticModulus, modulus, yieldStrength }: SteelSection,
  factor: number,
): Forces {
  const strength = yieldStrength / factor;
  return {
    axial: area * strength,
    moment: (plasticModulus ?? modulus) * strength,
    shear: (shearArea * strength) / Math.sqrt(3),
  };
}

/** The linear sum of EN 1993-1-1 6.2.1(7), with the strength reduced where the shear passes half of Vpl. */
export function plasticVerdict(
  section: SteelSection,
  forces: Forces,
  factor: number,
  measures: Measures,
): Verdict {
  const most = plasticResistances(section, factor);
  const sheared = Math.abs(forces.shear) / most.shear;
  const left = sheared <= 0.5 ? 1 : Math.max(0, 1 - (2 * sheared - 1) ** 2);
  const used = Math.abs(forces.axial) / most.axial + Math.abs(forces.moment) / most.moment;
  const isShearWorse = sheared * left >= used;
  return {
    effect: isShearWorse ? sheared : used,
    resistance: isShearWorse ? 1 : left,
    quantity: 'ratio',
    working: () => ({
      formula: isShearWorse ? 'V / Vpl ≤ 1' : 'N / Npl + M / Mpl ≤ 1 − ρ',
      inputs: [
        ...forcesOf(forces, measures),
        given('Npl', 'Plastic axial force', most.axial, measures.force),
        given('Mpl', 'Plastic moment', most.moment, measures.moment),
        given('Vpl', 'Plastic shear force', most.shear, measures.force),
        given('ρ', 'Loss to shear', 1 - left, 'ratio'),
        given('', 'Class of the section', section.sectionClass, 'count'),
      ],
    }),
  };
}

function strutOf(
  section: SteelSection,
  length: number,
  curve: keyof typeof BUCKLING_CURVES,
): { squash: number; critical: number; slenderness: number; reduction: number } {
  const squash = section.area * section.yieldStrength;
  const critical =
    (Math.PI ** 2 * STEEL_MODULUS * Math.min(section.inertia, section.otherInertia)) / length ** 2;
  const slenderness = Math.sqrt(squash / critical);
  const phi = 0.5 * (1 + BUCKLING_CURVES[curve] * (slenderness - 0.2) + slenderness ** 2);
  const reduction = Math.min(1, 1 / (phi + Math.sqrt(phi ** 2 - slenderness ** 2)));
  return { squash, critical, slenderness, reduction };
}

/** Of a pinned strut under an even load, with elastic resistances (EN 1993-1-1 6.3.3 and Annex B). It does not twist. */
export function bentStrutVerdict(
  section: SteelSection,
  { axial, moment }: Pick<Forces, 'axial' | 'moment'>,
  length: number,
  curve: keyof typeof BUCKLING_CURVES,
  factor: number,
): Verdict {
  const { squash, slenderness, reduction } = strutOf(section, length, curve);
  const [buckling, bending] = [
    (reduction * squash) / factor,
    (section.modulus * section.yieldStrength) / factor,
  ];
  const interaction = 0.95 * (1 + (0.6 * Math.min(1, slenderness) * axial) / buckling);
  return {
    effect: axial / buckling + (interaction * Math.abs(moment)) / bending,
    resistance: 1,
    quantity: 'ratio',
    working: () => ({
      formula: 'N / Nb + k M / Mel ≤ 1',
      inputs: [
        given('N', 'Axial force', axial, 'force'),
        given('Nb', 'Buckling resistance', buckling, 'force'),
        given('M', 'Moment', moment, 'moment'),
        given('Mel', 'Elastic moment of resistance', bending, 'moment'),
        given('k', '0.95 (1 + 0.6 λ N / Nb), with λ at most 1', interaction, 'ratio'),
      ],
    }),
  };
}

/** Of a pinned strut about its weaker axis (EN 1993-1-1 6.3.1). */
export function bucklingVerdict(
  section: SteelSection,
  force: number,
  length: number,
  curve: keyof typeof BUCKLING_CURVES,
  factor: number,
): Verdict {
  const { squash, critical, slenderness, reduction } = strutOf(section, length, curve);
  return {
    effect: force,
    resistance: (reduction * squash) / factor,
    quantity: 'force',
    working: () => ({
      formula: 'N ≤ χ A fy / γM',
      inputs: [
        given('N', 'Axial force', force, 'force'),
        given('L', 'Length between pins', length, 'length'),
        given('Ncr', 'Euler’s load', critical, 'force'),
        given('λ', 'Relative slenderness', slenderness, 'ratio'),
        given('χ', `Reduction on curve ${curve}`, reduction, 'ratio'),
        given('A', 'Area', section.area, 'steelArea'),
        given('fy', 'Yield strength', section.yieldStrength, 'strength'),
        given('γM', 'Factor on steel', factor, 'ratio'),
      ],
    }),
  };
}
