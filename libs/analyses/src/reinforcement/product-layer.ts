import type { Point } from '@berm/drawing';
import { LIMITS } from '@berm/fields';
import { type Ground, supportSchema, withProduct } from '@berm/ground';
import { roundTo } from '@berm/numerics';
import { bondStressOf, type LibraryProduct } from './product-library.ts';

/** A layer of a product, in the section's coordinates. */
export interface ProductLayer {
  readonly type: LibraryProduct;
  readonly head: Point;
  readonly tip: Point;
}

export interface Fixing {
  /** Whether a facing holds the head. */
  readonly isFaced: boolean;
  readonly pullOutFactor: number;
}

/** The layer as a project file holds a support. It is passive, so that F divides it as it does the soil. */
export function supportOf(
  { type: { id, product, strength }, head, tip }: ProductLayer,
  { isFaced, pullOutFactor }: Fixing,
): object {
  const { element, interaction, connectionStrength } = product;
  const common = {
    head: head.map((value) => roundTo(value, 4)),
    tip: tip.map((value) => roundTo(value, 4)),
    action: 'passive',
    ...(pullOutFactor !== 1 && { reduction: { pullOut: pullOutFactor } }),
  };
  if (!element)
    return { kind: 'geosynthetic', ...common, product: id, ...(!isFaced && { connectionStrength: 0 }) };

  const { spacing } = element;
  const [stress, sliding] = [bondStressOf(product), product.sliding ?? interaction];
  const atHead = isFaced ? connectionStrength : 0;
  return {
    kind: element.kind,
    ...common,
    spacing,
    tensileCapacity: roundTo(strength * spacing, 3),
    bond: stress === undefined ? { model: 'soil', interaction } : { model: 'stress', stress },
    ...(element.kind === 'strip'
      ? { width: element.width }
      : { holeDiameter: element.holeDiameter ?? element.barDiameter }),
    ...(sliding !== undefined && { sliding: { model: 'soil', interaction: sliding } }),
    ...(atHead !== undefined && { headCapacity: roundTo(atHead * spacing, 3) }),
  };
}

/** The ids of layers that are in no project. They are longer than any that is. */
export function layerId(index: number): string {
  return `layer ${index + 1}`.padEnd(LIMITS.idLength + 1);
}

/** The ground as it would be resolved with these layers in its section. */
export function withLayers(ground: Ground, layers: readonly ProductLayer[], fixing: Fixing): Ground {
  const supports = { ...ground.section.supports };
  const products = { ...ground.products };
  layers.forEach((layer, index) => {
    const support = supportSchema.parse(supportOf(layer, fixing));
    const isSheet = support.kind === 'geosynthetic';
    supports[layerId(index)] = isSheet ? withProduct(support, layer.type.product) : support;
    if (isSheet) products[layer.type.id] = layer.type.product;
  });
  return { ...ground, products, section: { ...ground.section, supports } };
}
