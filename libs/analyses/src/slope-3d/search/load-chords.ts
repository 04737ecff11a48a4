import type { SearchOptions } from '../schema/slope-3d-schema.ts';
import type { Site } from '../site/site.ts';
import type { Slope3dInput } from '../slope-3d-input.ts';
import { SurveyChords } from './survey-chords.ts';

/** Farther to the north and south than any load. Metres. */
const FAR = 1e9;

/** Chords under the loads in plan of an extruded section. A footing may fail in any direction, not only east or west. */
export class LoadChords extends SurveyChords {
  constructor(input: Slope3dInput, site: Site, search: SearchOptions, width: number, minDepth: number) {
    const zones = { entryZone: bandOf(search.entry), exitZone: bandOf(search.exit) };
    super(input, site, { ...search, ...zones }, width, minDepth);
  }

  protected override lines(): number[][] {
    return this.linesUnderLoads();
  }
}

/** A range of x, as a zone in plan. */
function bandOf(range: SearchOptions['entry']): SearchOptions['entryZone'] {
  return (
    range && [
      [range[0], -FAR],
      [range[1], -FAR],
      [range[1], FAR],
      [range[0], FAR],
    ]
  );
}
