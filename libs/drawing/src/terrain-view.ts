import { evenlySpaced } from '@berm/numerics';
import { arrow, type DrawnShape, note, polyline } from './annotations.ts';
import type { Painted } from './painted.ts';
import { type Box, boxOf, distance } from './plane.ts';
import type { Bearings, SpacePoint, Terrain } from './space-figure.ts';
import { cross, dot, eyeOf, lengthOf, middleOf, minus, plus, unit } from './space.ts';
import { GROUND_COLOUR, terrainFaces } from './terrain-faces.ts';

/** The light comes from above the viewer's left shoulder, and a face that it misses keeps this share of its colour. */
const AMBIENT = 0.55;

/** A parallel view of a terrain with its sliding mass lifted off, as shaded faces from the back to the front. */
export function paintTerrain(terrain: Terrain, view: Bearings = terrain.view): Painted[] {
  const { flat, towardsEye } = eyeOf(view);
  const light = lightFor(view);
  const { ground, slide } = terrainFaces(terrain);
  return [...ground.map((base) => ({ base, colour: GROUND_COLOUR })), ...slide]
    .map(({ base, colour }) => {
      const normal = cross(minus(base[2]!, base[0]!), minus(base.at(-1)!, base[1]!));
      const lit = Math.max(0, dot(normal, light) / lengthOf(normal) || 0);
      const [east, north] = middleOf(base);
      return {
        points: base.map(flat),
        fill: shaded(colour, AMBIENT + (1 - AMBIENT) * lit),
        near: dot([east, north, 0], towardsEye),
      };
    })
    .sort((a, b) => a.near - b.near);
}

/** Towards the light. */
export function lightFor({ bearing }: Bearings): SpacePoint {
  return unit(eyeOf({ bearing: bearing + 60, elevation: 55 }).towardsEye);
}

/** What is drawn over a view of a terrain: the direction of sliding, and a north point. */
export function terrainLines(terrain: Terrain, view: Bearings = terrain.view): DrawnShape[] {
  const { flat } = eyeOf(view);
  const [tail, tip] = [flat(terrain.arrow[0]), flat(terrain.arrow[1])];
  const reach = Math.hypot(...terrain.first);
  const foot: SpacePoint = [...terrain.first, terrain.levels[0] ?? 0];
  const north = (share: number): SpacePoint => plus(foot, [0, share * reach, 0]);
  return [
    arrow('ground', tail, tip, distance(tail, tip) / 4),
    polyline('dimension', flat(foot), flat(north(0.15))),
    note('dimension', flat(north(0.2)), 'N'),
  ];
}

/** A box that holds a terrain from whatever bearing, at the height of its first view. It keeps the scale steady in turning. */
export function terrainBox(terrain: Terrain): Box {
  const { ground, slide } = terrainFaces(terrain);
  const corners = [...ground, ...slide.map(({ base }) => base)].map((face) => face[0]!);
  const boxes = evenlySpaced(0, 330, 12).map((bearing) =>
    boxOf(corners.map(eyeOf({ ...terrain.view, bearing }).flat))!,
  );
  return boxOf(
    boxes.flatMap(({ left, right, bottom, top }) => [[left, bottom] as const, [right, top] as const]),
  )!;
}

function shaded(colour: string, share: number): string {
  const channels = [1, 3, 5].map((at) => Math.round(share * parseInt(colour.slice(at, at + 2), 16)));
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}
