import type { FieldChange } from '@berm/analysis';
import type { Path } from '@berm/fields';
import { roundTo } from '@berm/numerics';
import type { CulvertDefinition } from '../schema/culvert-schema.ts';
import type { MemberLoad, Restraint } from '../schema/loads-schema.ts';
import type { MemberId } from '../schema/shape-schema.ts';
import type { CulvertGeometry } from './culvert-geometry.ts';

/** The changes that swap a culvert's left and right, with all that is on it. */
export function mirrorCulvert(
  definition: CulvertDefinition,
  geometry: CulvertGeometry | undefined,
): FieldChange[] {
  const { shape, earth, vehicle, contents, loads = {}, supports = {} } = definition;
  const changes: FieldChange[] = [];
  const change = (path: Path, before: unknown, value: unknown): void => {
    if (value !== before) changes.push({ path, value });
  };
  const changeAll = (path: Path, before: object, values: object): void => {
    for (const [key, value] of Object.entries(values))
      change([...path, key], (before as Record<string, unknown>)[key], value);
  };
  /** A position along a slab is from its other end. */
  const turned = (id: string, position: number | undefined): number | undefined => {
    const length = runsAcross(id)
      ? geometry?.members.find((member) => member.id === id)?.axis.length
      : undefined;
    return position === undefined || length === undefined
      ? position
      : Math.max(0, roundTo(length - position, 6));
  };

  if ('leftWall' in shape)
    changeAll(['shape'], shape, { leftWall: shape.rightWall, rightWall: shape.leftWall });
  if ('leftProjection' in shape)
    changeAll(['shape'], shape, {
      leftProjection: shape.rightProjection,
      rightProjection: shape.leftProjection,
    });
  if (shape.kind === 'twin' && shape.leftSpan !== undefined) {
    const clear = shape.width - shape.leftWall - shape.middleWall - shape.rightWall;
    change(['shape', 'leftSpan'], shape.leftSpan, Math.max(0.1, roundTo(clear - shape.leftSpan, 6)));
  }
  change(['earth', 'filled'], earth.filled, swapped(earth.filled));
  if (contents) change(['contents', 'cells'], contents.cells, swapped(contents.cells));
  if (vehicle?.offset) change(['vehicle', 'offset'], vehicle.offset, -vehicle.offset);
  for (const [id, load] of Object.entries(loads))
    changeAll(['loads', id], load, { member: swapped(load.member), ...mirroredLoad(load, turned) });
  for (const [id, support] of Object.entries(supports))
    changeAll(['supports', id], support, {
      member: swapped(support.member),
      position: turned(support.member, support.position),
      x: reversed(support.x),
      rotation: reversed(support.rotation),
    });
  return changes;
}

function runsAcross(id: string): boolean {
  return (['roof', 'base', 'left-footing', 'right-footing'] satisfies MemberId[]).some((slab) => slab === id);
}

function swapped(name: string): string {
  return name.replace(/^(left|right)/, (side) => (side === 'left' ? 'right' : 'left'));
}

function reversed(restraint: Restraint): Restraint {
  return restraint.kind === 'imposed' ? { ...restraint, movement: 0 - restraint.movement } : restraint;
}

function mirroredLoad(
  load: MemberLoad,
  turned: (id: string, position: number | undefined) => number | undefined,
): object {
  const isMiddle = load.member === 'middle';
  if (load.kind === 'temperature') return isMiddle ? { outer: load.inner, inner: load.outer } : {};
  if (load.kind === 'force')
    return {
      position: turned(load.member, load.position),
      horizontal: 0 - load.horizontal,
      moment: 0 - load.moment,
    };

  const { member, direction, from, to, pressure, pressureEnd } = load;
  const isAcross = runsAcross(member);
  const isReversed =
    direction === 'right' || (direction === 'along' && isAcross) || (direction === 'outward' && isMiddle);
  const signed = (value: number): number => (isReversed ? 0 - value : value);
  const [first, last] =
    isAcross && pressureEnd !== undefined ? [pressureEnd, pressure] : [pressure, pressureEnd];
  return {
    pressure: signed(first),
    pressureEnd: last === undefined ? undefined : signed(last),
    ...(isAcross && { from: turned(member, to), to: turned(member, from) }),
  };
}
