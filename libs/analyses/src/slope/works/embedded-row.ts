import { brent, evenlySpaced } from '@berm/numerics';
import type { Resistance } from './resistance.ts';

/** Shares of an anchor's capacity that are tried, since a short row cannot always use all of it. */
const ANCHOR_STEPS = 10;
const SPAN_STATIONS = 21;

/** A row of piles below a slip, per metre of slope. */
export interface EmbeddedRow {
  /** The most that the ground can press on each piece, from the slip down, in kN. */
  readonly reactions: readonly number[];
  readonly pieceLength: number;
  /** The length in the moving soil, whose pressure grows in a straight line from its top. */
  readonly loadedLength: number;
  readonly plasticMoment: number;
  readonly anchor?: { readonly force: number; readonly height: number };
}

/**
 * The greatest thrust that a row can hold. The ground resists down to a pivot and the other way below it, and forces
 * and moments balance; the thrust and the anchor are then lowered until no moment exceeds the plastic one.
 */
export function embeddedResistance(row: EmbeddedRow): Resistance {
  const sums = summed(row);
  const { anchor } = row;
  let best = heldWith(row, sums, 0);
  for (let step = 1; anchor && step <= ANCHOR_STEPS; step++) {
    const held = heldWith(row, sums, (usableAnchor(row, sums) * step) / ANCHOR_STEPS);
    if (held.force > best.force) best = held;
  }
  return best;
}

/** The reactions down to the foot of each piece, and their moments about the slip. Both start with a zero. */
interface Sums {
  readonly force: readonly number[];
  readonly moment: readonly number[];
}

function summed({ reactions, pieceLength }: EmbeddedRow): Sums {
  const [force, moment] = [[0], [0]];
  reactions.forEach((reaction, piece) => {
    force.push(force[piece]! + reaction);
    moment.push(moment[piece]! + reaction * (piece + 0.5) * pieceLength);
  });
  return { force, moment };
}

/** Beyond the force of free earth support, the foot would kick out. */
function usableAnchor({ anchor, loadedLength }: EmbeddedRow, { force, moment }: Sums): number {
  const lever = anchor!.height - loadedLength / 3;
  const free = lever > 0 ? ((force.at(-1)! * loadedLength) / 3 + moment.at(-1)!) / lever : Infinity;
  return Math.min(anchor!.force, free);
}

function heldWith(row: EmbeddedRow, sums: Sums, anchorForce: number): Resistance {
  const { loadedLength } = row;
  const { force, moment } = sums;
  const anchorHeight = row.anchor?.height ?? 0;
  const [allForce, allMoment] = [force.at(-1)!, moment.at(-1)!];
  const thrusts = force.map((above) => anchorForce + 2 * above - allForce);
  const atSlip = (thrust: number): number => (thrust * loadedLength) / 3 - anchorForce * anchorHeight;
  const unbalanced = thrusts.map((thrust, pivot) => atSlip(thrust) + 2 * moment[pivot]! - allMoment);
  if (unbalanced[0]! > 0) return { force: 0, limit: 'embedment' };
  const thrust = readAt(0, unbalanced, thrusts);

  const excessMoment = (share: number): number =>
    greatestMoment(row, sums, share * thrust, share * anchorForce) - row.plasticMoment;
  if (excessMoment(1) <= 0) return { force: Math.max(0, thrust), limit: 'embedment' };
  return {
    force: thrust * brent(excessMoment, 0, 1, excessMoment(0), excessMoment(1), 1e-7),
    limit: 'bending',
  };
}

/** It lies where the ground has taken up all the shear, or else between the anchor and the slip. */
function greatestMoment(
  { anchor, loadedLength }: EmbeddedRow,
  { force, moment }: Sums,
  thrust: number,
  anchorForce: number,
): number {
  const momentAt = (height: number): number => {
    const loaded = Math.max(0, loadedLength - height);
    const fromSoil = loaded > 0 ? (thrust * loaded ** 3) / (3 * loadedLength ** 2) : 0;
    return fromSoil - anchorForce * ((anchor?.height ?? 0) - height);
  };
  const span = anchorForce > 0 ? evenlySpaced(0, anchor!.height, SPAN_STATIONS).map(momentAt) : [];
  return Math.max(...[momentAt(0) + readAt(thrust - anchorForce, force, moment), ...span].map(Math.abs));
}

/** The value of `results` where `rising` reaches a target, or at whichever end is nearer. */
function readAt(target: number, rising: readonly number[], results: readonly number[]): number {
  const next = rising.findIndex((value) => value >= target);
  if (next <= 0) return results.at(next)!;
  const share = (target - rising[next - 1]!) / (rising[next]! - rising[next - 1]!);
  return results[next - 1]! + share * (results[next]! - results[next - 1]!);
}
