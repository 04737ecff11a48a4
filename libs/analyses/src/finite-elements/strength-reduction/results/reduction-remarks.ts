import { info, type Message, warning } from '@berm/analysis';
import { between, distance, levelOf, type Point } from '@berm/drawing';
import { surfaceOf } from '@berm/ground';
import { reliefOf } from '../../mesh/relief.ts';
import type { ReductionAnalysis, ReductionRun } from '../analyse-reduction.ts';
import { GREATEST_CONTRAST, NOMINAL } from '../elasticity.ts';
import { greatestMovement } from '../plastic-state.ts';
import { isResolved } from '../stress-field-factor.ts';

/** Soil is part of the mechanism where it moves by this share of the greatest movement. */
const MOVING = 0.25;
/** Finite elements and slices usually agree within these. */
const USUAL_RATIO = { least: 0.85, most: 1.1 };
/** A mechanism needs about so many elements through its depth. */
const FEWEST_ELEMENTS = 1.5;
/** A face needs about so many along it to fail on its own. */
const FEWEST_ON_FACE = 4;

export function reductionRemarks(analysis: ReductionAnalysis, run: ReductionRun): Message[] {
  const { input, model } = analysis;
  const messages = [
    ...mechanismRemarks(analysis, run),
    ...comparisonRemarks(analysis, run),
    ...faceRemarks(analysis, run),
  ];
  if (!run.failed)
    messages.push(
      info(
        'no-failure',
        `Nothing fails up to a factor of ${run.factor}. The factor of safety is greater than that.`,
      ),
    );
  if (run.factor < 1)
    messages.push(
      info(
        'factor-below-one',
        'The section does not stand at full strength. The factor is found by strengthening it.',
      ),
    );
  if (model.elasticities.some(({ source }) => source === 'nominal')) {
    const text = `A soil with no stiffness takes E = ${NOMINAL.modulus / 1000} MPa. That hardly moves the factor, but displacements are nominal.`;
    messages.push(info('nominal-stiffness', text));
  }
  if (model.elasticities.some(({ source }) => source === 'capped')) {
    const text = `No soil is taken as more than ${GREATEST_CONTRAST} times stiffer than the softest. That hardly moves the factor, but it changes stresses and displacements.`;
    messages.push(info('capped-stiffness', text));
  }
  if (run.slip && !isResolved(run)) {
    const text = 'The limit-equilibrium surface is too shallow for the mesh to give the stresses on it.';
    messages.push(info('surface-unresolved', text));
  }
  if (model.bars.length > 0) {
    const text =
      'Supports are bars in tension, with no facing between them and no sliding along them. Check those by limit equilibrium.';
    messages.push(info('supports-as-bars', text));
  }
  if (
    analysis.runs.some(({ combination: { soilWeight } }) => soilWeight.favourable !== soilWeight.unfavourable)
  ) {
    const text =
      'The code factors the soil’s weight slice by slice, which finite elements cannot do. All of it takes one factor here.';
    messages.push(warning('one-factor-on-weight', text));
  }
  if (input.options.comparison.enabled && !run.slip)
    messages.push(info('no-comparison', 'Limit equilibrium found no factor to set beside this one.'));
  return messages;
}

function mechanismRemarks(
  { model, tiling }: ReductionAnalysis,
  { failed, combination }: ReductionRun,
): Message[] {
  if (!failed) return [];
  const { mesh, sizeAt } = model;
  const [now, before] = [failed.state.displacements, failed.start.displacements];
  const least = MOVING * greatestMovement(now, before);
  const moves = (node: number): boolean =>
    Math.hypot(now[2 * node]! - before[2 * node]!, now[2 * node + 1]! - before[2 * node + 1]!) > least;
  const pointOf = (node: number): Point => [mesh.x[node]!, mesh.y[node]!];
  const place = (node: number): { at: Point } => ({ at: mesh.frame.world(...pointOf(node)) });
  const messages: Message[] = [];

  const atEnd = mesh.outline.find(({ part, nodes }) => part === 'end' && moves(nodes[1]));
  if (atEnd) {
    const text =
      'The mechanism reaches an end of the section, so the factor depends on where that is drawn. Widen the section, unless the end is a line of symmetry.';
    messages.push(warning('mechanism-at-end', text, place(atEnd.nodes[1])));
  }
  const onBase = mesh.outline.find(
    ({ part, element }) => part === 'base' && mesh.nodes.subarray(6 * element, 6 * element + 6).some(moves),
  );
  if (onBase) {
    const text =
      'The mechanism reaches the base of the section, which is taken as firm. Deepen the section if it is not.';
    messages.push((combination.kh > 0 ? warning : info)('mechanism-at-base', text, place(onBase.nodes[1])));
  }

  const surface = surfaceOf(tiling);
  const depthOf = (node: number): number => levelOf(surface, mesh.x[node]!) - mesh.y[node]!;
  const deepest = [...mesh.x.keys()].filter(moves).sort((a, b) => depthOf(b) - depthOf(a))[0];
  if (deepest !== undefined && depthOf(deepest) < FEWEST_ELEMENTS * sizeAt(...pointOf(deepest))) {
    const text =
      'The mechanism is hardly deeper than one element. If the soil has no cohesion, it is a skin slide near tan φ′/tan β: give a small cohesion or an elastic skin to find a deeper one. Otherwise refine the mesh there.';
    messages.push(warning('shallow-mechanism', text, place(deepest)));
  }
  return messages;
}

/** A search by slices would find a small steep face that the mesh cannot make fail. With none, nothing else does. */
function faceRemarks({ input, model, tiling }: ReductionAnalysis, { slip }: ReductionRun): Message[] {
  if (slip && input.options.comparison.surface.kind.startsWith('search')) return [];
  const faces = reliefOf(tiling).faces.map(([from, to]) => ({
    middle: between(from, to),
    steepness: Math.abs(to[1] - from[1]) / distance(from, to),
    elements: distance(from, to) / model.sizeAt(...between(from, to)),
  }));
  const [steepest] = faces.sort((a, b) => b.steepness - a.steepness);
  if (!steepest || steepest.elements >= FEWEST_ON_FACE) return [];
  const text =
    'The steepest face has too few elements to fail on its own, so the factor may be too high. Refine the mesh there, or compare with a search by limit equilibrium.';
  return [warning('face-unresolved', text, { at: model.mesh.frame.world(...steepest.middle) })];
}

function comparisonRemarks({ input }: ReductionAnalysis, { slip, factor, failed }: ReductionRun): Message[] {
  if (!slip) return [];
  const quoted = `Limit equilibrium gives ${slip.factor.toFixed(2)}`;
  if (factor > USUAL_RATIO.most * slip.factor) {
    const text = `${quoted}, which is much less. The mesh may be too coarse for its mechanism: refine it, and until they agree use the lower.`;
    return [warning('above-limit-equilibrium', text)];
  }
  const isSearched = input.options.comparison.surface.kind.startsWith('search');
  if (!failed || !isSearched || factor >= USUAL_RATIO.least * slip.factor) return [];
  const text = `${quoted}, which is much more. Look at the mechanism: it may be local, or of a shape that the search did not try.`;
  return [warning('below-limit-equilibrium', text)];
}
