import { boxOf, type Point } from '@berm/drawing';
import { tidy } from '@berm/editing';
import { formatPoint } from '@berm/ground';
import { assignRoles, RivalGrounds } from '../linework/assign-roles.ts';
import { joinLines } from '../linework/join-lines.ts';
import type { Boundary, DrawnLine, LineLayer, Linework } from '../linework/linework.ts';
import { thinLines } from '../linework/thin-lines.ts';
import { width } from '../regions/close-gaps.ts';
import { IMPORT_LIMITS, type ImportChoices, type LayerRole } from './choices.ts';
import { counted, type Findings, ImportError } from './findings.ts';

/** Metres. A small drawing gets a smaller one. */
const USUAL_GAP = 0.05;
const LIKELY_WIDTHS = [2, 10_000] as const;

export interface Gathered extends Pick<Linework, 'texts'> {
  readonly lines: readonly Boundary[];
  readonly gap: number;
}

/** The lines of the layers that are used, joined end to end, thinned, and mirrored if that is asked for. */
export function gatherLines(
  { layers, texts }: Linework,
  choices: ImportChoices,
  findings: Findings,
): Gathered {
  const roles = listedRoles(layers, choices, findings);
  const used = layers.filter((layer) => roles.get(layer) !== 'ignore');
  const box = boxOf(used.flatMap((layer) => layer.lines().flatMap(({ points }) => points)));
  if (!box)
    throw new ImportError(
      'No layer is known to hold the ground, strata, water or a slip surface. Say which do.',
      { ask: { choice: 'layers' } },
    );
  const span = box.right - box.left;
  if (span < LIKELY_WIDTHS[0] || span > LIKELY_WIDTHS[1])
    findings.warn('odd-size', `The section is ${width(span)} wide. Check its unit.`);
  const gap = choices.gap ?? Number(Math.min(USUAL_GAP, span / 500).toPrecision(1));
  Object.assign(findings.settings, { gap, extend: choices.extend ?? false, mirror: choices.mirror ?? false });

  const place = ([x, y]: Point): Point => (choices.mirror ? [tidy(box.left + box.right - x), y] : [x, y]);
  const placed = ({ points, islands, centre }: DrawnLine): DrawnLine => ({
    points: points.map(place),
    islands: islands?.map((loop) => loop.map(place)),
    centre: centre && place(centre),
  });
  const joined = used.flatMap((layer) => {
    const { lines, closedGaps } = joinLines(layer.lines().map(placed), gap);
    for (const at of closedGaps)
      findings.tell('gap-closed', `Closed a gap in "${layer.name}" at ${formatPoint(at)}.`, at);
    return lines.map((line): Boundary => ({ ...line, layer: layer.name, role: roles.get(layer)! }));
  });
  if (joined.length > IMPORT_LIMITS.lines)
    throw new ImportError(
      `The layers hold more than ${counted(IMPORT_LIMITS.lines, 'separate line')}. Leave some out.`,
    );

  const { lines, moved } = thinLines(joined);
  if (moved > 0)
    findings.warn(
      'thinned',
      `The lines have more points than a section can hold, and are thinned. None moves by more than ${width(moved)}.`,
    );
  findings.lines = lines.map(({ role, points }) => ({ role, points }));
  return { lines, gap: Math.max(gap, moved), texts: texts.map(({ text, at }) => ({ text, at: place(at) })) };
}

function listedRoles(
  layers: readonly LineLayer[],
  choices: ImportChoices,
  findings: Findings,
): Map<LineLayer, LayerRole> {
  const list = (roles: ReadonlyMap<LineLayer, LayerRole | undefined>): void => {
    findings.layers = layers.map((layer) => ({
      name: layer.name,
      count: layer.count,
      role: roles.get(layer) ?? 'ignore',
    }));
  };
  list(new Map());
  try {
    const roles = assignRoles(layers, choices);
    list(roles);
    return roles;
  } catch (fault) {
    if (fault instanceof RivalGrounds) list(fault.roles);
    throw fault;
  }
}
