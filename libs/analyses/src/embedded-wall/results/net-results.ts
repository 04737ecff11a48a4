import type { OverlayFigure } from '@berm/drawing';
import { flowNetShapes } from '../../finite-elements/seepage/seepage-figures.ts';
import { hasPermeabilities } from '../../finite-elements/seepage/permeabilities.ts';
import type { EmbeddedAnalysis } from '../analyse-embedded.ts';
import type { FlowNet } from '../ground/flow-nets.ts';
import type { StageState } from '../stages/stage-states.ts';

/** The net on which a stage's piping and heave are checked. */
function netIn({ loader: { site, nets } }: EmbeddedAnalysis, state: StageState): FlowNet | undefined {
  return nets?.between(site.behind(state), site.front({ ...state, berm: undefined }));
}

/** The greatest over the stages. */
export function netValues(analysis: EmbeddedAnalysis): { exitGradient?: number; discharge?: number } {
  const nets = analysis.states.flatMap((state) => netIn(analysis, state) ?? []);
  if (nets.length === 0) return {};
  return {
    exitGradient: Math.max(...nets.map(({ exit }) => exit?.gradient ?? 0)),
    ...(hasPermeabilities(analysis.input.ground) && {
      discharge: Math.max(...nets.map(({ solution }) => solution.discharge)),
    }),
  };
}

export function netShapes(analysis: EmbeddedAnalysis, state: StageState): OverlayFigure['shapes'] {
  const { site, nets } = analysis.loader;
  const net = nets?.between(site.behind(state), site.front(state));
  return net ? flowNetShapes(net.solution) : [];
}
