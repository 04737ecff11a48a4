import { numberColumn, rankColumn, type Table, tabulate, textColumn, utilisationOf } from '@berm/analysis';
import { DEGREE } from '@berm/numerics';
import { MODEL_UNITS, type Quantity } from '@berm/units';
import type { DesignedFace, SlopeDesign } from '../design-slope.ts';
import type { ExitCheck } from '../layout/check-mechanisms.ts';
import type { ScheduledLayer } from '../layout/layer-schedule.ts';
import { type Layer, partsOf } from '../layout/layer.ts';
import type { WedgeInFull } from '../wedge/wedge-forces.ts';
import type { NamedMechanism } from './named-mechanisms.ts';

const TYPES = {
  geogrid: 'Geogrid',
  geotextile: 'Geotextile',
  strip: 'Strips',
  nail: 'Nails',
  custom: 'Custom',
};

export function designTables(
  design: SlopeDesign,
  schedule: readonly ScheduledLayer[],
  mechanisms: readonly NamedMechanism[],
): Table[] {
  const working = [
    valueTable(design),
    mechanismTable(mechanisms),
    wedgeTable(mechanisms),
    layoutTable(design, schedule),
    forceTable(schedule),
    exitTable(design),
  ];
  return [...working.map((table) => ({ ...table, isWorking: true })), quantityTable(schedule)].filter(
    ({ rows }) => rows.length > 0,
  );
}

function valueTable({ entered, problem, reinforcement, input: { options } }: SlopeDesign): Table {
  type Row = readonly [title: string, quantity: Quantity, design: number, entered?: number];
  const rows: Row[] = [
    ['Height H, with any surcharge as soil', 'length', problem.height, options.height],
    ['Unit weight γ', 'unitWeight', problem.unitWeight, entered.unitWeight],
    ['Friction angle φ′', 'angle', problem.friction, entered.friction],
    ['Cohesion c′', 'pressure', problem.cohesion, entered.cohesion],
    ['Pore pressure ratio ru', 'ratio', problem.ru, entered.ru],
    ['Interwedge friction φ12', 'angle', problem.interwedgeFriction, options.interwedgeFriction],
    [
      'Environment factor fe, with corrosion',
      'ratio',
      reinforcement.environment,
      options.reinforcement.environment,
    ],
    ['Strength of a layer Pdes', 'forcePerLength', reinforcement.strength],
    ['Pull-out factor λp', 'ratio', reinforcement.pullOutFactor],
    ['Base sliding factor λs', 'ratio', reinforcement.slidingFactor],
    ['σ′n / σ′v in pull-out', 'ratio', reinforcement.normalShare],
  ];
  return tabulate<Row>('design-values', 'Design values', rows, [
    textColumn('title', 'Quantity', (row) => row[0]),
    numberColumn('entered', 'Entered', 'ratio', 3, (row) => row[3]),
    numberColumn('design', 'Design', 'ratio', 3, (row) => row[2]),
    textColumn('unit', 'Unit', (row) => MODEL_UNITS[row[1]]),
  ]);
}

function mechanismTable(mechanisms: readonly NamedMechanism[]): Table {
  return tabulate<NamedMechanism>('mechanisms', 'Mechanisms', mechanisms, [
    textColumn('mechanism', 'Mechanism', (row) => row.title),
    numberColumn('exit', 'Exit above the toe', 'length', 2, (row) => row.origin[1]),
    numberColumn('x', 'X', 'length', 2, (row) => row.x),
    numberColumn('y', 'Y', 'length', 2, (row) => row.y),
    numberColumn('angle', 'θ1', 'angle', 1, (row) => row.angle / DEGREE),
    numberColumn('boundaryWater', 'U12', 'forcePerLength', 1, (row) => row.boundary.water),
    numberColumn('boundaryForce', 'N′12', 'forcePerLength', 1, (row) => row.boundary.normal),
    numberColumn('zeta', 'ζ', 'ratio', 3, (row) => row.zeta),
    numberColumn('force', 'T', 'forcePerLength', 1, (row) => row.force),
  ]);
}

function wedgeTable(mechanisms: readonly NamedMechanism[]): Table {
  type Row = WedgeInFull & { title: string };
  const rows = mechanisms.flatMap(({ title, upper, lower }) => [
    { ...upper, title: `${title}, wedge 1` },
    { ...lower, title: `${title}, wedge 2` },
  ]);
  const force = (id: string, title: string, of: (row: Row) => number): ReturnType<typeof numberColumn<Row>> =>
    numberColumn(id, title, 'forcePerLength', 1, of);
  return tabulate<Row>('wedges', 'Forces on the wedges', rows, [
    textColumn('wedge', 'Wedge', (row) => row.title),
    numberColumn('angle', 'θ', 'angle', 1, (row) => row.angle / DEGREE),
    numberColumn('share', 'λ', 'ratio', 3, (row) => row.share),
    force('weight', 'W', (row) => row.weight),
    force('load', 'Q', (row) => row.load),
    force('water', 'U', (row) => row.water),
    force('cohesion', 'λK', (row) => row.cohesion),
    force('normal', 'N′', (row) => row.normal),
    force('reaction', 'R′', (row) => Math.hypot(...row.reaction)),
    force('thrust', 'E', (row) => row.thrust),
  ]);
}

function spacingOf({ reinforcement: { given } }: Layer): number | undefined {
  return 'spacing' in given ? given.spacing : undefined;
}

function layoutTable({ input: { options } }: SlopeDesign, schedule: readonly ScheduledLayer[]): Table {
  return tabulate<ScheduledLayer>('layers', 'Layout', schedule, [
    rankColumn('layer', 'Layer'),
    textColumn('type', 'Type', ({ layer }) =>
      partsOf(layer)
        .map(({ reinforcement }) => TYPES[reinforcement.given.kind])
        .join(' + '),
    ),
    numberColumn('level', 'Level', 'length', 2, ({ placed }) => options.at[1] + placed.y),
    numberColumn('depth', 'Depth', 'length', 2, ({ placed }) => options.height - placed.y),
    numberColumn('length', 'Length', 'length', 2, ({ layer }) => layer.length),
    numberColumn('nailLength', 'Nail beyond', 'length', 2, ({ layer }) => layer.tail?.length),
    numberColumn('spacing', 'Sv below', 'length', 2, ({ spacing }) => spacing || undefined),
    numberColumn('horizontalSpacing', 'Sh', 'length', 2, ({ layer }) => spacingOf(layer.tail ?? layer)),
    numberColumn('strength', 'Pdes', 'forcePerLength', 1, ({ layer }) => layer.reinforcement.strength),
    numberColumn('local', 'K γ z Sv', 'forcePerLength', 1, ({ local }) => local),
    numberColumn('utilisation', 'Utilisation', 'utilisation', 3, ({ utilisation }) => utilisation),
  ]);
}

function forceTable(schedule: readonly ScheduledLayer[]): Table {
  return tabulate<ScheduledLayer>('layer-forces', 'Layers on the Tmax mechanism', schedule, [
    rankColumn('layer', 'Layer'),
    numberColumn('inside', 'Inside', 'length', 2, (row) => row.inside),
    numberColumn('outside', 'Behind', 'length', 2, (row) => row.outside),
    numberColumn('pullOut', 'Pull-out', 'forcePerLength', 1, (row) => row.anchored),
    numberColumn('available', 'Available', 'forcePerLength', 1, (row) => row.available),
    numberColumn('mobilised', 'Mobilised', 'forcePerLength', 1, (row) => row.mobilised),
    textColumn('limit', 'Limited by', (row) => row.limit),
    numberColumn('elongation', 'Stretch', 'displacement', 4, (row) => row.elongation),
    numberColumn('creep', 'Creep', 'displacement', 4, (row) => row.creep),
  ]);
}

/** The worst mechanism from each exit, with the exit's height above the toe of the whole slope. */
export function exitRows({
  upper,
  lower,
}: SlopeDesign): (ExitCheck & { level: number; face: DesignedFace })[] {
  return [upper, lower].flatMap(
    (face) => face?.exits.map((each) => ({ ...each, face, level: face.origin[1] + each.exit[1] })) ?? [],
  );
}

function exitTable(design: SlopeDesign): Table {
  return tabulate('exits', 'The worst mechanism from each exit', exitRows(design), [
    numberColumn(
      'depth',
      'Depth of the exit',
      'length',
      2,
      ({ level }) => design.input.options.height - level,
    ),
    numberColumn('x', 'X', 'length', 2, ({ mechanism }) => mechanism.x),
    numberColumn('y', 'Y', 'length', 2, ({ mechanism }) => mechanism.y),
    numberColumn('angle', 'θ1', 'angle', 1, ({ mechanism }) => mechanism.angle / DEGREE),
    numberColumn('required', 'Required', 'forcePerLength', 1, ({ effect }) => effect),
    numberColumn('available', 'Available', 'forcePerLength', 1, ({ resistance }) => resistance),
    numberColumn('utilisation', 'Utilisation', 'utilisation', 3, utilisationOf),
  ]);
}

function quantityTable(schedule: readonly ScheduledLayer[]): Table {
  const parts = schedule.flatMap(({ layer }) => partsOf(layer));
  const rows = Object.entries(TYPES)
    .map(([kind, title]) => ({
      title,
      layers: parts.filter(({ reinforcement }) => reinforcement.given.kind === kind),
    }))
    .filter(({ layers }) => layers.length > 0);
  type Row = (typeof rows)[number];
  const total =
    (isSpaced: boolean, of: (layer: Layer) => number) =>
    ({ layers }: Row): number | undefined =>
      (spacingOf(layers[0]!) !== undefined) === isSpaced
        ? layers.reduce((sum, layer) => sum + of(layer), 0)
        : undefined;
  return tabulate<Row>('quantities', 'Quantities for a metre of slope, without wraps and laps', rows, [
    textColumn('type', 'Type', (row) => row.title),
    numberColumn('layers', 'Layers', 'count', 0, (row) => row.layers.length),
    numberColumn(
      'area',
      'Area',
      'area',
      2,
      total(false, ({ length }) => length),
    ),
    numberColumn(
      'number',
      'Number',
      'ratio',
      2,
      total(true, (layer) => 1 / spacingOf(layer)!),
    ),
    numberColumn(
      'length',
      'Length',
      'length',
      2,
      total(true, (layer) => layer.length / spacingOf(layer)!),
    ),
  ]);
}
