import type { MaterialFactors, SoilProbe } from '@berm/ground';
import type { Slices } from '../engine/slices.ts';
import { USUAL_ELEMENTS } from '../schema/elements-schema.ts';
import type { SlopeDefinition } from '../schema/slope-schema.ts';
import { BellMethod } from './bell.ts';
import { DiscreteElements } from './discrete-elements.ts';
import { ForceEquilibrium } from './force-equilibrium.ts';
import { JanbuCorrected } from './janbu-corrected.ts';
import { JanbuGeneralized } from './janbu-generalized.ts';
import { KreyMethod } from './krey.ts';
import { OrdinaryMethod } from './ordinary.ts';
import { RigorousMethod } from './rigorous.ts';
import { SarmaMethod } from './sarma.ts';
import {
  constantRule,
  effectiveRule,
  functionRule,
  groundRule,
  type SideRule,
  sideStrengthRule,
  upslopeBaseRule,
} from './side-rules.ts';
import { SimplifiedMethod } from './simplified.ts';
import type { SliceMethod } from './slice-method.ts';
import { SliceSide } from './slice-sides.ts';

export function createMethod(
  options: SlopeDefinition,
  slices: Slices,
  probe: SoilProbe,
  factors: MaterialFactors,
): SliceMethod {
  const { interslice } = options;
  const soil = new SliceSide(probe);
  const isEffective = interslice.stresses === 'effective';
  const stressed = (rule: SideRule): SideRule => (isEffective ? effectiveRule(rule, soil) : rule);

  switch (options.method) {
    case 'ordinary':
      return new OrdinaryMethod(options.ordinaryForm);
    case 'bishop':
      return new SimplifiedMethod('moment');
    case 'janbu':
      return new SimplifiedMethod('force');
    case 'janbu-corrected':
      return new JanbuCorrected();
    case 'krey':
      return new KreyMethod();
    case 'spencer':
      return new RigorousMethod(slices, isEffective ? stressed(constantRule(() => 1)) : undefined);
    // Maksimovic's recursion is Morgenstern and Price's equations in discrete form, which is what the sweep is.
    case 'maksimovic':
    case 'morgenstern-price':
      return new RigorousMethod(slices, stressed(functionRule(interslice)));
    case 'sarma-vertical':
      return new RigorousMethod(slices, sideStrengthRule(soil));
    case 'corps-1':
      return new ForceEquilibrium(slices, stressed(constantRule((mass) => mass.chordSlope)));
    case 'corps-2':
      return new ForceEquilibrium(slices, stressed(groundRule(probe.section, 1)));
    case 'lowe-karafiath':
      return new ForceEquilibrium(slices, stressed(groundRule(probe.section, 0.5)));
    case 'given-ratio':
      return new ForceEquilibrium(slices, stressed(constantRule(() => interslice.ratio)));
    case 'zeng-liang':
      return new ForceEquilibrium(slices, stressed(upslopeBaseRule));
    case 'discrete-elements':
      return new DiscreteElements(options.elements ?? USUAL_ELEMENTS, probe, factors);
    case 'janbu-generalized':
      return new JanbuGeneralized(slices, soil);
    case 'sarma':
      return new SarmaMethod(slices, soil);
    case 'bell':
      return new BellMethod();
  }
}
