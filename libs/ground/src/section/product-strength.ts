import type { Product } from './product-schema.ts';

/** The strength after corrosion and every reduction factor, in kN for each metre of face. */
export function longTermStrength(product: Product): number {
  const { element, damage, creep, chemical, weathering, extrapolation } = product;
  const shortTerm = element
    ? (element.yieldStrength * corrodedArea(element)) / element.spacing
    : (product.tensileStrength ?? 0);
  return shortTerm / (damage * creep * chemical * weathering * extrapolation);
}

function corrodedArea(element: NonNullable<Product['element']>): number {
  const left = (size: number): number => Math.max(0, size - 2 * element.corrosion);
  return element.kind === 'strip'
    ? left(element.width) * left(element.thickness)
    : (Math.PI * left(element.barDiameter) ** 2) / 4;
}

/** The share of its plane that a layer covers, and the surface that grips the soil in each square metre of that plane. */
export function contactOf({ element }: Product): { coverage: number; surface: number } {
  if (!element) return { coverage: 1, surface: 2 };
  const width = element.kind === 'strip' ? element.width : (element.holeDiameter ?? element.barDiameter);
  const coverage = width / element.spacing;
  return { coverage, surface: (element.kind === 'strip' ? 2 : Math.PI) * coverage };
}
