import { nailResults, type NailRow } from '../reinforcement/nail-checks.ts';
import type { BlockAnalysis } from './analyse-block.ts';
import { loadLayers } from './layer-checks.ts';

/** The checks are by allowable stress, so each row takes its greatest tension in service. */
export function nailsOf(analysis: BlockAnalysis): ReturnType<typeof nailResults> {
  const { options, library } = analysis.input;
  if (!options.nailChecks) return { checks: [], tables: [] };
  const { service, stability } = analysis.rigid.loaded.combinations;
  const loaded = (service.length > 0 ? service : stability).map((combination) =>
    loadLayers(analysis, combination),
  );
  const rows = loaded[0]!.flatMap(({ product, number, anchored, cover }, index): NailRow[] => {
    const { element } = library[product]!;
    if (element?.kind !== 'nail' || element.holeDiameter === undefined) return [];
    const force = element.spacing * Math.max(...loaded.map((layers) => layers[index]!.tension));
    const { cohesion, frictionAngle: friction } = analysis.fill;
    return [
      {
        ...element,
        holeDiameter: element.holeDiameter,
        number,
        force,
        inclination: 0,
        bondLength: anchored,
        verticalStress: cover,
        cohesion,
        friction,
      },
    ];
  });
  return nailResults(rows, options.nailChecks);
}
