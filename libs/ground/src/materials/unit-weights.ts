import type { Material } from './material-schema.ts';

export interface UnitWeights {
  readonly moist: number;
  readonly saturated: number;
}

/** Total unit weights above and below water. A weight that varies from place to place is not seen here. */
export function unitWeights(material: Material, waterUnitWeight: number): UnitWeights {
  const { weightModel, unitWeight, saturatedUnitWeight = unitWeight } = material;
  if (weightModel?.model === 'weightless') return { moist: 0, saturated: 0 };
  if (weightModel?.model !== 'phases') return { moist: unitWeight, saturated: saturatedUnitWeight };
  const { specificGravity, voidRatio, saturation } = weightModel;
  const weightAt = (degree: number): number =>
    (waterUnitWeight * (specificGravity + degree * voidRatio)) / (1 + voidRatio);
  return { moist: weightAt(saturation), saturated: weightAt(1) };
}
