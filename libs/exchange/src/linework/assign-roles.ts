import { type Box, boxOf } from '@berm/drawing';
import { entityOf } from '@berm/fields';
import type { ImportChoices, LayerRole } from '../importing/choices.ts';
import { ImportError } from '../importing/findings.ts';
import { joinLines } from './join-lines.ts';
import { roleByName } from './layer-names.ts';
import { isClosed, type LineLayer } from './linework.ts';

/** A layer with no telling name and more than this on it is taken for clutter. */
const MOST_ENTITIES = 20_000;
const MOST_LINES = 200;

/** The role of each layer: as chosen, or else by its name, or else by where it lies. */
export function assignRoles(layers: readonly LineLayer[], choices: ImportChoices): Map<LineLayer, LayerRole> {
  const chosen = new Map(
    Object.entries(choices.layers ?? {}).map(([name, role]) => [name.toUpperCase(), role]),
  );
  const stranger = [...chosen.keys()].find((key) => !layers.some(({ name }) => name.toUpperCase() === key));
  if (stranger !== undefined) {
    const names = layers.slice(0, 30).map(({ name }) => `"${name}"`);
    throw new ImportError(
      `There is no layer "${stranger}" with lines on it. The file has ${names.join(', ')}.`,
    );
  }

  const choiceFor = ({ name }: LineLayer): LayerRole | undefined =>
    entityOf(choices.layers, name) ?? chosen.get(name.toUpperCase());
  const roles = new Map(
    layers.map((layer) => [layer, choiceFor(layer) ?? layer.role ?? roleByName(layer.name)]),
  );
  const withRole = (role: LayerRole | undefined): LineLayer[] =>
    layers.filter((layer) => roles.get(layer) === role);

  // An existing and a proposed ground, say. Taking the higher of them everywhere would make a third.
  const grounds = withRole('ground');
  const kept = grounds.some(choiceFor) ? grounds.filter(choiceFor) : grounds.slice(0, 1);
  const rivals = grounds.filter(
    (layer) => !kept.includes(layer) && kept.some((other) => overlap(extentOf(layer), extentOf(other))),
  );
  if (rivals.length > 0 && !grounds.some(choiceFor)) {
    const names = [...kept, ...rivals].map(({ name }) => `"${name}"`).join(' or ');
    for (const layer of [...kept, ...rivals]) roles.set(layer, 'ignore');
    throw new RivalGrounds(`The ground could be ${names}. Say which layer is the ground line.`, roles);
  }
  for (const layer of rivals) roles.set(layer, 'ignore');

  const ground = withRole('ground')[0];
  const unnamed = withRole(undefined);
  for (const layer of unnamed) {
    const isPlausible = !isClutter(layer) && (!ground || liesUnder(extentOf(layer), extentOf(ground)));
    roles.set(layer, isPlausible ? 'stratum' : 'ignore');
  }
  const top = ground ? undefined : topmost(withRole('stratum'));
  if (top && unnamed.includes(top)) roles.set(top, 'ground');
  return roles as Map<LineLayer, LayerRole>;
}

/** It carries the roles as far as they are known, for the person to finish. */
export class RivalGrounds extends ImportError {
  readonly roles: ReadonlyMap<LineLayer, LayerRole | undefined>;

  constructor(text: string, roles: ReadonlyMap<LineLayer, LayerRole | undefined>) {
    super(text, { ask: { choice: 'layers' } });
    this.roles = roles;
  }
}

function isClutter(layer: LineLayer): boolean {
  return layer.count > MOST_ENTITIES || joinLines(layer.lines(), 0).lines.length > MOST_LINES;
}

function extentOf(layer: LineLayer): Box {
  return boxOf(layer.lines().flatMap(({ points }) => points)) ?? { left: 0, right: 0, bottom: 0, top: 0 };
}

function overlap(a: Box, b: Box): boolean {
  return Math.min(a.right, b.right) - Math.max(a.left, b.left) > 0.01 * (a.right - a.left);
}

/** A frame round the drawing, or a note beside it, does not. */
function liesUnder(box: Box, ground: Box): boolean {
  const width = ground.right - ground.left;
  return overlap(box, ground) && box.top <= ground.top + 0.02 * width && box.right - box.left < 2 * width;
}

/** The highest layer of open lines that runs the whole width. */
function topmost(layers: readonly LineLayer[]): LineLayer | undefined {
  const boxes = layers.map(extentOf);
  const widest = Math.max(...boxes.map((box) => box.right - box.left));
  const highest = Math.max(...boxes.map((box) => box.top));
  return layers.find((layer, index) => {
    const { left, right, top } = boxes[index]!;
    return top === highest && right - left >= 0.9 * widest && !layer.lines().every(isClosed);
  });
}
