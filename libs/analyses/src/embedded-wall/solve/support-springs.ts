import { DEGREE } from '@berm/numerics';
import { ALONG_X, FrameSpring, STEEL_MODULUS, steelSection, TURNING } from '@berm/structures';
import type { Anchor, WallSupport } from '../schema/supports-schema.ts';
import type { StageState } from '../stages/stage-states.ts';
import type { Hold } from './mechanisms.ts';
import type { Mesh } from './mesh.ts';
import { resolved } from '../support-library.ts';

/** The stiffness of a restraint that is typed as rigid, per metre. */
const RIGID = 1e9;

/** The force and the moment that each support would have if it could both push and pull. */
export type SupportMemory = ReadonlyMap<string, readonly [force: number, moment: number]>;

export function tendonArea(anchor: Anchor): number {
  const tendon = resolved(anchor.tendon);
  return tendon.kind === 'strands'
    ? tendon.count * tendon.area
    : (Math.PI * (tendon.diameter ** 2 - tendon.bore ** 2)) / 4;
}

/** What the force in one anchor or prop is multiplied by to give its level force on a metre of wall. */
export function levelShare(support: WallSupport): number {
  return support.kind === 'restraint' ? 1 : Math.cos(support.inclination * DEGREE) / support.spacing;
}

/** E A cos² t / (L s), level and per metre. */
export function supportStiffness(support: WallSupport, freeLength: number): number {
  if (support.kind === 'restraint') return support.stiffness ?? RIGID;
  const axial =
    support.kind === 'anchor'
      ? (support.youngsModulus * tendonArea(support)) / freeLength
      : (STEEL_MODULUS * steelSection(support.shape).area) / (support.length / (support.isShared ? 2 : 1));
  return support.stiffness ?? axial * levelShare(support) * Math.cos(support.inclination * DEGREE);
}

export interface SupportStage {
  readonly springs: readonly FrameSpring[];
  /** Jacks that are being stressed push with these forces, by node, whatever the wall does. */
  readonly jacks: readonly (readonly [node: number, force: number])[];
  readonly holds: readonly Hold[];
  /** Whether any of them stops the wall from turning. */
  readonly isClamped: boolean;
  /** Once the springs have been solved. */
  read(
    before: Float64Array,
    after: Float64Array,
  ): {
    reactions: Map<string, number>;
    couples: Map<string, number>;
    memory: SupportMemory;
  };
}

/**
 * A support is born free of stress where the wall stands. While it is stressed it is a force with no stiffness, and
 * afterwards a spring. Anchors and props go slack rather than change sign.
 */
export function supportStage(
  supports: Readonly<Record<string, WallSupport>>,
  stiffnesses: ReadonlyMap<string, number>,
  mesh: Mesh,
  state: StageState,
  memory: SupportMemory,
  isShaken: boolean,
): SupportStage {
  const { install = [], stress = [], relax = [] } = isShaken ? {} : state.stage;
  const parts = [...state.present].map((id) => {
    const support = supports[id]!;
    const node = mesh.nodeAt(support.depth);
    const [push, turn] = [
      new FrameSpring(node, ALONG_X, stiffnesses.get(id)),
      new FrameSpring(node, TURNING),
    ];
    [push.start, turn.start] = install.includes(id) ? [0, 0] : memory.get(id)!;
    if (support.kind === 'restraint') {
      turn.stiffness = support.turningStiffness;
      // The frame's rotation is anticlockwise, with the excavation on the right.
      if (install.includes(id))
        [push.start, turn.start] = [
          -push.stiffness * support.displacement,
          turn.stiffness * support.rotation * DEGREE,
        ];
      return { id, push, turn, isJacked: false };
    }
    const prestress = support.prestress * levelShare(support);
    push.least = 0;
    if (relax.includes(id) && support.kind === 'anchor') push.start -= prestress * (1 - 1 / support.losses);
    if (stress.includes(id)) [push.start, push.stiffness] = [prestress, 0];
    return { id, push, turn, isJacked: stress.includes(id) };
  });
  return {
    springs: parts.flatMap(({ push, turn }) => [push, turn]),
    jacks: parts.filter(({ isJacked }) => isJacked).map(({ push }) => [push.node, push.start] as const),
    holds: parts
      .filter(({ push }) => push.stiffness > 0)
      .map(({ push }) => ({ node: push.node, isBothWays: push.least < 0 })),
    isClamped: parts.some(({ turn }) => turn.stiffness > 0),
    read: (before, after) => ({
      reactions: new Map(parts.map(({ id, push }) => [id, push.force])),
      couples: new Map(parts.map(({ id, turn }) => [id, turn.force])),
      memory: new Map(
        parts.map(({ id, push, turn }) => [
          id,
          [
            push.force > push.least
              ? push.force
              : push.start + push.stiffness * (after[3 * push.node]! - before[3 * push.node]!),
            turn.force,
          ],
        ]),
      ),
    }),
  };
}
