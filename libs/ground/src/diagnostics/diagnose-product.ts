import { error, type Message } from '@berm/analysis';
import type { Product } from '../section/product-schema.ts';
import { contactOf, longTermStrength } from '../section/product-strength.ts';

export function diagnoseProduct(id: string, product: Product): Message[] {
  const { element, tensileStrength, connectionStrength = 0 } = product;
  const refuse = (code: string, key: keyof Product, text: string): Message[] => [
    error(code, text, { path: ['products', id, key] }),
  ];
  const strength = longTermStrength(product);
  if (!element && tensileStrength === undefined)
    return refuse(
      'product-without-strength',
      'tensileStrength',
      `Give "${id}" a short-term strength, or say what it is made of.`,
    );
  if (strength === 0)
    return refuse(
      'product-corroded-away',
      'element',
      `Corrosion leaves nothing of "${id}". Lower the allowance.`,
    );
  if (element?.kind === 'nail' && (element.holeDiameter ?? Infinity) < element.barDiameter)
    return refuse(
      'hole-smaller-than-bar',
      'element',
      `The hole of "${id}" is narrower than its bar. Widen it.`,
    );
  if (contactOf(product).coverage > 1)
    return refuse(
      'elements-overlap',
      'element',
      `The elements of "${id}" are wider than their spacing. Space them out.`,
    );
  if (connectionStrength > strength * (1 + 1e-9)) {
    const text = `The connection of "${id}" is stronger than the product itself, whose long-term strength is ${Number(strength.toPrecision(4))} kN/m. Lower it, or leave it empty.`;
    return refuse('connection-too-strong', 'connectionStrength', text);
  }
  return [];
}
