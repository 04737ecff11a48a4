import { error, hasErrors, type Message, type Progress } from '@berm/analysis';
import type { Point } from '@berm/drawing';
import { inspectGround, type Tiling } from '@berm/ground';
import { Refusal } from '../../refusal.ts';
import { Locator } from '../mesh/locator.ts';
import type { Mesh } from '../mesh/mesh.ts';
import { diagnoseLines } from '../mesh/mesh-limits.ts';
import { facingLeft } from '../mesh/mesh-section.ts';
import { boundaryConditions, type Conditions } from './boundary-conditions.ts';
import { FlowCells } from './flow-cells.ts';
import { diagnosePermeabilities, permeabilitiesOf } from './permeabilities.ts';
import type { SeepageInput } from './seepage-input.ts';
import { type SeepageLines, seepageLines, seepageMesh } from './seepage-mesh.ts';
import { type Heads, solveHeads } from './solve-heads.ts';

/** With more than this share of the discharge out of balance, the heads are no answer. */
const WORST_IMBALANCE = 0.02;

export const UNSETTLED = 'seepage-unsettled';

export interface SeepageSolution extends Heads {
  readonly iterations: number;
  readonly input: SeepageInput;
  readonly tiling: Tiling;
  readonly mesh: Mesh;
  readonly cells: FlowCells;
  readonly lines: SeepageLines;
  readonly conditions: Conditions;
  /** In the mesh's frame; nothing outside the ground. */
  headAt(point: Point): number | undefined;
}

/** Checks an input without meshing it. There is no tiling when a message is an error. */
export function prepareSeepage({ ground, options }: SeepageInput): { messages: Message[]; tiling?: Tiling } {
  const inspection = inspectGround(ground);
  const messages = [
    ...inspection.messages,
    ...diagnosePermeabilities(ground),
    ...diagnoseLines('boundary', options.boundaries, 2),
    ...diagnoseLines('cut-off', options.cutOffs, 2),
    ...diagnoseLines('refinement', options.mesh.refinements, 1),
  ];
  const isFed = Object.values(options.boundaries).some(({ kind }) => kind === 'head' || kind === 'inflow');
  if (!ground.section.waterTable && !isFed && !options.rainfall) messages.push(noWater());
  return hasErrors(messages) ? { messages } : { messages, tiling: facingLeft(inspection.tiling!) };
}

/**
 * What cannot be solved is a `Refusal`. With `isCutToTable`, the tiling has been cut down to a water table that
 * something holds in place, so boundaries that were drawn on the ground may lie outside it.
 */
export function solveSeepage(
  input: SeepageInput,
  tiling: Tiling,
  progress?: Progress,
  isCutToTable = false,
): SeepageSolution {
  const lines = seepageLines(input, tiling);
  const mesh = seepageMesh(input, tiling, lines, () => progress?.(0));
  const conditions = boundaryConditions(mesh, lines, input.options, isCutToTable);
  const stray = conditions.openings.find(({ sides }) => sides.length === 0);
  if (stray && !isCutToTable) {
    const { kind, points } = input.options.boundaries[stray.boundary!]!;
    const text = `A boundary lies ${kind === 'drain' ? 'outside the ground' : 'nowhere on the outline of the section'}. Move it there.`;
    throw new Refusal(error('boundary-astray', text, { at: points[0]! }));
  }
  if (conditions.head.every(Number.isNaN) && !conditions.inflow.some((flow) => flow > 0))
    throw new Refusal(noWater());

  const cells = new FlowCells(mesh, permeabilitiesOf(input.ground, tiling.frame));
  checkParts(mesh, conditions);
  const heads = solveHeads(cells, conditions, (share) => progress?.(share));
  if (!(heads.imbalance <= WORST_IMBALANCE)) {
    const text = 'The free surface did not settle. Try another density of mesh, or less anisotropy.';
    throw new Refusal(error(UNSETTLED, text));
  }
  const locator = new Locator(mesh);
  const headAt = (point: Point): number | undefined => {
    const place = locator.find(point);
    return place && cells.valueAt(place, heads.heads);
  };
  return { ...heads, input, tiling, mesh, cells, lines, conditions, headAt };
}

function noWater(): Message {
  const text =
    'No water enters the section. Draw a water table that stands on the ground or meets an end, or add a fixed head.';
  return error('no-fixed-head', text);
}

/** Cut-offs may divide the ground. Each part needs a fixed head, or an inflow and a way out. */
function checkParts(mesh: Mesh, { head, maySeep, inflow }: Conditions): void {
  const seen = new Set<number>();
  for (let start = 0; start < mesh.elementCount; start++) {
    if (seen.has(start)) continue;
    const part = new Set([start]);
    const has = { head: false, inflow: false, outlet: false };
    for (const element of part) {
      seen.add(element);
      for (let side = 0; side < 3; side++) {
        const [across, node] = [mesh.twin[3 * element + side]!, mesh.nodes[6 * element + 3 + side]!];
        if (across >= 0) part.add(Math.floor(across / 3));
        has.head ||= !Number.isNaN(head[node]);
        has.inflow ||= inflow[node]! > 0;
        has.outlet ||= maySeep[node] === 1;
      }
    }
    if (has.head || (has.inflow && has.outlet)) continue;
    const node = mesh.nodes[6 * start]!;
    const text =
      'Part of the ground has no fixed head, so its water level is unknown. Give it one, or open the cut-off round it.';
    throw new Refusal(error('ground-cut-off', text, { at: mesh.frame.world(mesh.x[node]!, mesh.y[node]!) }));
  }
}
