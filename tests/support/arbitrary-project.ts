import fc from 'fast-check';

/* Valid project files from few enough ids and values that two of them have much in common. */

export const SEEDED = { seed: 20_261_219, numRuns: 300 };

const id = fc.constantFrom('a', 'b', 'c', 'constructor', 'ü 1');
const number = fc.constantFrom(1, 2.5, 0.1, 20);
const point = fc.tuple(fc.integer({ min: 0, max: 4 }), fc.constantFrom(0, 0.1, 512_345.678));
const name = fc.constantFrom('', 'Clay', 'φ′ 🏔');

/** An object that has the keys of `required`, and may have those of `optional`. */
function object(required: Record<string, fc.Arbitrary<unknown>>, optional = {}) {
  return fc.record(
    { ...required, ...optional },
    { requiredKeys: Object.keys(required), noNullPrototype: true },
  );
}

const collection = (entity: fc.Arbitrary<unknown>, minKeys = 0) =>
  fc.dictionary(id, entity, { minKeys, maxKeys: 3, noNullPrototype: true });

export const arbitraryPoints = fc.array(point, { maxLength: 8 });

const strength = fc.oneof(
  object({ model: fc.constant('mohr-coulomb'), cohesion: number, frictionAngle: number }),
  object({ model: fc.constant('undrained'), su: number }),
  object({ model: fc.constant('bedrock') }),
);

const section = object(
  { regions: collection(object({ material: id, polygon: arbitraryPoints }, { name }), 1) },
  {
    waterTable: object({ points: arbitraryPoints }),
    loads: collection(object({ kind: fc.constant('strip'), from: number, to: number, pressure: number }), 1),
  },
);

const surface = fc.oneof(
  object({ kind: fc.constant('circle'), center: point, radius: number }),
  object({ kind: fc.constant('polyline'), points: arbitraryPoints }),
  object({ kind: fc.constant('search-circular') }, { minDepth: number }),
);

export const arbitraryProject: fc.Arbitrary<any> = object(
  {
    format: fc.constant(1),
    materials: collection(object({ unitWeight: number, strength }, { name })),
    sections: collection(section),
    analyses: collection(
      object({ kind: fc.constant('slope'), section: id }, { name, surface, requiredFactor: number }),
    ),
  },
  { title: name, waterUnitWeight: number, titleBlock: object({}, { client: name }) },
);
