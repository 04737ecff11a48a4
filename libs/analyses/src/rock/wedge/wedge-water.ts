import { dot, minus, plus, type SpacePoint, triangleArea } from '@berm/drawing';
import type { WedgeDefinition } from '../schema/wedge-schema.ts';
import { TOE, type WedgeCrack, type WholeWedge } from './wedge-shape.ts';

export interface WedgeWater {
  readonly peakHead: number;
  readonly upliftA: number;
  readonly upliftB: number;
  readonly crackThrust: number;
}

const DRY: WedgeWater = { peakHead: 0, upliftA: 0, upliftB: 0, crackThrust: 0 };

/**
 * The five water cases of the Pit Slope Manual, two of which are dry. The pressure on a joint is a pyramid
 * over its wet area, so its force is a third of the peak pressure times that area.
 */
export function wedgeWater(
  water: WedgeDefinition['water'],
  wedge: WholeWedge,
  crack: WedgeCrack | undefined,
  unitWeight: number,
): WedgeWater {
  if (!water) return DRY;
  const pyramids = (peakHead: number, wetA: number, wetB: number, wetCrack: number): WedgeWater => {
    const mean = (unitWeight * peakHead) / 3;
    return { peakHead, upliftA: mean * wetA, upliftB: mean * wetB, crackThrust: mean * wetCrack };
  };
  if (water.kind === 'crack') {
    if (!crack) return DRY;
    const { t, u, v } = crack;
    const depth =
      water.depthFrom === 'top'
        ? dot(minus(t, v), wedge.topNormal) / wedge.topNormal[2]
        : (t[2] + u[2]) / 2 - v[2];
    return pyramids(water.fill * Math.max(depth, 0), crack.areaA, crack.areaB, water.fill ** 2 * crack.area);
  }

  const wet = Math.min(1, 2 * water.fraction) ** 2;
  if (!crack) return pyramids(water.fraction * wedge.c[2], wet * wedge.areaA, wet * wedge.areaB, 0);
  const { t, u, v } = crack;
  const [belowA, belowB] = [areaBelow([TOE, wedge.a, t, v], v[2]), areaBelow([TOE, wedge.b, u, v], v[2])];
  return pyramids(water.fraction * v[2], wet * belowA, wet * belowB, 0);
}

/** The area of the part of a convex face that lies below a level. */
function areaBelow(corners: readonly SpacePoint[], level: number): number {
  const kept = corners.flatMap((corner, i) => {
    const next = corners[(i + 1) % corners.length]!;
    const crosses = (corner[2] - level) * (next[2] - level) < 0;
    const crossing = crosses
      ? [plus(corner, minus(next, corner), (level - corner[2]) / (next[2] - corner[2]))]
      : [];
    return corner[2] <= level ? [corner, ...crossing] : crossing;
  });
  return kept.slice(2).reduce((sum, corner, i) => sum + triangleArea(kept[0]!, kept[i + 1]!, corner), 0);
}
