import { error, type Message } from '@berm/analysis';
import { sortedEntries } from '@berm/fields';
import { roundTo } from '@berm/numerics';
import type { CulvertDefinition } from '../schema/culvert-schema.ts';
import { type CulvertShape, MEMBER_TITLES, type MemberId } from '../schema/shape-schema.ts';
import {
  baseThickness,
  culvertGeometry,
  type CulvertGeometry,
  footLevel,
  leftSpanOf,
  springingOf,
  type Tunnel,
  wallThicknesses,
} from './culvert-geometry.ts';

export const CULVERT_LIMITS = { loads: 100, supports: 50, combinations: 400, cases: 4000 } as const;

/** No opening, and no member, is smaller. */
const LEAST = 0.05;
/** A position may pass the end of its member by this much, as when it is typed to the millimetre. */
const OVERRUN = 0.002;

export function diagnoseShape(shape: CulvertShape): Message[] {
  const fault = faultIn(shape);
  return fault ? [error('shape-impossible', fault)] : [];
}

function faultIn(shape: CulvertShape): string | undefined {
  const { width, height } = shape;
  if (shape.kind === 'ellipse') {
    const [short, long] = [Math.min(width, height), Math.max(width, height)].map(
      (size) => (size - shape.thickness) / 2,
    ) as [number, number];
    return shape.thickness >= (short * short) / long || long > 4 * short
      ? 'The ring is too thick, or too flat, for its tightest curve. Make it thinner or rounder.'
      : undefined;
  }
  const [leftWall, rightWall] = wallThicknesses(shape);
  const clear = width - leftWall - rightWall - (shape.kind === 'twin' ? shape.middleWall : 0);
  const roof = 'roof' in shape ? shape.roof : 0;
  if (clear < LEAST) return 'The walls fill the opening. Make them thinner, or the culvert wider.';
  if (height - roof - baseThickness(shape) < LEAST)
    return 'The roof and the base fill the opening. Make them thinner, or the culvert higher.';
  if ([roof, shape.base].some((thickness) => thickness > 0 && thickness < LEAST))
    return `A slab is thinner than ${LEAST} m. Thicken it, or give it 0 to leave it out.`;
  if (shape.kind === 'twin' && Math.min(leftSpanOf(shape), clear - leftSpanOf(shape)) < LEAST)
    return 'The left clear span leaves no room for the right cell. Shorten it.';
  if (shape.base === 0 && 'footings' in shape && 2 * (shape.footings?.inward ?? 0) > clear - LEAST)
    return 'The footings meet. Shorten them, or give the culvert a base.';
  if (shape.kind === 'tunnel') return faultInTunnel(shape);
  if (shape.kind !== 'chamfered') return undefined;

  if (
    2 * shape.chamferWidth > width - Math.max(roof, LEAST) ||
    shape.chamferHeight > height - baseThickness(shape) - roof
  )
    return 'The chamfers are too large for the box. Make them smaller.';
  const { members } = culvertGeometry(shape);
  const isSound = members.every(
    ({ id, axis }) => axis.length >= LEAST && axis.tangent(0)[id.endsWith('chamfer') ? 1 : 0] >= 0,
  );
  return isSound && members.some(({ id }) => id === 'left') && members.some(({ id }) => id === 'right')
    ? undefined
    : 'The chamfers do not suit the thickness of the walls and the roof. Resize them, or choose a plain box.';
}

function faultInTunnel(tunnel: Tunnel): string | undefined {
  const { half, rise, level } = springingOf(tunnel);
  const wall = level - footLevel(tunnel);
  if (half < tunnel.roof) return 'The arch is too thick for its span. Make it thinner.';
  if (rise > half + 1e-6)
    return `The arch cannot rise more than a semicircle, which is ${roundTo(half, 3)} m.`;
  if (tunnel.base > 0 && tunnel.invertRise > 0 && (tunnel.invertRise > half / 2 || tunnel.invertRise < 0.01))
    return 'The invert must rise between 0.01 m and a quarter of its span, or be flat.';
  if (wall < -1e-6)
    return 'The arch and the invert are higher than the tunnel. Lower them, or make it higher.';
  if (wall > 1e-6 && wall < LEAST)
    return `The walls are only ${roundTo(wall, 4)} m high. Raise the tunnel, or lower it by that much to have none.`;
  return undefined;
}

/** Whether the loads and supports lie on the structure, and its bars can fit in it. */
export function diagnoseFittings(definition: CulvertDefinition, geometry: CulvertGeometry): Message[] {
  const [loads, supports] = [sortedEntries(definition.loads), sortedEntries(definition.supports)];
  if (loads.length > CULVERT_LIMITS.loads || supports.length > CULVERT_LIMITS.supports) {
    const text = `A culvert takes ${CULVERT_LIMITS.loads} loads and ${CULVERT_LIMITS.supports} supports. Merge some.`;
    return [error('too-many-fittings', text)];
  }
  const offMember = (what: string, id: MemberId, from = 0, to?: number): Message[] => {
    const member = geometry.members.find((each) => each.id === id);
    const name = MEMBER_TITLES[id].toLowerCase();
    if (!member)
      return [
        error('off-member', `${what} is on the ${name}, which this shape lacks. Choose another member.`),
      ];
    const { length } = member.axis;
    if (Math.max(from, to ?? 0) > length + OVERRUN)
      return [
        error(
          'off-member',
          `${what} lies off the ${name}, whose centre line is ${roundTo(length, 3)} m long. Move it.`,
        ),
      ];
    return to !== undefined && to <= from
      ? [error('off-member', `${what} ends before it starts. Swap its ends.`)]
      : [];
  };
  const messages = [
    ...loads.flatMap(([id, load]) => {
      const what = `The load "${id}"`;
      if (load.kind === 'pressure') return offMember(what, load.member, load.from, load.to);
      if (load.kind === 'force') return offMember(what, load.member, load.position);
      return load.member === 'all' ? [] : offMember(what, load.member);
    }),
    ...supports.flatMap(([id, { member, position }]) => offMember(`The support "${id}"`, member, position)),
  ];
  const { material } = definition;
  const thin = geometry.members.find(({ part, thickness }) => {
    const concrete =
      material.kind === 'concrete' && ((part === 'roof' && material.roofConcrete) || material.concrete);
    return concrete && thickness < 2 * (concrete.cover + concrete.detailing.diameter);
  });
  if (thin)
    messages.push(
      error(
        'no-room-for-bars',
        `${MEMBER_TITLES[thin.id]}: the covers leave no room for bars on both faces. Thicken it, or reduce the cover.`,
      ),
    );
  if (geometry.footings.length === 0 && supports.length === 0)
    messages.push(error('portal-unsupported', 'With no base, the legs need footings or supports. Add them.'));
  if (!geometry.hasRoof && (definition.contents?.depth ?? 0) + geometry.floor > geometry.height + 1e-6)
    messages.push(
      error('contents-overflow', 'The water inside is deeper than the walls are high. Lower it.'),
    );
  return messages;
}
