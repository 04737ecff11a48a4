import { error, type Message, warning } from '@berm/analysis';
import { type Path, sortedEntries } from '@berm/fields';
import type { Material, Strength } from '../materials/material-schema.ts';
import { checkCurve, checkProfile, checkSamples } from './check-tables.ts';
import { diagnoseClass } from './diagnose-class.ts';

/** Heavier than any ore or concrete, as a multiple of water's weight. */
const HEAVIEST_GROUND = 6;

export function diagnoseMaterial(id: string, material: Material, waterUnitWeight: number): Message[] {
  const path = ['materials', id];
  const messages = [
    ...diagnoseStrength(id, material.strength, [...path, 'strength']),
    ...diagnoseWeight(id, material, waterUnitWeight),
    ...diagnoseClass(id, material),
  ];
  if (material.placeholder) {
    const text = `"${id}" is a placeholder, so no result that uses it means anything. Give it its real values, then untick Placeholder.`;
    messages.unshift(warning('placeholder-soil', text, { path: [...path, 'placeholder'] }));
  }
  if (material.strengthAboveWater) {
    messages.push(...diagnoseStrength(id, material.strengthAboveWater, [...path, 'strengthAboveWater']));
  }
  const curve = material.suction?.saturationCurve;
  if (curve?.length) {
    const place = [...path, 'suction', 'saturationCurve'];
    messages.push(...checkCurve(curve, 1, `The saturation curve of "${id}"`, place));
    if (curve.some((row) => row[1]! > 1)) {
      messages.push(
        error('bad-curve', `The effective saturation of "${id}" cannot exceed 1.`, { path: place }),
      );
    }
  }
  return messages;
}

function diagnoseWeight(id: string, material: Material, waterUnitWeight: number): Message[] {
  const { unitWeight, saturatedUnitWeight, weightModel } = material;
  if (weightModel?.model === 'spatial') {
    const path = ['materials', id, 'weightModel', 'samples'];
    const light = weightModel.samples.findIndex((row) => row[2]! <= 0);
    if (light < 0) return checkSamples(weightModel.samples, `The weight samples of "${id}"`, path);
    return [
      error('bad-samples', `The unit weight of "${id}" must be more than 0 in row ${light + 1}.`, { path }),
    ];
  }
  if (weightModel) return [];
  if (unitWeight > HEAVIEST_GROUND * waterUnitWeight) {
    const text = `"${id}" is more than ${HEAVIEST_GROUND} times as heavy as water. Check the unit of its weight.`;
    return [warning('very-heavy', text, { path: ['materials', id, 'unitWeight'] })];
  }
  if (saturatedUnitWeight === undefined) return [];
  const path = ['materials', id, 'saturatedUnitWeight'];
  if (saturatedUnitWeight < waterUnitWeight) {
    const text = `Saturated, "${id}" is lighter than water. Give the total weight, not the buoyant one.`;
    return [warning('lighter-than-water', text, { path })];
  }
  if (saturatedUnitWeight >= unitWeight) return [];
  return [
    warning('lighter-when-saturated', `"${id}" is lighter below water than above it. Check both weights.`, {
      path,
    }),
  ];
}

function diagnoseStrength(id: string, strength: Strength, path: Path): Message[] {
  const strengthless = [
    warning('no-strength', `"${id}" has no strength at all. Check that this is meant.`, { path }),
  ];
  const curveName = `The strength curve of "${id}"`;
  switch (strength.model) {
    case 'mohr-coulomb':
      return strength.cohesion === 0 && strength.frictionAngle === 0 ? strengthless : [];
    case 'undrained':
      return strength.su === 0 && strength.gradient <= 0 ? strengthless : [];
    case 'undrained-curve':
    case 'anisotropic-function':
      return checkCurve(strength.curve, 1, curveName, [...path, 'curve']);
    case 'shear-normal': {
      const falling = strength.curve.findIndex((row, i) => i > 0 && row[1]! < strength.curve[i - 1]![1]!);
      if (falling < 0) return checkCurve(strength.curve, 2, curveName, [...path, 'curve']);
      return [
        error('bad-curve', `${curveName} falls at row ${falling + 1}; it must not.`, {
          path: [...path, 'curve'],
        }),
      ];
    }
    case 'spatial': {
      const place = [...path, 'samples'];
      const bad = strength.samples.findIndex((row) => row[2]! < 0 || row[3]! < 0 || row[3]! > 89);
      if (bad < 0) return checkSamples(strength.samples, `The strength samples of "${id}"`, place);
      const text = `Row ${bad + 1} of the samples of "${id}" needs c′ of 0 or more, and φ′ from 0° to 89°.`;
      return [error('bad-samples', text, { path: place })];
    }
    case 'jointed':
      return sortedEntries(strength.jointSets).flatMap(([setId, set]) => {
        const place = [...path, 'jointSets', setId];
        if (set.intactBeyond < set.fullWithin) {
          return [
            error('joint-angles-reversed', `Joint set "${setId}" has B less than A. Raise B.`, {
              path: place,
            }),
          ];
        }
        return set.fold ? checkProfile(set.fold.points, `The fold of joint set "${setId}"`, place) : [];
      });
    default:
      return [];
  }
}
