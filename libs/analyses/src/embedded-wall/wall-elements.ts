import { sortedEntries } from '@berm/fields';
import {
  type ConcreteStandard,
  concreteRules,
  type Forces,
  STEEL_MODULUS,
  STEEL_WEIGHT,
  type SteelSection,
  steelSection,
} from '@berm/structures';
import type { EmbeddedDefinition } from './schema/embedded-schema.ts';
import { type SectionOf, SHEET_PILES, type WallSection } from './schema/section-schema.ts';

const CONCRETE_WEIGHT = 25;
const TIMBER_WEIGHT = 4.2;
/** Piles that are farther apart than this many widths resist one by one. */
const PASSIVE_WIDTHS = 3;

/** A wall's section, per metre run. */
export interface WallElements {
  readonly section: WallSection;
  /** EI, and GAs where shear deforms it. */
  readonly bending: number;
  readonly shear?: number;
  /** For each metre of depth. */
  readonly weight: number;
  /** What bears at the toe, and what touches the ground along the shaft. */
  readonly baseArea: number;
  readonly perimeter: number;
  /** Of one pile, or the thickness of a continuous wall. */
  readonly width: number;
  /** The shares of each metre on which the active and the passive pressure act, below the floor. */
  readonly shares: readonly [active: number, passive: number];
  /** Piles or panels in each metre. It is left out for a continuous wall. */
  readonly count?: number;
  /** The forces in one of those, for those on a metre. Rows that act as one give two sets. */
  inOne(forces: Forces): Forces[];
}

/** A stretch of the wall with one section. */
export interface Segment extends WallElements {
  readonly top: number;
  readonly bottom: number;
}

export function segmentsOf(
  { wall, changes }: EmbeddedDefinition,
  length: number,
  standard: ConcreteStandard,
): Segment[] {
  const lower = sortedEntries(changes)
    .map(([, change]) => change)
    .sort((a, b) => a.depth - b.depth);
  const all = [{ depth: 0, wall }, ...lower.filter(({ depth }) => depth < length - 0.05)];
  return all.map((each, index) => ({
    ...elementsOf(each.wall, standard),
    top: each.depth,
    bottom: all[index + 1]?.depth ?? length,
  }));
}

export function segmentAt(segments: readonly Segment[], depth: number): Segment {
  return segments.findLast(({ top }) => top <= depth) ?? segments[0]!;
}

/** It is undefined for a row that its table lacks. */
export function sheetProfile(
  profile: SectionOf<'sheet-pile'>['profile'],
): { area: number; inertia: number; modulus: number } | undefined {
  if (profile.kind === 'given') return profile;
  if (profile.kind === 'catalogue') {
    const [area, inertia, modulus] = SHEET_PILES[profile.size];
    return { area: area * 1e-4, inertia: inertia * 1e-8, modulus: modulus * 1e-6 };
  }
  const [area = 0, inertia = 0, modulus = 0] = profile.table[profile.row - 1] ?? [];
  return Math.min(area, inertia, modulus) > 0 ? { area, inertia, modulus } : undefined;
}

/** The king piles and the sheets between them, as one section. */
export function combiSection({
  core,
  spacing,
  profile,
}: SectionOf<'combi'>): Pick<SteelSection, 'area' | 'shearArea' | 'inertia' | 'modulus' | 'yieldStrength'> {
  const [king, sheet] = [steelSection(core), sheetProfile(profile)!];
  const between = Math.max(0, 1 - king.width / spacing);
  const inertia = king.inertia / spacing + between * sheet.inertia;
  const fibre = Math.max(king.depth / 2, sheet.inertia / sheet.modulus);
  return {
    area: king.area / spacing + between * sheet.area,
    shearArea: king.shearArea / spacing,
    inertia,
    modulus: inertia / fibre,
    yieldStrength: king.yieldStrength,
  };
}

export function elementsOf(section: WallSection, standard: ConcreteStandard): WallElements {
  const continuous = (bending: number, weight: number, baseArea: number, width: number): WallElements => ({
    section,
    bending,
    weight,
    baseArea,
    width,
    perimeter: 2,
    shares: [1, 1],
    inOne: (forces) => [forces],
  });
  const concreteModulus = 'concrete' in section ? concreteRules(section.concrete, standard).ecm : 0;
  switch (section.kind) {
    case 'sheet-pile': {
      const { area, inertia, modulus } = sheetProfile(section.profile)!;
      return continuous(
        STEEL_MODULUS * inertia * section.stiffnessFactor,
        STEEL_WEIGHT * area,
        area,
        (2 * inertia) / modulus,
      );
    }
    case 'combi': {
      const { area, inertia } = combiSection(section);
      return continuous(STEEL_MODULUS * inertia, STEEL_WEIGHT * area, area, steelSection(section.core).depth);
    }
    case 'timber':
      return continuous(
        (section.modulus * section.thickness ** 3) / 12,
        TIMBER_WEIGHT * section.thickness,
        section.thickness,
        section.thickness,
      );
    case 'generic': {
      const { youngsModulus, inertia, area, shearModulus, unitWeight } = section;
      return {
        ...continuous(youngsModulus * inertia, unitWeight * area, area, Math.sqrt((12 * inertia) / area)),
        shear: shearModulus && (5 / 6) * shearModulus * area,
      };
    }
    case 'diaphragm': {
      const { thickness, panels } = section;
      const share = panels ? panels.width / panels.spacing : 1;
      const resisting = panels
        ? Math.min(1, (panels.width + (PASSIVE_WIDTHS - 1) * thickness) / panels.spacing)
        : 1;
      const whole = continuous(
        (share * concreteModulus * thickness ** 3) / 12,
        share * CONCRETE_WEIGHT * thickness,
        share * thickness,
        thickness,
      );
      return {
        ...whole,
        perimeter: 2 * share,
        shares: [resisting, resisting],
        inOne: (forces) => [scaled(forces, 1 / share)],
      };
    }
    case 't-section': {
      const { thickness, ribLength, ribThickness, spacing } = section;
      const [flange, rib] = [thickness, (ribLength * ribThickness) / spacing];
      const inertia =
        (flange * thickness ** 2 + rib * ribLength ** 2) / 12 +
        ((flange * rib) / (flange + rib)) * ((thickness + ribLength) / 2) ** 2;
      const whole = continuous(
        concreteModulus * inertia,
        CONCRETE_WEIGHT * (flange + rib),
        flange + rib,
        thickness + ribLength,
      );
      return {
        ...whole,
        perimeter: 2 + (2 * ribLength) / spacing,
        count: 1 / spacing,
        inOne: (forces) => [scaled(forces, spacing)],
      };
    }
    case 'soldier-piles': {
      const steel = steelSection(section.core);
      const { spacing, width = steel.width, passiveWidths } = section;
      return {
        section,
        width,
        bending: (STEEL_MODULUS * steel.inertia) / spacing,
        weight: (STEEL_WEIGHT * steel.area) / spacing,
        baseArea: (section.width === undefined ? steel.area : (Math.PI * width ** 2) / 4) / spacing,
        perimeter:
          (section.width === undefined ? 2 * (steel.width + steel.depth) : Math.PI * width) / spacing,
        shares: [Math.min(1, width / spacing), Math.min(1, (passiveWidths * width) / spacing)],
        count: 1 / spacing,
        inOne: (forces) => [scaled(forces, spacing)],
      };
    }
    case 'piles':
      return pileElements(section, concreteModulus, section.diameter);
    case 'micropiles': {
      const { core, stiffness, diameter } = section;
      return pileElements(
        section,
        stiffness === 'steel' ? 0 : section.groutModulus,
        stiffness === 'whole' || core.kind !== 'tube' ? diameter : core.diameter,
      );
    }
  }
}

/** `filled` is the diameter within which the concrete or grout adds to the stiffness. */
function pileElements(
  section: SectionOf<'piles' | 'micropiles'>,
  fillModulus: number,
  filled: number,
): WallElements {
  const { diameter, spacing, rows, compositeAt = 0, core } = section;
  const steel = core ? steelSection(core) : { area: 0, inertia: 0 };
  const gross = (Math.PI * diameter ** 2) / 4;
  const axial =
    STEEL_MODULUS * steel.area + fillModulus * Math.max(0, (Math.PI * filled ** 2) / 4 - steel.area);
  const own =
    STEEL_MODULUS * steel.inertia + fillModulus * Math.max(0, (Math.PI * filled ** 4) / 64 - steel.inertia);
  const count = rows / spacing;
  const bending = count * (own + (axial * compositeAt ** 2 * (rows ** 2 - 1)) / 12);
  const resisting = Math.min(1, PASSIVE_WIDTHS * diameter * count);
  return {
    section,
    bending,
    count,
    width: diameter,
    weight: count * (CONCRETE_WEIGHT * (gross - steel.area) + STEEL_WEIGHT * steel.area),
    baseArea: count * gross,
    // Piles that stand close shear the ground on two planes.
    perimeter: Math.min(2, count * Math.PI * diameter),
    shares: [resisting, resisting],
    inOne(forces) {
      const shared = { ...scaled(forces, 1 / count), moment: (forces.moment * own) / bending };
      const couple = (forces.moment * axial * compositeAt * (rows - 1)) / (2 * bending);
      return couple === 0
        ? [shared]
        : [1, -1].map((sign) => ({ ...shared, axial: shared.axial + sign * couple }));
    },
  };
}

function scaled({ axial, moment, shear }: Forces, times: number): Forces {
  return { axial: times * axial, moment: times * moment, shear: times * shear };
}

/** Clay flows round a pile at about 9 su, which is this many times the net 4 su that holds a wall. */
const CLAY_WIDTHS = 9 / 4;

/** In total stresses the overburden pushes on both faces, so both have the same share. */
export function sharesOf({ shares }: Segment, isUndrained: boolean): Segment['shares'] {
  if (!isUndrained) return shares;
  const share = Math.min(shares[1], CLAY_WIDTHS * shares[0]);
  return [share, share];
}

/** Soil and water pass between soldier piles under their lagging, and between piles that stand apart. */
export function hasGaps(segments: readonly Segment[]): boolean {
  return segments.some(({ shares: [active] }) => active < 1);
}
