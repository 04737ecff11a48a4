import { line, soil } from './slopes.ts';

const tan = (degrees: number) => Math.tan((degrees * Math.PI) / 180);

/** A vertical wall with its base at level 0, on ground that is level with that, under a live load. */
export function reinforcedWallProject(
  analysis: object = {},
  { height = 6, width = 4.5, load = 10 } = {},
): any {
  return {
    format: 1,
    materials: { fill: soil(19, 0, 34), retained: soil(18, 0, 30), foundation: soil(19, 0, 34) },
    products: { sheet: { tensileStrength: 30, interaction: tan(28) / tan(34) } },
    loadCases: { live: { kind: 'variable' } },
    sections: {
      main: {
        regions: {
          retained: { material: 'retained', polygon: line(0, 0, 40, 0, 40, height, 0, height) },
          foundation: { material: 'foundation', polygon: line(-20, -15, 40, -15, 40, 0, -20, 0) },
        },
        loads: { live: { kind: 'strip', from: 0, to: 40, pressure: load, loadCase: 'live' } },
      },
    },
    analyses: {
      main: {
        kind: 'reinforced-wall',
        section: 'main',
        at: [0, height],
        fill: 'fill',
        block: { kind: 'generated', height, width },
        layers: { product: 'sheet', spacing: 0.6 },
        overall: { enabled: false },
        ...analysis,
      },
    },
  };
}
