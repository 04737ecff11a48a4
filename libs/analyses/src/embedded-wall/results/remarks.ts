import { info, type Message, warning } from '@berm/analysis';
import { thrustOf } from '@berm/ground';
import { roundTo } from '@berm/numerics';
import { passes } from '@berm/structures';
import type { EmbeddedAnalysis } from '../analyse-embedded.ts';
import { isToeInRock } from '../checks/overall.ts';
import { rowsOf } from '../checks/rows.ts';
import { nodeOf } from '../solve/mesh.ts';
import { standing, titleOf } from '../solve/solved-wall.ts';
import { hasGaps } from '../wall-elements.ts';

/** Above this, in kPa, a skin friction that is not from tests is seldom reached. */
const DOUBTFUL_FRICTION = 500;
/** The permeability of a clay, in m/s. */
const TIGHT = 1e-8;

export function remarksOn(analysis: EmbeddedAnalysis): Message[] {
  const {
    collapse,
    input: { options },
    length,
  } = analysis;
  if (collapse) {
    const advice =
      options.length === undefined
        ? 'No length that fits in the section holds it: add a support'
        : 'Lengthen the wall, or support it sooner';
    const text = `The embedment is insufficient at stage ${collapse.state.number}: the wall collapses under ${collapse.run.combination.title}. Later stages are not run, and the wall and its supports are not designed. ${advice}.`;
    return [warning('collapse', text)];
  }
  return [
    ...groundRemarks(analysis),
    ...waterRemarks(analysis),
    ...floorLoadRemarks(analysis),
    ...supportRemarks(analysis),
    ...analysis.sections.flatMap(({ segment, slab, trials }) => {
      if (trials.length === 0)
        return info(
          'section-unchecked',
          `${segment.title}: it has no resistance to check its forces against.`,
        );
      return slab?.design.isTooSmall && !trials.every(passes)
        ? warning('section-too-small', `${segment.title}: no bars that are allowed suffice. Thicken it.`)
        : [];
    }),
    ...(options.length === undefined
      ? [info('length-found', `The wall is given a length of ${length} m.`)]
      : []),
    ...(options.overall.enabled ? [] : [info('overall-unchecked', 'Overall stability is switched off.')]),
    ...(options.overall.enabled && isToeInRock(analysis)
      ? [
          info(
            'overall-unchecked',
            'The toe is in impenetrable ground, so no slip surface can pass under it. Check the slope above and below the wall in an analysis of its own.',
          ),
        ]
      : []),
  ];
}

function groundRemarks(analysis: EmbeddedAnalysis): Message[] {
  const {
    mesh,
    input: {
      options: { method, excavation },
    },
  } = analysis;
  const messages: Message[] = [];
  const steps = standing(analysis, 'service');
  const last = steps.findLast(({ run }) => run === steps[0]!.run);
  if (!last) return [];
  const { behind, floor, applied } = last.loads;
  const isRetaining = excavation > 0 && behind.side.surface[0]![1] > -floor + 0.1;
  if (isRetaining && thrustOf([...behind.active, ...applied], 0, -floor).horizontal < 1e-6)
    messages.push(
      warning(
        'no-thrust',
        'The soil behind stands by its cohesion, and gives no thrust above the floor. Allow for water in a crack, and for softening.',
      ),
    );
  if (method.kind !== 'springs') return messages;

  const overrun = steps.find(({ response: { front }, loads }) => {
    if (method.model !== 'linear') return false;
    const passive = mesh.sample(loads.front.passive);
    return front.pressure.some(
      (pressure, half) => mesh.middleOf(half) > loads.floor + 0.5 && pressure > passive[half]!,
    );
  });
  if (overrun)
    messages.push(
      warning(
        'springs-beyond-passive',
        `${titleOf(analysis, overrun)}: linear springs push harder than the passive pressure. Use the two-sided model.`,
      ),
    );
  const sliding = steps.find(({ response: { front }, loads }) => {
    const below = [...mesh.halves.keys()].filter(
      (half) => mesh.middleOf(half) > loads.floor && nodeOf(half) > 0,
    );
    return below.length > 0 && below.every((half) => front.pressure[half]! >= 0.95 * front.most[half]!);
  });
  if (sliding)
    messages.push(
      warning(
        'toe-moves',
        `${titleOf(analysis, sliding)}: the whole toe moves forward against ground that has yielded. Lengthen the wall.`,
      ),
    );
  return messages;
}

function waterRemarks(analysis: EmbeddedAnalysis): Message[] {
  const {
    loader: { site },
    input: { ground, options },
    states,
    length,
  } = analysis;
  const last = states.at(-1)!;
  const [behind, front] = [site.behind(last).column, site.front(last).column];
  if (behind.waterLevel <= Math.max(front.waterLevel, -length) + 1e-6) return [];
  if (hasGaps(analysis.segments)) {
    const text =
      'Water behind stands higher than in front of a wall with gaps, and will flow through them. Piping and heave are not checked. Lower the water, or close the wall.';
    return [warning('water-through-gaps', text)];
  }
  const atToe = behind.strata.find(({ bottom }) => bottom < -length);
  if (!atToe || (options.water.flow !== 'seepage' && options.seepage === undefined)) return [];
  const isTight = atToe.su !== undefined || (ground.materials[atToe.material]!.permeability ?? 1) <= TIGHT;
  const text = `The toe is in "${atToe.material}", through which water hardly flows. Seepage lowers the pressure behind, which is unsafe until the flow is steady. Check hydrostatic water too.`;
  return isTight ? [warning('seepage-in-clay', text, { related: [['materials', atToe.material]] })] : [];
}

function floorLoadRemarks({ loader: { site }, states }: EmbeddedAnalysis): Message[] {
  const { loads, surface } = site.front(states.at(-1)!);
  const isDug = surface[0]![1] < site.natural.front[0]![1] - 1e-6;
  const isApplied = (loadCase = ''): boolean => states.some(({ unloaded }) => unloaded.has(loadCase));
  return isDug && loads.some(({ loadCase }) => !isApplied(loadCase))
    ? [
        info(
          'load-on-floor',
          'A load that is drawn wholly in front of the wall stays on the floor as it is dug, and helps the wall.',
        ),
      ]
    : [];
}

function supportRemarks(analysis: EmbeddedAnalysis): Message[] {
  const steps = standing(analysis, 'service');
  const slack = rowsOf(analysis).flatMap(({ id, title, support }) => {
    // A support that has only just gone in has had nothing to hold yet.
    const idle = steps.find(({ response, state }) => {
      const isNew = state.stage.install?.includes(id) && state !== analysis.states.at(-1);
      return support.kind !== 'restraint' && !isNew && (response.reactions.get(id) ?? 1) <= 1e-6;
    });
    return idle
      ? warning(
          'support-slack',
          `${title}: slack in ${titleOf(analysis, idle)}, where the wall moves away from it.`,
        )
      : [];
  });
  const anchors = analysis.anchors.flatMap(({ row: { title, support }, worst }) => {
    if (worst?.skinFriction === 0)
      return warning(
        'anchor-without-grip',
        `${title}: the ground round the bond gives neither friction nor adhesion. Type a skin friction.`,
      );
    return worst && worst.skinFriction > DOUBTFUL_FRICTION && support.pullOut.kind !== 'given'
      ? warning(
          'skin-friction-high',
          `${title}: a skin friction of ${roundTo(worst.skinFriction, 0)} kPa is seldom reached. Give one from tests.`,
        )
      : [];
  });
  return [...slack, ...anchors];
}
