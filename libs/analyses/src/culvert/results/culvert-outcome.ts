import { error, info, type Message, type Outcome, utilisationOf, warning } from '@berm/analysis';
import { memberCharts, memberTables, quantityTable, scheduleTables } from '@berm/structures';
import { factorTables } from '../../factor-tables.ts';
import { applying } from '../../named-values.ts';
import { checkOf, governingTrials } from '../../retaining-wall/checks/trial.ts';
import type { CulvertAnalysis } from '../analyse-culvert.ts';
import { faultMessages } from '../checks/equilibrium.ts';
import { passiveWarnings } from '../checks/ground-checks.ts';
import { slendernessWarnings } from '../checks/slenderness.ts';
import { type Bill, culvertBill } from '../members/culvert-bill.ts';
import { genericLimits } from '../members/generic-sections.ts';
import { MEMBER_TITLES } from '../schema/shape-schema.ts';
import { cutsOf, MOMENT } from '../solve/end-forces.ts';
import { Envelope } from '../solve/envelope.ts';
import type { SolvedCase } from '../solve/solve-cases.ts';
import { barFigures } from './bar-drawing.ts';
import { caseTables, combinationTable, pressureTable } from './case-tables.ts';
import { culvertOverlays } from './culvert-overlays.ts';
import { culvertValues, greatestMovement } from './culvert-values.ts';
import { envelopeTable, forceTable, reactionTables } from './force-tables.ts';

/** Results are stored and sent whole, so only so many cases are drawn, and so many listed. */
const MOST = { drawn: 4, listed: 30 };

/** Of the lesser of the width and the height. */
const LARGE_MOVEMENT = 0.02;

type Summary = Pick<Outcome, 'status' | 'values' | 'checks'>;

export function culvertSummary(analysis: CulvertAnalysis, envelope?: Envelope, bill?: Bill): Summary {
  const trials = governingTrials(analysis.trials);
  const checks = trials.map(checkOf);
  if (!analysis.stands)
    return {
      status: 'no-solution',
      values: applying({ flotationFactor: analysis.flotation.factor }),
      checks,
    };
  const values = culvertValues(
    analysis,
    trials,
    envelope ?? new Envelope(analysis.ultimate),
    bill ?? culvertBill(analysis),
  );
  return { status: 'solved', values, checks };
}

export function culvertOutcome(analysis: CulvertAnalysis, diagnostics: readonly Message[]): Outcome {
  const { input, combinations, concrete, ultimate, service, cases } = analysis;
  const related = Object.keys(input.loadCases).map((id) => ['loadCases', id]);
  const messages = [...diagnostics, ...remarksOn(analysis).map((message) => ({ related, ...message }))];
  const stats = { combinations: combinations.list.length, designCases: cases.length };
  if (!analysis.stands) return { ...culvertSummary(analysis), messages, tables: [], figures: [], stats };

  const envelopes = [ultimate, service].filter(({ length }) => length > 0).map((each) => new Envelope(each));
  const bill = culvertBill(analysis);
  const notable = notableCases(analysis, envelopes[0]!);
  const drawn = notable.slice(0, MOST.drawn);
  const members = concrete?.members ?? [];
  const [factors, ...seismic] = factorTables(combinations.factors, combinations.seismicChain);
  const working = [
    ...seismic,
    combinationTable(analysis),
    ...pressureTable(analysis, drawn[0]!),
    ...caseTables(analysis, notable.slice(0, MOST.listed)),
    ...envelopes.map((envelope, index) =>
      envelopeTable(analysis, envelope, index === 0 ? 'ultimate' : 'service'),
    ),
    ...reactionTables(analysis),
  ];
  return {
    ...culvertSummary(analysis, envelopes[0], bill),
    messages: [...messages, ...slendernessWarnings(analysis, envelopes[0]!)],
    tables: [
      ...working.map((table) => ({ ...table, isWorking: true, related })),
      { ...forceTable(analysis, drawn[0]!), related },
      ...tabulatedCases(analysis).map((each) => ({
        ...forceTable(analysis, each),
        id: `forces-${each.number}`,
        related,
      })),
      ...members.flatMap(({ design, names }) => memberTables(design, names)),
      ...scheduleTables(bill.bars),
      quantityTable(bill.items, input.options.prices, input.options.length),
      ...(factors ? [factors] : []),
    ],
    figures: [
      ...culvertOverlays(analysis, envelopes, drawn),
      ...barFigures(analysis, bill.bars),
      ...members.flatMap(({ member, design, names }) =>
        // The drawing has the axial force and the utilisation already.
        memberCharts(member, design, names).filter(({ id }) => !/-(axial|utilisation)$/.test(id)),
      ),
    ],
    stats,
  };
}

/** The case that is asked for, then those that give the extreme moments or govern a check, and then the rest. */
function notableCases(analysis: CulvertAnalysis, envelope: Envelope): SolvedCase[] {
  const { input, solved, trials } = analysis;
  const asked = solved.filter(({ number }) => number === input.options.drawn);
  const byTitle = new Map(solved.map((each) => [each.title, each]));
  const governors = governingTrials(trials)
    .sort((a, b) => utilisationOf(b) - utilisationOf(a))
    .flatMap(({ caseTitle = '' }) => byTitle.get(caseTitle) ?? []);
  return [
    ...new Set([
      ...(asked.length > 0 ? extremeCases(analysis, new Envelope(asked)) : []),
      ...extremeCases(analysis, envelope),
      ...governors,
      ...solved,
    ]),
  ];
}

/** The two that give the extreme moments, the greater in size first. */
function extremeCases({ frame }: CulvertAnalysis, among: Envelope): SolvedCase[] {
  const cuts = frame.mesh.members.flatMap(cutsOf);
  return ([1, -1] as const)
    .map((way) => among.extreme(cuts, MOMENT, way))
    .sort((a, b) => Math.abs(b.value) - Math.abs(a.value))
    .map((extreme) => extreme.solved);
}

function tabulatedNumbers({ input }: CulvertAnalysis): number[] {
  return [...new Set(input.options.output?.combinations?.flat())];
}

function tabulatedCases(analysis: CulvertAnalysis): SolvedCase[] {
  return tabulatedNumbers(analysis).flatMap((wanted) => {
    const cases = analysis.solved.filter(({ number }) => number === wanted);
    return cases.length > 0 ? extremeCases(analysis, new Envelope(cases))[0]! : [];
  });
}

function remarksOn(analysis: CulvertAnalysis): Message[] {
  const { input, frame, flotation, failed, stands, concrete, service, ultimate, solved, combinations } =
    analysis;
  const { material, drawn, seismic } = input.options;
  const messages = [...faultMessages(failed, stands), ...flotation.messages, ...(concrete?.messages ?? [])];
  if (flotation.floats && !failed.some(({ fault }) => fault === 'floats'))
    messages.push(
      error(
        'culvert-floats',
        'The culvert is lighter than the water that lifts it, so there is no equilibrium. Add weight or cover, or hold it down.',
      ),
    );
  const isUpset =
    failed.some(({ fault }) => fault === 'overturns') ||
    analysis.onGround.some((trial) => trial.id === 'sliding' && utilisationOf(trial) > 1);
  if (
    isUpset &&
    input.options.foundation.sideModulus === 0 &&
    analysis.site.sides.every(({ level }) => level > 0)
  )
    messages.push(
      info(
        'sides-not-counted',
        'Only the base holds the culvert sideways. To count the soil on the far side, give a subgrade modulus beside.',
      ),
    );
  if (!stands) return messages;

  messages.push(...passiveWarnings(analysis, service.length > 0 ? service : ultimate));
  const size = Math.min(analysis.geometry.width, analysis.geometry.height);
  const moving = service.find((each) => greatestMovement(each) > LARGE_MOVEMENT * size);
  if (moving) {
    const text = `${moving.title}: the culvert moves more than ${100 * LARGE_MOVEMENT} % of its size. That is past what linear springs and a first-order frame can tell. Stiffen it, or its ground.`;
    messages.push(warning('movement-large', text));
  }
  if (drawn !== undefined && !solved.some(({ number }) => number === drawn)) {
    const why =
      drawn > combinations.list.length
        ? 'does not exist'
        : 'has no solution, or loads the culvert as an earlier one does';
    messages.push(info('not-drawn', `Combination ${drawn} ${why}, so it is not drawn.`));
  }
  const solvedNumbers = new Set(solved.map(({ number }) => number));
  const untabulated = tabulatedNumbers(analysis).find((number) => !solvedNumbers.has(number));
  if (untabulated !== undefined)
    messages.push(
      info('not-tabulated', `Combination ${untabulated} has no solved case of its own, so it has no table.`),
    );
  if (seismic)
    messages.push(
      info(
        'racking-unchecked',
        'The earthquake acts as forces. Racking by the ground’s own deformation is not checked.',
      ),
    );
  if (material.kind !== 'generic') return messages;

  const unchecked = frame.mesh.members.find(
    (member) => genericLimits(material, frame.sectionOf(member)).length === 0,
  );
  return [
    ...messages,
    unchecked
      ? warning(
          'members-unchecked',
          `${MEMBER_TITLES[unchecked.id]}: there is no strength to check it against. Give the material one, or the section a moment of resistance.`,
        )
      : info(
          'generic-limits',
          'The members are checked against the strengths that are given, and for nothing else. Buckling is not checked.',
        ),
  ];
}
