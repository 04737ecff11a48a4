import { error, type Message, warning } from '@berm/analysis';
import { diagnoseSeepageSource } from '../../finite-elements/seepage/seeping-ground.ts';
import type { EmbeddedInput } from '../embedded-input.ts';

/** What stands in the way of taking a wall's pore pressures from a seepage analysis. */
export function diagnoseFlowNet({ seepage, options, ground }: EmbeddedInput): Message[] {
  if (!seepage) return [];
  const messages = diagnoseSeepageSource(seepage);
  if (options.length === undefined) {
    const text =
      'A flow net is solved round a wall of known length. Type the length, or find it first with no seepage analysis.';
    messages.push(error('net-needs-length', text));
  }
  if (options.water.flow === 'sealed') {
    const text =
      'The toe is sealed, and yet the pore pressures are to come from a flow net. Choose one: the net finds a seal in the soils.';
    messages.push(error('net-with-seal', text));
  }
  if (!ground.section.waterTable) {
    const text =
      'The flow net of a wall runs between the water levels on its two sides. Draw the water table.';
    messages.push(error('net-needs-water-table', text));
  }
  const { rainfall, boundaries } = seepage.options;
  if (rainfall || Object.values(boundaries).some(({ kind }) => kind === 'head' || kind === 'inflow')) {
    const text =
      'The wall keeps the water levels of its stages, so rain, heads and inflows above them are left out. Draw the water table as high as they would raise it.';
    messages.push(warning('net-keeps-stage-water', text));
  }
  return messages;
}
