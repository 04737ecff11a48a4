import { given, type Verdict, type Working, type WorkingInput } from '@berm/analysis';
import type { Quantity } from '@berm/units';
import { axialLimits, bendingResistance, rayFactor } from '../concrete/bending.ts';
import type { ConcreteRules } from '../concrete/concrete-rules.ts';
import {
  type Crack,
  crackLimit,
  crackWidth,
  olderCrackWidth,
  type TensionBars,
} from '../concrete/cracking.ts';
import { type CrossSection, upsideDown } from '../concrete/cross-section.ts';
import {
  crackedPlane,
  crackingMoment,
  stressAt,
  type StressPlane,
  uncrackedPlane,
} from '../concrete/service-stresses.ts';
import { linkedShear, plainShear, type ShearSection } from '../concrete/shear.ts';
import type { Forces, ServiceState } from './member.ts';

export type Limit = 'bending' | 'shear' | 'stress' | 'cracking' | 'detailing';

export const LIMIT_TITLES: Readonly<Record<Limit, string>> = {
  bending: 'bending',
  shear: 'shear',
  stress: 'stresses in service',
  cracking: 'cracking',
  detailing: 'detailing',
};

export function clauseOf(limit: Limit, { standard }: ConcreteRules): string {
  const eurocode = { bending: '6.1', shear: '6.2', stress: '7.2', cracking: '7.3', detailing: '8.2 and 9' };
  const ntc = {
    bending: '4.1.2.3.4',
    shear: '4.1.2.3.5',
    stress: '4.1.2.2.5',
    cracking: '4.1.2.2.4',
    detailing: '4.1.6',
  };
  return standard === 'ntc' ? `NTC 2018 ${ntc[limit]}` : `EN 1992-1-1 ${eurocode[limit]}`;
}

/** The quantities in which a section's forces are shown: those of a metre of slab, or of one beam or pile. */
export interface Measures {
  readonly force: Quantity;
  readonly moment: Quantity;
  readonly steel: Quantity;
  readonly modulus: Quantity;
}

export const PER_METRE: Measures = {
  force: 'forcePerLength',
  moment: 'momentPerLength',
  steel: 'steelAreaPerLength',
  modulus: 'sectionModulusPerLength',
};
export const PER_MEMBER: Measures = {
  force: 'force',
  moment: 'moment',
  steel: 'steelArea',
  modulus: 'sectionModulus',
};

/** A section turned so that its tension steel is at the bottom. */
export interface BentSection {
  readonly section: CrossSection;
  readonly bars: TensionBars;
  readonly rules: ConcreteRules;
  readonly measures: Measures;
}

function sizesOf({ section, bars, measures }: BentSection): WorkingInput[] {
  return [
    given('h', 'Depth of the section', section.outline.depth, 'detail'),
    given('d', 'Effective depth', bars.depth, 'detail'),
    given('As', 'Anchored tension steel', bars.area, measures.steel),
  ];
}

/** MEd against MRd at the same axial force. A compressed section takes an eccentricity of at least h/30 and 20 mm. */
export function bendingVerdict(bent: BentSection, axial: number, actingMoment: number): Verdict {
  const { section, rules, measures } = bent;
  const moment = Math.max(actingMoment, axial * Math.max(section.outline.depth / 30, 0.02));
  const inputs = (): WorkingInput[] => [
    given('NEd', 'Axial force, positive in compression', axial, measures.force),
    ...sizesOf(bent),
  ];
  const [tension, compression] = axialLimits(section, rules);
  const ultimate = bendingResistance(section, rules, axial);

  // Near the ends of an unsymmetric diagram, too small a moment lies outside it too.
  const isNearEnd = axial < 0 || axial > compression / 2;
  const least = isNearEnd ? -(bendingResistance(upsideDown(section), rules, axial)?.moment ?? 0) : -Infinity;
  if (!ultimate || moment < least || (ultimate.moment <= 0 && axial !== 0)) {
    const reach = Math.abs(axial) * rayFactor(section, rules, axial, moment);
    const working = (): Working => ({
      formula: 'NEd ≤ NRd: the axial force lies outside the interaction diagram',
      inputs: [...inputs(), given('NRd', 'At the same eccentricity', reach, measures.force)],
    });
    return {
      effect: Math.abs(axial),
      resistance: Math.min(reach, axial < 0 ? -tension : compression),
      quantity: measures.force,
      working,
    };
  }
  const resistance = Math.max(0, ultimate.moment) / rules.sectionFactor;
  const working = (): Working => ({
    formula: 'MEd ≤ MRd',
    inputs: [
      given('MEd', 'Moment, shifted for the shear', moment, measures.moment),
      ...inputs(),
      given('fcd', 'Design strength of the concrete', rules.fcd, 'strength'),
      given('fyd', 'Design strength of the steel', rules.fyd, 'strength'),
      ...(rules.ftk
        ? [given('ftk', 'Its ultimate strength, which is not counted on', rules.ftk, 'strength')]
        : []),
      given('x', 'Depth of the neutral axis', ultimate.neutralAxis, 'detail'),
      given('MRd', 'Resistance at the same axial force', resistance, measures.moment),
    ],
  });
  return { effect: moment, resistance, quantity: measures.moment, working };
}

export function shearSectionOf({ section: { outline }, bars }: BentSection, axial: number): ShearSection {
  return {
    width: outline.web,
    effectiveDepth: bars.depth,
    tensionSteel: bars.area,
    meanStress: axial / outline.area,
  };
}

/** `links` gives Asw/s. The concrete's own resistance is not added to that of links; the greater of the two counts. */
export function shearVerdict(
  bent: BentSection,
  { axial, shear }: Forces,
  links?: { area: number; angle: number },
): Verdict {
  const { rules, measures } = bent;
  const section = shearSectionOf(bent, axial);
  const plain = plainShear(section, rules);
  const truss = links && linkedShear(section, rules, links.area, links.angle);
  const effect = Math.abs(shear);
  const common = (): WorkingInput[] => [
    given('VEd', 'Shear force', effect, measures.force),
    given('b', 'Width', section.width, 'detail'),
    given('d', 'Effective depth', section.effectiveDepth, 'detail'),
  ];
  if (truss && truss.resistance > plain.resistance) {
    const working = (): Working => ({
      formula: 'VEd ≤ min(VRds, VRdc)',
      inputs: [
        ...common(),
        given('Asw/s', 'Links', links.area, 'steelAreaPerLength'),
        given('cot θ', 'Angle of the struts', truss.cotTheta, 'ratio'),
        given('VRds', 'Yield of the links', truss.steel, measures.force),
        given('VRdc', 'Crushing of the struts', truss.strut, measures.force),
      ],
    });
    return { effect, resistance: truss.resistance / rules.sectionFactor, quantity: measures.force, working };
  }
  const working = (): Working => ({
    formula: 'VEd ≤ [max(0.18 k (100 ρ fck)^⅓ / γc, 0.035 k^1.5 √fck) + 0.15 σcp] b d',
    inputs: [
      ...common(),
      given('k', 'Size factor', plain.sizeFactor, 'ratio'),
      given('100 ρ', 'Tension steel, per cent', 100 * plain.steelRatio, 'ratio'),
      given('fck', 'Strength of the concrete', rules.fck, 'strength'),
      given('γc', 'Factor on concrete', rules.gammaC, 'ratio'),
      given('σcp', 'Mean axial stress', plain.stress, 'pressure'),
    ],
  });
  return { effect, resistance: plain.resistance / rules.sectionFactor, quantity: measures.force, working };
}

/** The greatest compression in the concrete and tension in the steel of the cracked section. */
export function serviceStresses(
  { section, bars, rules }: BentSection,
  axial: number,
  moment: number,
): { concrete: number; steel: number } {
  const { modularRatio } = rules.service;
  const plane = crackedPlane(section, modularRatio, axial, moment);
  const other = section.steel.reduce(
    (least, { depth, area }) => (area > 0 ? Math.min(least, stressAt(plane, depth)) : least),
    0,
  );
  return {
    concrete: Math.max(0, plane.top, stressAt(plane, section.outline.depth)),
    steel: -modularRatio * Math.min(other, stressAt(plane, bars.depth)),
  };
}

/** Whichever of the concrete and the steel is nearer its limit. The frequent state has none. */
export function stressVerdict(
  bent: BentSection,
  axial: number,
  moment: number,
  state: ServiceState,
): Verdict | undefined {
  if (state === 'frequent') return undefined;
  const { fck, fyk, service } = bent.rules;
  const { concrete, steel } = serviceStresses(bent, axial, moment);
  const concreteShare = state === 'characteristic' ? service.concreteStress : service.sustainedConcreteStress;
  const isSteel =
    state === 'characteristic' && steel / (service.steelStress * fyk) > concrete / (concreteShare * fck);
  const working = (): Working => ({
    formula: isSteel ? `σs ≤ ${service.steelStress} fyk` : `σc ≤ ${concreteShare} fck`,
    inputs: [
      ...serviceInputs(bent, axial, moment),
      given('n', 'Modular ratio', service.modularRatio, 'ratio'),
      given('σc', 'Stress in the concrete', concrete, 'strength'),
      given('σs', 'Stress in the steel', steel, 'strength'),
      isSteel
        ? given('fyk', 'Yield strength', fyk, 'strength')
        : given('fck', 'Strength of the concrete', fck, 'strength'),
    ],
  });
  return {
    effect: isSteel ? steel : concrete,
    resistance: isSteel ? service.steelStress * fyk : concreteShare * fck,
    quantity: 'strength',
    working,
  };
}

function serviceInputs(bent: BentSection, axial: number, moment: number): WorkingInput[] {
  const { measures } = bent;
  return [
    given('M', 'Moment', moment, measures.moment),
    given('N', 'Axial force', axial, measures.force),
    ...sizesOf(bent),
  ];
}

/** Mcr. */
export function firstCrack({ section, rules }: BentSection, axial: number): number {
  const strength = rules.fctm * (rules.service.tensileStrength === 'flexural' ? 1.2 : 1);
  return crackingMoment(section, rules.service.modularRatio, axial, strength);
}

/** `isCracked` says whether any service case cracks this face, since a crack stays once it has formed. */
export function crackVerdict(
  bent: BentSection,
  axial: number,
  moment: number,
  state: ServiceState,
  isCracked: boolean,
): Verdict | undefined {
  const { section, bars, rules, measures } = bent;
  const { modularRatio, crackMethod } = rules.service;
  const { depth } = section.outline;
  const limit = crackLimit(rules, state);
  if (limit === undefined) return undefined;
  if (typeof limit === 'string') {
    const tension = Math.max(0, -stressAt(uncrackedPlane(section, modularRatio, axial, moment), depth));
    const working = (): Working => ({
      formula: limit === 'formation' ? 'σt ≤ fctm / 1.2' : 'σt ≤ 0: decompression',
      inputs: [
        ...serviceInputs(bent, axial, moment),
        given('σt', 'Tension in the uncracked section', tension, 'strength'),
      ],
    });
    return {
      effect: tension,
      resistance: limit === 'formation' ? rules.fctm / 1.2 : 0,
      quantity: 'strength',
      working,
    };
  }

  const inputs = (): WorkingInput[] => [
    ...serviceInputs(bent, axial, moment),
    given('Mcr', 'Cracking moment', firstCrack(bent, axial), measures.moment),
  ];
  const plane = isCracked ? crackedPlane(section, modularRatio, axial, moment) : undefined;
  if (!plane || stressAt(plane, bars.depth) >= 0) {
    const formula = plane ? 'wk = 0: the steel is not in tension' : 'wk = 0: no service case reaches Mcr';
    return {
      effect: 0,
      resistance: limit,
      quantity: 'crackWidth',
      working: () => ({ formula, inputs: inputs() }),
    };
  }
  if (bars.area === 0)
    return {
      effect: limit,
      resistance: 0,
      quantity: 'crackWidth',
      working: () => ({ formula: 'The face cracks, and has no steel', inputs: inputs() }),
    };

  const crack = crackIn(bent, axial, plane);
  const working = (): Working => ({
    formula: `wk = ${crackMethod === 'older' ? '1.7 ' : ''}sr ε ≤ wmax`,
    inputs: [
      ...inputs(),
      given('σs', 'Stress in the steel', crack.steelStress, 'strength'),
      given('100 ρ', 'Steel in the effective area, per cent', 100 * crack.ratio, 'ratio'),
      given('1000 ε', 'Mean strain, per thousand', 1000 * crack.strain, 'ratio'),
      given('sr', 'Spacing of the cracks', crack.spacing, 'detail'),
      given('wmax', 'Limit', limit, 'crackWidth'),
    ],
  });
  return { effect: crack.width, resistance: limit, quantity: 'crackWidth', working };
}

/** The crack of a section whose tension steel is stretched by a plane of stress, by the method that the rules name. */
export function crackIn(bent: BentSection, axial: number, plane: StressPlane): Crack {
  const { section, bars, rules } = bent;
  const cracked = { width: section.outline.web, depth: section.outline.depth, bars, plane };
  if (rules.service.crackMethod !== 'older') return crackWidth(cracked, rules);
  const atFirstCrack = crackedPlane(section, rules.service.modularRatio, axial, firstCrack(bent, axial));
  return olderCrackWidth(cracked, rules, stressAt(atFirstCrack, bars.depth) / stressAt(plane, bars.depth));
}

/** The stress in the bars by the compressed face, positive in tension, if it has any. */
export function oppositeSteelStress(
  { section, rules }: BentSection,
  axial: number,
  moment: number,
): number | undefined {
  const { modularRatio } = rules.service;
  const layer = section.steel.find(({ depth, area }) => area > 0 && depth < section.outline.depth / 2);
  return layer && -modularRatio * stressAt(crackedPlane(section, modularRatio, axial, moment), layer.depth);
}
