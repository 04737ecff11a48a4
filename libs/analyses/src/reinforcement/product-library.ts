import { error, type Message, type Resolution } from '@berm/analysis';
import { entityOf, sortedEntries } from '@berm/fields';
import { diagnoseProduct, longTermStrength, type Product, undescribed } from '@berm/ground';
import type { Model } from '../model.ts';

export type Library = Readonly<Record<string, Product>>;

export interface LibraryProduct {
  readonly id: string;
  readonly product: Product;
  /** Long-term, per metre run. */
  readonly strength: number;
}

export function resolveLibrary(ids: readonly string[], { products }: Model): Resolution<Library> {
  const errors = [...new Set(ids)]
    .filter((id) => !entityOf(products, id))
    .map((id) =>
      error(
        'missing-product',
        `The analysis uses the product "${id}", which does not exist. Choose another.`,
      ),
    );
  return errors.length > 0
    ? { errors }
    : { input: Object.fromEntries(ids.map((id) => [id, undescribed(products[id]!)])) };
}

/** The weakest first. */
export function byStrength(library: Library): LibraryProduct[] {
  return sortedEntries(library)
    .map(([id, product]) => ({ id, product, strength: longTermStrength(product) }))
    .sort((a, b) => a.strength - b.strength);
}

export function bondStressOf({ element }: Product): number | undefined {
  return element?.kind === 'nail' ? element.bondStress : undefined;
}

export function isGrouted({ element }: Product): boolean {
  return element?.kind === 'nail' && element.holeDiameter !== undefined;
}

/** A length can be found or checked only for a product that has a bond. */
export function diagnoseLibrary(library: Library): Message[] {
  return sortedEntries(library).flatMap(([id, product]) => {
    if (product.interaction || bondStressOf(product)) return diagnoseProduct(id, product);
    const text = `Give "${id}" a pull-out interaction coefficient, since the length of a layer depends on it.`;
    return [error('product-without-bond', text, { path: ['products', id, 'interaction'] })];
  });
}
