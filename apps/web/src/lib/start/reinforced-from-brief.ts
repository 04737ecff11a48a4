import { GENERIC_PRODUCTS } from '@berm/ground';
import { roundTo, tanDegrees } from '@berm/numerics';
import type { ProjectFile } from '@berm/project';
import { STARTING_GRID, usualBlock } from './reinforced-starter.ts';
import { type SiteBrief, siteFromBrief } from './wall-from-brief.ts';

export const REINFORCED_WORKS = {
  geogrid: 'Slope with geogrids',
  nail: 'Nailed cutting',
  wall: 'Reinforced-earth wall',
} as const;

/** A slope is of its first layer alone, and takes its water as ru. */
export interface ReinforcedBrief extends SiteBrief {
  works: keyof typeof REINFORCED_WORKS;
  angle: number;
  ru: number;
}

const STARTING_NAIL = {
  kind: 'nail',
  barDiameter: 0.016,
  yieldStrength: 275e3,
  holeDiameter: 0.15,
  spacing: 1.25,
  interaction: 0.9,
  damage: 1.05,
  environment: 1.2,
  material: 1.05,
} as const;

/** A project with one design. The toe is at the origin. */
export function reinforcedFromBrief(brief: ReinforcedBrief): ProjectFile {
  return brief.works === 'wall' ? wallProject(brief) : slopeProject(brief);
}

function wallProject(brief: ReinforcedBrief): ProjectFile {
  const site = siteFromBrief(brief, 0, brief.height + 1, 'New reinforced-earth wall');
  // The ground of a rigid wall has its water step down within the stem. Here that would be a pond against the face.
  for (const point of site.sections?.main?.waterTable?.points.slice(1, -1) ?? [])
    point[0] = roundTo(point[0] + 0.2, 4);
  const fill = {
    name: 'Reinforced fill',
    color: '#b9bfa6',
    unitWeight: 19,
    strength: { model: 'mohr-coulomb', cohesion: 0, frictionAngle: 35 },
  } as const;
  const main = {
    name: 'Wall',
    kind: 'reinforced-wall',
    section: 'main',
    at: [0, brief.height],
    fill: 'fill',
    products: Object.keys(GENERIC_PRODUCTS.Geogrids),
    ...usualBlock(brief.height),
  };
  return {
    ...site,
    materials: { ...site.materials, fill },
    products: GENERIC_PRODUCTS.Geogrids,
    analyses: { main } as ProjectFile['analyses'],
  };
}

function slopeProject({ title, works, height, angle, ru, surcharge, layers }: ReinforcedBrief): ProjectFile {
  const { name, unitWeight, cohesion, frictionAngle } = layers[0]!;
  const crest = angle === 90 ? 0 : roundTo(height / tanDegrees(angle), 4);
  const [left, right, bottom] = [
    -Math.ceil(1.5 * height),
    Math.ceil(crest + 3.5 * height),
    -Math.ceil(height),
  ];
  const polygon: [number, number][] = [
    [left, 0],
    [0, 0],
    [crest, height],
    [right, height],
    [right, bottom],
    [left, bottom],
  ];
  const load = { name: 'Surcharge', kind: 'strip', from: crest, to: right, pressure: surcharge } as const;
  return {
    format: 1,
    title: title.trim() || REINFORCED_WORKS[works],
    materials: {
      soil: {
        name: name.trim() || 'Soil',
        color: '#cdb78f',
        unitWeight,
        strength: { model: 'mohr-coulomb', cohesion, frictionAngle },
        ...(ru > 0 && { porePressure: { model: 'ru', ru } }),
      },
    },
    sections: {
      main: {
        name: 'Main section',
        regions: { soil: { material: 'soil', polygon } },
        ...(surcharge > 0 && { loads: { surcharge: load } }),
      },
    },
    analyses: {
      main: {
        name: 'Layout',
        kind: 'reinforced-slope',
        section: 'main',
        at: [0, 0],
        height,
        angle,
        surcharge,
        material: 'soil',
        reinforcement: works === 'nail' ? STARTING_NAIL : STARTING_GRID,
      },
    },
  };
}
