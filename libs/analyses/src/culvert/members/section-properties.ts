import { concreteRules, type ConcreteRules, type ConcreteStandard } from '@berm/structures';
import type { CulvertMember } from '../geometry/culvert-geometry.ts';
import type { ConcreteMaterial, CulvertMaterial } from '../schema/material-schema.ts';

/** Of a metre of a member, uncracked. */
export interface SectionProperties {
  readonly modulus: number;
  readonly area: number;
  readonly inertia: number;
  readonly sectionModulus: number;
  /** What the shear force is divided by to give the greatest shear stress. */
  readonly shearArea: number;
  readonly ultimateMoment: number | undefined;
}

export function sectionProperties(
  material: CulvertMaterial,
  member: CulvertMember,
  standard: ConcreteStandard,
): SectionProperties {
  const { thickness, part } = member;
  const given = material.kind === 'generic' ? material.sections?.[part] : undefined;
  const area = given?.area ?? thickness;
  const inertia = given?.inertia ?? thickness ** 3 / 12;
  return {
    modulus: material.kind === 'generic' ? material.modulus : rulesOf(material, member, standard).ecm,
    area,
    inertia,
    sectionModulus: given?.modulus ?? (2 * inertia) / thickness,
    shearArea: given?.shearArea ?? (2 * area) / 3,
    ultimateMoment: given?.ultimateMoment,
  };
}

export function rulesOf(
  { concrete, roofConcrete }: ConcreteMaterial,
  { part }: CulvertMember,
  standard: ConcreteStandard,
): ConcreteRules {
  return concreteRules((part === 'roof' && roofConcrete) || concrete, standard);
}
