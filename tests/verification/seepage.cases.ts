import { seep, withSeepage } from '../support/elements.ts';
import { embeddedProject, springs } from '../support/embedded.ts';
import { line, projectOf, rowsOf, soil, solveFile, uniformSlope, valuesOf } from '../support/slopes.ts';
import {
  EXCAVATION,
  EXCAVATION_FLOW,
  ofPolygon,
  pervious,
  rectangularDam,
  sheetPile,
  table,
} from './element-models.ts';
import { type VerificationCase, within, withinPercent } from './verification-case.ts';

const anisotropic = (along: number, ratio: number, dip = 0) =>
  pervious(along, { permeabilityAnisotropy: { ratio, dip } });

/** A wall that stands 4 m out of level ground, with water to its head behind it. */
export function cofferdam(material: object, analysis: object = {}) {
  const file = embeddedProject({
    layers: [[material, 10]],
    section: table(-100, 0, 0, 0, 0, 4, 100, 4),
    analysis: {
      at: [0, 4],
      excavation: 4,
      length: 9,
      method: springs(30_000),
      supports: { prop: { kind: 'restraint', depth: 0 } },
      ...analysis,
    },
  });
  return withSeepage(JSON.parse(JSON.stringify(file)), { ends: 'sealed' });
}

export const seepageCases: VerificationCase[] = [
  {
    id: 'FE-16',
    title: 'Discharge through rectangular dams',
    source: 'Charny’s proof that Dupuit’s q = k(h₁² − h₂²)/2L is exact. It holds for any ky, with k = kx',
    basis: 'closed form',
    rows: () => [
      withinPercent(
        'q/k, 5 m long, heads 10 and 5 m',
        7.5,
        valuesOf(seep(rectangularDam(5, 5))).discharge,
        1,
      ),
      withinPercent(
        'q/k, 10 m long, heads 10 and 2 m',
        4.8,
        valuesOf(seep(rectangularDam(10, 2))).discharge,
        1,
      ),
      withinPercent(
        'The same with ky = kx/10',
        4.8,
        valuesOf(seep({ ...rectangularDam(10, 2), materials: { soil: anisotropic(1, 0.1) } })).discharge,
        1,
      ),
    ],
  },
  {
    id: 'FE-16a',
    title: 'Top of the seepage face of the short dam',
    source: 'Polubarinova-Kochina’s solution',
    basis: 'recalled',
    rows: () => [within('Level, m', 6.62, valuesOf(seep(rectangularDam(5, 5))).exitY, 0.25)],
  },
  {
    id: 'FE-17',
    title: 'Top of the seepage face of the long dam',
    source: 'A separate finite-element program, on a 0.2 m grid',
    basis: 'independently computed',
    rows: () => [within('Level, m', 4, valuesOf(seep(rectangularDam(10, 2))).exitY, 0.3)],
  },
  {
    id: 'FE-18',
    title: 'Sheet pile half way through a layer',
    source: 'With m = sin(πs/2T): q = kH·K(m′)/2K(m), and i = πH/(4T·m·K(m))',
    basis: 'closed form',
    rows() {
      const { discharge, exitGradient } = valuesOf(seep(...sheetPile(10, 5, [1, 0], pervious(1))));
      return [
        withinPercent('q/kH', 0.5, discharge, 2),
        withinPercent('Exit gradient', 0.0599, exitGradient, 3),
      ];
    },
  },
  {
    id: 'S1',
    title: 'Sheet piles in a confined layer 20 m thick',
    source: 'Pavlovsky’s solution, as given by Harr (1962)',
    basis: 'closed form',
    rows: () =>
      [
        [10, 5],
        [15, 3.403],
      ].map(([depth, expected]) =>
        withinPercent(
          `q/k, ${depth} m deep`,
          expected,
          valuesOf(seep(...sheetPile(20, depth, [10, 0], pervious(1)))).discharge,
          1,
        ),
      ),
  },
  {
    id: 'S2',
    title: 'Slope stability on computed pore pressures',
    source: 'ACADS problem 5 (Giam and Donald 1989), as problem 10 of the Slide2 verification manual',
    basis: 'published',
    rows() {
      const by = (method: string) =>
        valuesOf(solveFile(withSeepage(projectOf(EXCAVATION, { method }), EXCAVATION_FLOW))).factorOfSafety;
      return [
        withinPercent('Bishop', 1.498, by('bishop'), 2),
        withinPercent('Spencer', 1.5, by('spencer'), 2),
      ];
    },
  },
  {
    id: 'EW-22',
    title: 'Flow net round an embedded wall',
    source:
      'The formulas of the sheet pile in a layer; the mean head under Terzaghi’s block by finite differences',
    basis: 'closed form',
    rows() {
      const sand = (more: object) => valuesOf(solveFile(cofferdam(soil(20, 0, 35, more))));
      const even = sand({ permeability: 1e-5 });
      const bedded = sand({ permeability: 4e-5, permeabilityAnisotropy: { ratio: 0.25 } });
      return [
        withinPercent('Discharge, 10⁻⁵ m³/s/m', 2, even.discharge * 1e5, 2),
        withinPercent('Exit gradient', 0.2396, even.exitGradient, 2),
        withinPercent('Factor against piping', 4.33, even.pipingFactor, 2),
        withinPercent('Factor against heave', 3.81, even.heaveFactor, 3),
        withinPercent('Discharge with kx = 4ky', 4, bedded.discharge * 1e5, 2),
        withinPercent('Exit gradient with kx = 4ky', 0.2396, bedded.exitGradient, 2),
      ];
    },
  },
  {
    id: 'FE-22',
    title: 'Rain, dipping beds and a dam with a core',
    source:
      'Charny’s identity with recharge N gives k(h₁² − h₂²)/2L ∓ NL/2 at the two faces. Flow along beds is k·i·t. Three upright zones pass (h₁² − h₂²)/2Σ(L/k)',
    basis: 'closed form',
    rows() {
      const low = uniformSlope(line(0, 12, 40, 12), 0, pervious(1e-5), table(0, 8, 40, 4));
      const flows = rowsOf(seep(low, { rainfall: 2e-7 }), 'flows') as any[];
      const through = (end: string) => flows.find(({ boundary }) => boundary === end);

      // A strip 2 m thick and 20 m long, which falls at 3 in 4 along its bedding.
      const strip = ofPolygon(
        line(0, 12, 16, 0, 17.2, 1.6, 1.2, 13.6),
        anisotropic(1, 0.01, (Math.atan(0.75) * 180) / Math.PI),
      );
      const boundaries = {
        top: { kind: 'head', points: line(0, 12, 1.2, 13.6), level: 30 },
        foot: { kind: 'head', points: line(16, 0, 17.2, 1.6), level: 20 },
        roof: { kind: 'no-flow', points: line(1.2, 13.6, 17.2, 1.6) },
      };

      const zone = (material: string, from: number, to: number) => ({
        material,
        polygon: line(from, 0, to, 0, to, 11, from, 11),
      });
      const zoned = {
        materials: { shell: pervious(1e-4), core: pervious(1e-7) },
        section: {
          regions: { a: zone('shell', 0, 10), b: zone('core', 10, 14), c: zone('shell', 14, 24) },
          ...table(0, 10, 24, 2),
        },
      };
      return [
        withinPercent(
          'Rain: into the high end, 10⁻⁶ m³/s/m',
          2,
          through('Left end').inflow * 1e6 - through('Left end').outflow * 1e6,
          2,
        ),
        withinPercent('Rain: out of the low end', 10, through('Right end').outflow * 1e6, 1),
        withinPercent('Along dipping beds, q/k', 1, valuesOf(seep(strip, { boundaries })).discharge, 0.01),
        withinPercent(
          'Core of a thousandth the permeability, 10⁻⁶ m³/s/m',
          1.194,
          valuesOf(seep(zoned)).discharge * 1e6,
          1,
        ),
      ];
    },
  },
];
