import { utilisationOf } from '@berm/analysis';
import type { DesignedFace, SlopeDesign } from '../design-slope.ts';
import { headCapacity } from './face.ts';
import { anchoredForce, availableForce, cutOf, SAME_LEVEL } from './layer-force.ts';
import { type Layer, shifted } from './layer.ts';

/** One layer, with what it does for the Tmax mechanism of its own face. Forces are per metre run. */
export interface ScheduledLayer {
  readonly face: DesignedFace;
  /** In the frame of its face, and in that of the whole slope. */
  readonly layer: Layer;
  readonly placed: Layer;
  /** Down to the next layer, or to the toe. */
  readonly spacing: number;
  /** Its lengths within the mechanism and behind it. */
  readonly inside: number;
  readonly outside: number;
  readonly anchored: number;
  readonly available: number;
  /** Its share of Tmax. */
  readonly mobilised: number;
  readonly limit: 'Rupture' | 'Pull-out' | 'Face pull-out' | 'Not cut';
  /** K γ z Sv, with z at the middle of the spacing. */
  readonly local: number;
  /** The greater of the local one, and that of the worst mechanism from its head. */
  readonly utilisation: number;
  /** Of the face at the end of construction, and later by creep. */
  readonly elongation: number | undefined;
  readonly creep: number | undefined;
}

/** K = Tmax / ½γH². */
export function coefficientOf({ tMax, slope, height, extraHeight }: DesignedFace): number {
  return tMax.force / ((slope.problem.unitWeight * (height + extraHeight) ** 2) / 2);
}

/** Every layer from the top down. One that both faces share is listed with the lower. */
export function layerSchedule(design: SlopeDesign): ScheduledLayer[] {
  const [upper, lower] = [design.upper, design.lower].map((face) => (face ? scheduleOf(face, design) : []));
  const highest = lower![0]?.placed.y ?? -Infinity;
  return [...upper!.filter(({ placed }) => placed.y > highest + SAME_LEVEL), ...lower!];
}

function scheduleOf(face: DesignedFace, { input: { options } }: SlopeDesign): ScheduledLayer[] {
  const { slope, tMax, layers, exits } = face;
  const { facing, stiffness } = options;
  const tanAngle = Math.tan(tMax.angle);
  const top = face.height + face.extraHeight;
  const forceBetween = (upper: number, lower: number): number =>
    (coefficientOf(face) * slope.problem.unitWeight * ((top - lower) ** 2 - (top - upper) ** 2)) / 2;
  slope.setHeel(tMax.x, tMax.y, tMax.isSliding);

  const rows = layers.map((layer, index) => {
    const { strength } = layer.reinforcement;
    const whole = layer.length + (layer.tail?.length ?? 0);
    const cut = cutOf(slope, layer, tanAngle);
    const isCut = cut >= 0 && cut < whole && (layer.y > SAME_LEVEL || facing.kind === 'structural');
    const inside = cut < 0 ? 0 : Math.min(cut, whole);
    const anchored = isCut ? anchoredForce(slope, layer, cut, tanAngle) : 0;
    const available = isCut
      ? availableForce(slope, layer, cut, tanAngle, headCapacity(facing, slope.problem, layer.reinforcement))
      : 0;
    const limit = !isCut
      ? 'Not cut'
      : available >= strength * (1 - 1e-6)
        ? 'Rupture'
        : available < anchored
          ? 'Face pull-out'
          : 'Pull-out';
    const below = layers[index + 1]?.y ?? 0;
    const local = Math.max(
      forceBetween(layer.y, below),
      index === 0 ? forceBetween(face.height, layer.y) : 0,
    );
    const fromHead = exits.find(({ exit }) => Math.abs(exit[1] - layer.y) < SAME_LEVEL);
    const elongation =
      stiffness && (stiffness.mobilised * strength * (inside + (whole - inside) / 2)) / stiffness.initial;
    return {
      face,
      layer,
      placed: shifted(layer, ...face.origin),
      spacing: layer.y - below,
      inside,
      outside: whole - inside,
      anchored,
      available,
      limit,
      local,
      utilisation: Math.max(local / strength, fromHead ? utilisationOf(fromHead) : 0),
      elongation,
      creep: stiffness && elongation! * (stiffness.initial / (stiffness.final ?? stiffness.initial) - 1),
    } as const;
  });
  const total = rows.reduce((sum, { available }) => sum + available, 0);
  return rows.map((row) => ({
    ...row,
    mobilised: total > 0 ? row.available * Math.min(1, tMax.force / total) : 0,
  }));
}
