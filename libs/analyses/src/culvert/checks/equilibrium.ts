import { error, given, type Message, warning } from '@berm/analysis';
import type { Trial } from '../../retaining-wall/checks/trial.ts';
import type { FailedCase, Fault } from '../solve/solve-cases.ts';

const FAULTS: Readonly<Record<Fault, readonly [code: string, text: string]>> = {
  floats: [
    'culvert-floats',
    'the culvert floats, so there is no equilibrium. Add weight or cover, or hold it down',
  ],
  overturns: [
    'culvert-overturns',
    'the culvert overturns, or bends without limit. Widen its base, balance its loads or stiffen it',
  ],
  mechanism: [
    'mechanism',
    'the hinges make a mechanism, which nothing holds against these loads. Take one out, or add supports',
  ],
  unbalanced: [
    'unbalanced-load',
    'the loads do not balance, and no spring or support holds the frame. Give a subgrade modulus, or add supports',
  ],
  unconverged: [
    'not-converged',
    'the springs did not settle, so there is no result. Try another subgrade modulus',
  ],
};

/** A case with no solution fails the culvert, whatever the others give. */
export function equilibriumTrials(failed: readonly FailedCase[], count: number): Trial[] {
  if (failed.length === 0) return [];
  const { title, fault } = failed[0]!;
  const inputs = [
    given('', 'Cases with no equilibrium', failed.length, 'count'),
    given('', 'Cases', count, 'count'),
  ];
  const working: Trial['working'] = () => ({
    formula: `Every case has a solution. Here ${FAULTS[fault][1]}`,
    inputs,
  });
  return [
    {
      id: 'equilibrium',
      title: 'Equilibrium',
      caseTitle: title,
      effect: failed.length,
      resistance: 0,
      quantity: 'count',
      working,
    },
  ];
}

/** One for each kind of fault. They are errors where nothing is left to design for. */
export function faultMessages(failed: readonly FailedCase[], stands: boolean): Message[] {
  return [...new Set(failed.map(({ fault }) => fault))].map((fault) => {
    const [first, ...others] = failed.filter((each) => each.fault === fault);
    const [code, text] = FAULTS[fault];
    const more = others.length > 0 ? `, and ${others.length} more` : '';
    return stands
      ? warning(code, `${first!.title}${more}: ${text}. The members are designed without such cases.`)
      : error(code, `${first!.title}${more}: ${text}.`);
  });
}
