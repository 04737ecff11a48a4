import { error, type Message, warning } from '@berm/analysis';
import type { Point } from '@berm/drawing';
import { type Path, sortedEntries } from '@berm/fields';
import { roundTo } from '@berm/numerics';
import type { Tiling } from '../geometry/tiling.ts';
import { JOIN_DISTANCE } from '../geometry/tolerances.ts';
import type { Ground } from '../resolve-ground.ts';
import type { Load } from '../section/load-schema.ts';
import type { Product } from '../section/product-schema.ts';
import type { Support } from '../section/support-schema.ts';
import { checkCurve, checkProfile } from './check-tables.ts';
import { diagnoseProduct } from './diagnose-product.ts';

/** Diagnoses the loads, supports and weak lines. Without a tiling, their place in the ground is not checked. */
export function diagnoseWorks(
  { section, sectionId, products }: Ground,
  tiling: Tiling | undefined,
): Message[] {
  const pathTo = (key: string, id: string): Path => ['sections', sectionId, key, id];
  return [
    ...sortedEntries(section.loads).flatMap(([id, load]) =>
      diagnoseLoad(id, load, pathTo('loads', id), tiling),
    ),
    ...sortedEntries(section.supports).flatMap(([id, support]) =>
      diagnoseSupport(id, support, pathTo('supports', id), tiling),
    ),
    ...sortedEntries(products).flatMap(([id, product]) => diagnoseSheet(id, product)),
    ...sortedEntries(section.weakLines).flatMap(([id, line]) =>
      checkProfile(line.points, `Weak line "${id}"`, pathTo('weakLines', id)),
    ),
  ];
}

/** The product of a geosynthetic layer. */
function diagnoseSheet(id: string, product: Product): Message[] {
  if (!product.element) return diagnoseProduct(id, product);
  const text = `A geosynthetic layer uses "${id}", which is not a sheet or grid. Choose another product for the layer.`;
  return [error('product-not-a-sheet', text, { path: ['products', id] })];
}

function diagnoseLoad(id: string, load: Load, path: Path, tiling: Tiling | undefined): Message[] {
  const outside = [
    warning('load-outside-section', `Load "${id}" lies outside the section and has no effect.`, { path }),
  ];
  if (load.kind === 'fill') return checkProfile(load.points, `The top of fill "${id}"`, path);
  if (load.kind === 'point') return tiling && !placeOf(load.at, tiling) ? outside : [];
  if (load.to - load.from < JOIN_DISTANCE) {
    const text = `Load "${id}" runs from x = ${load.from} to x = ${load.to}. Its end must lie to the right of its start.`;
    return [error('load-without-width', text, { path })];
  }
  if (!tiling) return [];
  const { frame, strips } = tiling;
  return frame.localX(load.to) <= strips[0]!.left || frame.localX(load.from) >= strips.at(-1)!.right
    ? outside
    : [];
}

function diagnoseSupport(id: string, support: Support, path: Path, tiling: Tiling | undefined): Message[] {
  const { head, tip } = support;
  const place = { path, at: head };
  const length = Math.hypot(tip[0] - head[0], tip[1] - head[1]);
  if (length < JOIN_DISTANCE)
    return [error('support-without-length', `Support "${id}" has no length. Move its tip.`, place)];
  if (support.kind === 'anchor' && support.bondLength > length + JOIN_DISTANCE) {
    const text = `The bond of anchor "${id}" is longer than the anchor, which is ${roundTo(length, 2)} m. Shorten it.`;
    return [error('bond-too-long', text, place)];
  }
  if (
    support.kind === 'geosynthetic' &&
    support.tensileStrength === undefined &&
    support.product === undefined
  ) {
    return [error('support-without-strength', `Give layer "${id}" a tensile strength or a product.`, place)];
  }
  if (support.kind === 'strip' && support.width > support.spacing) {
    return [error('strips-overlap', `The strips of "${id}" are wider than their spacing.`, place)];
  }
  const messages =
    support.kind === 'custom' ? checkCurve(support.curve, 1, `The curve of support "${id}"`, path) : [];
  if (capacityOf(support) === 0) {
    messages.push(
      warning('support-without-capacity', `Support "${id}" has no capacity and holds nothing.`, place),
    );
  }
  const tipPlace = tiling && placeOf(tip, tiling);
  if (tiling && tipPlace !== 'ground') {
    if (tipPlace === undefined && placeOf(head, tiling) === undefined) {
      messages.push(
        error('support-outside-section', `Support "${id}" lies outside the section. Move it.`, place),
      );
    } else {
      const text = `The tip of support "${id}" is not in the ground. The length outside gives no bond.`;
      messages.push(warning('tip-outside-ground', text, { path, at: tip }));
    }
  }
  return messages;
}

function capacityOf(support: Support): number | undefined {
  if (support.kind === 'geosynthetic') return support.tensileStrength;
  if (support.kind === 'pile') return support.shearCapacity;
  if (support.kind === 'custom') return undefined;
  return support.tensileCapacity + (support.kind === 'nail' ? support.shearCapacity : 0);
}

/** Whether a point is in the ground or in the air above it; nothing if it is beside or below the section. */
function placeOf(point: Point, { frame, strips }: Tiling): 'ground' | 'air' | undefined {
  const [x, y] = frame.local(point);
  let place: 'air' | undefined;
  for (const { left, right, levels } of strips) {
    if (x < left - JOIN_DISTANCE || x > right + JOIN_DISTANCE) continue;
    const [top, base] = [levels[0]!, levels.at(-1)!].map(
      (edge) => edge.left + ((edge.right - edge.left) * (x - left)) / (right - left),
    ) as [number, number];
    if (y > top + JOIN_DISTANCE) place = 'air';
    else if (y >= base - JOIN_DISTANCE) return 'ground';
  }
  return place;
}
