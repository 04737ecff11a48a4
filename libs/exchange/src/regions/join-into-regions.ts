import { boxOf, groundLine } from '@berm/drawing';
import type { ImportChoices } from '../importing/choices.ts';
import { type Findings, ImportError } from '../importing/findings.ts';
import { namesASoil, soilNameOf } from '../linework/layer-names.ts';
import { type Boundary, isClosed, type Linework } from '../linework/linework.ts';
import { closeGaps } from './close-gaps.ts';
import { cutIntoStrips } from './cut-into-strips.ts';
import { type Cell, findFaces, thicknessOf } from './find-faces.ts';
import { nameSoils, type Soil } from './name-soils.ts';
import { type Region, traceRegions } from './trace-regions.ts';

export interface JoiningRules extends Pick<ImportChoices, 'base' | 'extend'> {
  readonly gap: number;
  readonly texts: Linework['texts'];
  /** Whether a layer is known to stand for one material. */
  readonly isKnown: (layer: string) => boolean;
}

/**
 * Makes regions, from the top down, of the ground that lines enclose. The ground line cuts off whatever is above or
 * beyond it. Sides and a bottom are added where the lines leave the ground open.
 *
 * @throws ImportError
 */
export function joinIntoRegions(
  drawn: readonly Boundary[],
  rules: JoiningRules,
  findings: Findings,
): Region<Soil>[] {
  const hasGround = drawn.some(({ role }) => role === 'ground');
  const tops = drawn.filter(({ role }) => role === 'ground' || !hasGround);
  const ground = groundLine(tops.map(({ points }) => [...points, ...points.toReversed()]));
  if (ground.length < 2)
    throw new ImportError('The ground has no width. Check which layer is the ground line.');
  const [left, right] = [ground[0]![0], ground.at(-1)![0]];

  const lines = closeGaps(drawn, { gap: rules.gap, extend: rules.extend ?? false, ground }, findings);
  for (const layer of new Set(
    lines
      .filter(({ points }) => points.some(([x]) => x < left - rules.gap || x > right + rules.gap))
      .map((line) => line.layer),
  ))
    findings.tell('cut-off', `What "${layer}" has beyond the ends of the ground line is left out.`);

  const columns = withBottom(findFaces(cutIntoStrips(lines, left, right), hasGround), rules, findings);
  const soils = nameSoils(columns, rules.texts, rules.gap, rules.isKnown);
  const slivers = new Set(columns.flat().map(({ face }) => face)).size - soils.size;
  if (slivers > 0)
    findings.tell('slivers', `Slivers between lines went to the soil beside them: ${slivers}.`);

  const used = new Set(
    columns.flat().flatMap(({ over, under }) => [...over, ...under].map(({ layer }) => layer)),
  );
  for (const layer of new Set(
    lines.filter(({ points }) => points.some(([x]) => x !== points[0]![0])).map((line) => line.layer),
  )) {
    if (!used.has(layer))
      findings.warn('outside-ground', `"${layer}" lies wholly above or beside the ground, and is left out.`);
  }
  const order = [...new Set(soils.values())];
  return traceRegions(columns, ({ face }) => soils.get(face)).sort(
    (a, b) => order.indexOf(a.soil) - order.indexOf(b.soil),
  );
}

/** Drops the ground under the lowest lines if they are the section's own bottom, and otherwise gives it one. */
function withBottom(columns: readonly Cell[][], { base, gap }: JoiningRules, findings: Findings): Cell[][] {
  const lowest = columns.map((cells) => cells.at(-1)!);
  const beneath = new Set(lowest.map(({ face }) => face));
  const isEnclosed = (cell: Cell): boolean =>
    cell.within.length > 0 || thicknessOf(cell) <= gap || (!cell.face.isOpen && !beneath.has(cell.face));
  const isBody = columns.every((cells) => cells.length > 1 && cells.slice(0, -1).every(isEnclosed));
  const hasBaseLine =
    columns.every((cells) => cells.length > 1) &&
    lowest.every(({ over }) => over.some(({ role, layer }) => role === 'base' && !soilNameOf(layer)));
  const liesOnSoil = lowest.some(({ over }) =>
    over.some((line) => !isClosed(line) && /top|tetto/i.test(line.layer) && namesASoil(line.layer)),
  );
  if ((isBody && !liesOnSoil) || hasBaseLine) return columns.map((cells) => cells.slice(0, -1));

  const levels = boxOf(
    columns.flat().flatMap(
      ({ strip, top }) =>
        [
          [strip.left, top.left],
          [strip.right, top.right],
        ] as const,
    ),
  )!;
  const surface = boxOf(
    columns.flatMap(
      ([cell]) =>
        [
          [0, cell!.top.left],
          [0, cell!.top.right],
        ] as const,
    ),
  )!;
  const depth = Math.max(surface.top - surface.bottom, (levels.right - levels.left) / 10);
  const level = base ?? Math.floor(Math.min(surface.bottom - depth, levels.bottom - depth / 3));
  findings.settings.base = level;
  if (level >= levels.bottom)
    throw new ImportError(
      `The bottom of the section must be below its lowest line, at ${levels.bottom.toFixed(3)} m.`,
    );
  if (base === undefined)
    findings.tell('bottom-added', `The lines have no bottom, so the section is given one at ${level} m.`);
  for (const cell of lowest) Object.assign(cell.bottom, { left: level, right: level });
  return [...columns];
}
