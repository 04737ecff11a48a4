/* A slope whose factor of safety has a closed form, for tests of everything around the solver. */

export interface WedgeSoil {
  unitWeight?: number;
  cohesion?: number;
  frictionAngle?: number;
}

export function wedgeSoil({ unitWeight = 20, cohesion = 10, frictionAngle = 30 }: WedgeSoil = {}) {
  return { unitWeight, strength: { model: 'mohr-coulomb', cohesion, frictionAngle } };
}

/** Dry ground with a face 10 m high at 45 degrees, whose toe is at (10, 5). */
export function wedgeSection(material: string) {
  const polygon = [
    [0, 0],
    [50, 0],
    [50, 15],
    [20, 15],
    [10, 5],
    [0, 5],
  ];
  return { regions: { ground: { material, polygon } } };
}

/** Sliding on the plane that rises at 1 in 2 from the toe. */
export function wedgeAnalysis(section: string) {
  const surface = {
    kind: 'polyline',
    points: [
      [10, 5],
      [30, 15],
    ],
  };
  return { kind: 'slope', section, method: 'janbu', surface };
}

/** Equilibrium of the rigid wedge along and across its base: F = (c L + W cos θ tan φ) / (W sin θ). */
export function wedgeFactor({ unitWeight = 20, cohesion = 10, frictionAngle = 30 }: WedgeSoil = {}) {
  const length = Math.hypot(20, 10);
  const weight = (unitWeight * 10 * 10) / 2;
  const friction = weight * (20 / length) * Math.tan((frictionAngle * Math.PI) / 180);
  return (cohesion * length + friction) / (weight * (10 / length));
}

/** A project with the soil `soil`, the section `main` and the analysis `wedge`. */
export function wedgeProject(soil?: WedgeSoil): any {
  return {
    format: 1,
    title: 'Wedge',
    materials: { soil: wedgeSoil(soil) },
    sections: { main: wedgeSection('soil') },
    analyses: { wedge: wedgeAnalysis('main') },
  };
}

/** A search that takes many minutes, so that no test sees it end by itself. */
export function endlessAnalysis(section: string) {
  const surface = { kind: 'search-circular', trials: 1_000_000 };
  return { kind: 'slope', section, method: 'morgenstern-price', slices: 2000, surface };
}
