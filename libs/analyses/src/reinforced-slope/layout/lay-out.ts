import { error, info, type Message, warning } from '@berm/analysis';
import { roundTo } from '@berm/numerics';
import { MOST_LAYERS } from '../../reinforcement/layer-limit.ts';
import { runOf } from '../face-works.ts';
import type { ReinforcedSlopeDefinition } from '../schema/reinforced-slope-schema.ts';
import {
  type Face,
  isTopInSurcharge,
  layersNeeded,
  liftedLevels,
  optimumLevels,
  regularLevels,
} from './layer-levels.ts';
import { type Layer, layerAt } from './layer.ts';
import { layersToBoundary, type Zone } from './rear-boundary.ts';

type Choice = ReinforcedSlopeDefinition['layout'];

export interface Layout {
  /** From the top down. There are none when a message is an error. */
  readonly layers: readonly Layer[];
  /** Le1, where the lengths were found. */
  readonly topAnchorage?: number;
  readonly messages: readonly Message[];
}

/** The layers on one face, found or given. */
export function layOut(zone: Zone, face: Face, choice: Choice): Layout {
  const { slope, tMax, reinforcement } = zone;
  const refuse = (code: string, text: string): Layout => ({ layers: [], messages: [error(code, text)] });
  const tooMany = refuse(
    'too-many-layers',
    `The layout needs more than ${MOST_LAYERS} layers. Use stronger reinforcement, further apart.`,
  );
  const onFace = (level: number, length: number): Layer =>
    layerAt(runOf(level, slope.problem.angle), level, length, reinforcement);
  if (choice.kind === 'given') {
    const layers = choice.layers.map(([depth, length]) => onFace(face.height - depth!, length!));
    return { layers: layers.sort((a, b) => b.y - a.y), messages: [] };
  }

  const isAutomatic = choice.kind === 'automatic';
  const count = layersNeeded(tMax.force, reinforcement.strength) + (isAutomatic ? choice.extraLayers : 0);
  if (isAutomatic && count >= MOST_LAYERS) return tooMany;
  const levels = !isAutomatic
    ? regularLevels(face, choice.spacing)
    : choice.lift
      ? liftedLevels(face, count, choice.lift)
      : optimumLevels(face, count);
  if (!levels)
    return refuse(
      'lift-too-thick',
      'The lowest layers must be closer than one lift. Use stronger reinforcement, or thinner lifts.',
    );
  if (levels.length > MOST_LAYERS) return tooMany;
  if (!isAutomatic && choice.length !== undefined)
    return { layers: levels.map((level) => onFace(level, choice.length!)), messages: [] };

  const { layers, topAnchorage, isBaseExtended } = layersToBoundary(
    zone,
    levels,
    isAutomatic && choice.shortTopNail,
  );
  if (!layers.every(({ length }) => Number.isFinite(length)))
    return refuse(
      'no-anchorage',
      'No length of the top layer holds its design force. Check the interface factor and ru.',
    );
  const messages: Message[] = [];
  if (isBaseExtended)
    messages.push(
      info(
        'base-extended',
        'LB reaches past the heel of Tob, so that the lowest layer can develop its force behind the Tmax mechanism.',
      ),
    );
  if (isAutomatic && isTopInSurcharge(face, count)) {
    const text = `The surcharge is worth ${roundTo(face.extraHeight, 2)} m of soil, which is more than the depth z1 that HA 68/94 allows. The layers are spaced from the real crest instead.`;
    messages.push(warning('surcharge-above-first-layer', text));
  }
  return { layers, topAnchorage, messages };
}
