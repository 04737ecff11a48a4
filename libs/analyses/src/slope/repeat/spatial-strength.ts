import { type Draw, error, type Message, type NoValue } from '@berm/analysis';
import type { Path } from '@berm/fields';
import { designStrength, type Material } from '@berm/ground';
import type { SliceEngine } from '../engine/slice-engine.ts';
import type { SlopeInput } from '../slope-input.ts';

const VARYING: Readonly<Record<string, readonly string[]>> = {
  'mohr-coulomb': ['cohesion', 'frictionAngle'],
  undrained: ['su'],
};

/** Places are `ground.materials.<id>.strength.<key>`. */
export function spatialFaults({ ground, options }: SlopeInput, places: readonly Path[]): Message[] {
  if (places.length > 0 && (options.drawdown || options.seismic?.staged || options.seismic?.cyclic)) {
    const text =
      'Strength cannot vary along the surface in a drawdown, in stages or with cyclic effects. Clear the scales of fluctuation.';
    return [error('no-spatial-variation', text)];
  }
  return places.flatMap(([, collection, id, part, key]) => {
    const material = collection === 'materials' && part === 'strength' ? ground.materials[id!] : undefined;
    if (!material || !VARYING[material.strength.model]?.includes(String(key)))
      return [
        error(
          'no-spatial-variation',
          'Only a Mohr-Coulomb c′ or φ′, or an undrained su, can vary along the surface. Clear the other scales of fluctuation.',
        ),
      ];
    const text = `"${id}" has suction, or another strength above water, so its strength cannot vary along the surface.`;
    return material.suction || material.strengthAboveWater
      ? [error('no-spatial-variation', text, { related: [['materials', id!]] })]
      : [];
  });
}

/** Gives each slice the strength of its own point of some random fields. */
export class SpatialStrength {
  readonly #materials: SlopeInput['ground']['materials'];
  readonly #places: readonly { readonly id: string; readonly key: string }[];
  #distances = new Float64Array(0);

  constructor({ ground }: SlopeInput, places: readonly Path[]) {
    this.#materials = ground.materials;
    this.#places = places.map((path) => ({ id: String(path[2]), key: String(path[4]) }));
  }

  /** Every engine holds the same slices, and gets the same field. */
  apply(engines: readonly SliceEngine[], draw: Draw): NoValue | undefined {
    const { slices } = engines[0]!;
    if (this.#distances.length !== slices.count) this.#distances = new Float64Array(slices.count);
    for (let i = 0, gone = 0; i < slices.count; i++) {
      const length = slices.width[i]! * Math.sqrt(1 + slices.slope[i]! ** 2);
      this.#distances[i] = gone + length / 2;
      gone += length;
    }
    const fields = draw.along(this.#distances);
    if ('isSafe' in fields) return fields;
    for (const id of new Set(this.#places.map((place) => place.id)))
      for (const engine of engines) this.#applyTo(engine, id, fields);
    return undefined;
  }

  #applyTo(
    { slices, section, probe, combination }: SliceEngine,
    id: string,
    fields: readonly Float64Array[],
  ): void {
    const { cells, materialIds } = section.compiled;
    const material = materialIds.indexOf(id);
    const strength: Record<string, unknown> = { ...this.#materials[id]!.strength };
    const tangent = { cohesion: 0, friction: 0 };
    for (let i = 0; i < slices.count; i++) {
      if ((slices.seamMaterial.get(i) ?? cells.material[slices.cell[i]!]) !== material) continue;
      for (const [field, place] of this.#places.entries())
        if (place.id === id) strength[place.key] = fields[field]![i];
      const law = designStrength(strength as Material['strength'], 0, combination.materials);
      if (law.form !== 'uniform')
        probe.moveTo(slices.cell[i]!, slices.baseX(i), slices.baseY(i), slices.slope[i]!, material);
      law.tangentAt(probe.base, tangent);
      slices.cohesion[i] = tangent.cohesion;
      slices.friction[i] = tangent.friction;
    }
  }
}
