import { error, type Message, warning } from '@berm/analysis';
import { leftToRight, levelOf, ponds, signedArea } from '@berm/drawing';
import { sortedEntries } from '@berm/fields';
import {
  type Body,
  bodyCorners,
  Frame,
  type Ground,
  JOIN_DISTANCE,
  keyCorners,
  layersOf,
  type Material,
  materialSchema,
  overlayTiling,
  placeFrom,
  reframeTiling,
  type Support,
  supportSchema,
  surfaceOf,
  type Tiling,
  withoutWorks,
  type Work,
  type WorkOf,
} from '@berm/ground';
import { ownId } from '../../own-id.ts';
import { benchPatches, bodyPatches } from './earthworks.ts';

/** A body may stand this far above the ground, which is then made up with its backfill. Metres. */
const MOST_LEVELLING = 0.05;
/** Water this little above a pool belongs to it. Metres. */
const SAME_POOL = 0.05;
const HAIR = 1e-4;

const BODY_NAMES = { wall: 'Wall', gabions: 'Gabions', 'reinforced-block': 'Block' } as const;

export interface BuiltWork {
  readonly id: string;
  readonly work: Work;
  /** The id of the material of its body, if it has one of its own. */
  readonly material?: string;
}

/** A section with its stabilising works built: their bodies as materials, and their layers as supports. */
export interface BuiltGround {
  readonly ground: Ground;
  readonly tiling: Tiling;
  readonly works: readonly BuiltWork[];
  readonly messages: readonly Message[];
}

/** Benches are cut first, and then the bodies are set in from the lowest up, each fitting the ground to itself. */
export function buildWorks(drawn: Ground, natural: Tiling): BuiltGround {
  const entries = sortedEntries(drawn.section.works ?? {});
  const ground = withoutWorks(drawn);
  if (entries.length === 0) return { ground, tiling: natural, works: [], messages: [] };

  const materials = { ...ground.materials };
  const supports = { ...ground.section.supports };
  const messages: Message[] = [];
  const works: BuiltWork[] = [];
  let tiling = natural;
  for (const [id, work] of entries.sort(([, a], [, b]) => inOrderOfBuilding(a, b))) {
    if (!('toe' in work)) {
      works.push({ id, work });
      continue;
    }
    // In this frame the toe is the origin, and the high ground is on the right.
    const local = reframeTiling(tiling, frameAt(work));
    const fault = placingFault(work, local);
    if (fault) {
      const place = { path: ['sections', ground.sectionId, 'works', id], at: work.toe };
      messages.push(error('work-misplaced', `"${id}" ${fault}`, place));
      continue;
    }
    const name = work.kind === 'benches' ? '' : `${BODY_NAMES[work.kind]} ${works.length + 1}`;
    const body = work.kind === 'benches' ? undefined : bodyMaterial(work, materials[work.backfill]!);
    const material = body && ownId(name);
    if (material) materials[material] = body;
    if (work.kind === 'reinforced-block' && !work.isRigid) Object.assign(supports, layerSupports(work, name));
    const patches = work.kind === 'benches' ? benchPatches(work, local) : bodyPatches(work, local, material);
    if (work.kind === 'wall' && work.key) {
      const keyMaterial = ownId(`${name}, key`);
      materials[keyMaterial] = bodyMaterial({ ...work, resistance: { model: 'rigid' } }, body!)!;
      patches.push({ polygon: keyCorners(work), material: keyMaterial });
    }
    const filler = work.kind === 'benches' ? '' : work.backfill;
    tiling = reframeTiling(
      patches.reduce((laid, patch) => overlayTiling(laid, patch, filler), local),
      natural.frame,
    );
    works.push({ id, work, material });
  }
  messages.push(...floodWarning(ground, natural, tiling));
  return {
    ground: { ...ground, materials, section: { ...ground.section, supports } },
    tiling,
    works,
    messages,
  };
}

/** Water that stands in a new cut, above any pool that was there, would hold it up. */
function floodWarning(
  { section: { waterTable }, sectionId }: Ground,
  natural: Tiling,
  built: Tiling,
): Message[] {
  const table = leftToRight((waterTable?.points ?? []).map((point) => natural.frame.local(point)));
  const [before, after] = [natural, built].map((tiling) =>
    ponds(table, surfaceOf(tiling))
      .filter((pond) => Math.abs(signedArea(pond)) > 0.01)
      .flat(),
  );
  const pool = before!.reduce((highest, [, y]) => Math.max(highest, y), -Infinity);
  const flooded = after!.find(([, y]) => y > pool + SAME_POOL);
  if (!flooded) return [];
  const text =
    'The works cut below the water table, so water stands in the cut and helps to hold it. If the cut is drained, lower the water table to it.';
  return [
    warning('cut-is-flooded', text, {
      path: ['sections', sectionId, 'waterTable'],
      at: natural.frame.world(...flooded),
    }),
  ];
}

function frameAt({ toe, retains }: Body | WorkOf<'benches'>): Frame {
  return new Frame(toe[0], toe[1], retains === 'right' ? 1 : -1);
}

function inOrderOfBuilding(a: Work, b: Work): number {
  const levelOfToe = (work: Work): number => ('toe' in work ? work.toe[1] : 0);
  return Number(b.kind === 'benches') - Number(a.kind === 'benches') || levelOfToe(a) - levelOfToe(b);
}

function placingFault(work: Body | WorkOf<'benches'>, tiling: Tiling): string | undefined {
  const { strips } = tiling;
  const corners = work.kind === 'benches' ? [[0, 0] as const] : bodyCorners(work);
  const back = Math.max(...corners.map(([x]) => x));
  const under = strips.filter(({ left, right }) => right >= 0 && left <= back);
  if (strips[0]!.left >= 0 || strips.at(-1)!.right <= back)
    return 'does not lie within the section. Move it.';
  const [keyFront, foot] = (work.kind === 'wall' && keyCorners(work)[2]) || [0, 0];
  if (keyFront < -JOIN_DISTANCE) return 'has a key that reaches past its toe. Move the key, or narrow it.';
  if (under.some(({ levels }) => Math.max(levels.at(-1)!.left, levels.at(-1)!.right) >= foot))
    return 'reaches the bottom of the section. Raise it, or deepen the section.';
  if (work.kind === 'benches') return undefined;
  const surface = surfaceOf(tiling);
  const heel = corners.at(-1)![0];
  const beneath = [
    levelOf(surface, HAIR),
    levelOf(surface, heel - HAIR),
    ...surface.flatMap(([x, y]) => (x > 0 && x < heel ? y : [])),
  ];
  return beneath.some((level) => level < -MOST_LEVELLING)
    ? 'hangs above the ground. Lower its toe.'
    : undefined;
}

/** A block with layers is simply its fill. A body with a diagram has no strength, since the diagram holds all of it. */
function bodyMaterial(body: Body, fill: Material): Material | undefined {
  const rigid = { model: 'high-strength' } as const;
  if (body.kind === 'reinforced-block')
    return body.isRigid ? { ...fill, strength: rigid, strengthAboveWater: undefined } : undefined;
  const { resistance, unitWeight } = body;
  const { stress: cohesion = 0, frictionAngle = 0 } = resistance.model === 'shearable' ? resistance : {};
  return materialSchema.parse({
    unitWeight,
    strength: resistance.model === 'rigid' ? rigid : { model: 'mohr-coulomb', cohesion, frictionAngle },
    rapidLoading: { model: 'free-draining' },
  });
}

function layerSupports(block: WorkOf<'reinforced-block'>, name: string): Record<string, Support> {
  const { tensileStrength, interaction } = block;
  const layers = layersOf(block).map((ends, index): [string, Support] => {
    const [head, tip] = ends.map(placeFrom(block));
    const layer = { kind: 'geosynthetic', head, tip, tensileStrength, bond: { model: 'soil', interaction } };
    return [ownId(`${name}, layer ${index + 1}`), supportSchema.parse(layer)];
  });
  return Object.fromEntries(layers);
}
