import { type Point, signedArea } from '@berm/drawing';
import { LIMITS } from '@berm/fields';
import { namesASoil, sentenceCase, soilNameOf } from '../linework/layer-names.ts';
import { type Boundary, isClosed, type Linework } from '../linework/linework.ts';
import { areaOf, type Cell, type Face, thicknessOf } from './find-faces.ts';

export interface Soil {
  name: string;
  /** The file gave it no name. */
  readonly isUnnamed: boolean;
  /** That of the line which bounds it. */
  readonly layer: string | undefined;
}

/**
 * The soil of each face. It is that of the smallest outline round it, or of the line on top of it, or of the line
 * under it. A face with none, and no thicker than `gap`, is a sliver between lines and has no soil of its own.
 */
export function nameSoils(
  columns: readonly Cell[][],
  texts: Linework['texts'],
  gap: number,
  isKnown: (layer: string) => boolean,
): Map<Face, Soil> {
  const faces = [...new Set(columns.flat().map(({ face }) => face))];
  const middleLevel = new Map(faces.map((face) => [face, meanLevel(face)]));
  faces.sort((a, b) => middleLevel.get(b)! - middleLevel.get(a)!);
  const owners = ownersOf(faces, columns);
  const labels = labelsOf(columns, texts);

  const soils = new Map<Face, Soil>();
  const shared = new Map<unknown, Soil>();
  for (const face of faces) {
    const owner = owners.get(face);
    if (!owner && faces.length > 1 && face.cells.every((cell) => thicknessOf(cell) <= gap)) continue;
    const byLayer = owner && soilNameOf(owner.layer);
    const label = byLayer === undefined ? labels.get(face) : undefined;
    // Several lines on a layer with a vague name are more likely several soils than one.
    const isOneSoil = owner && (isKnown(owner.layer) || (byLayer !== undefined && namesASoil(owner.layer)));
    const key = isOneSoil
      ? `layer ${isKnown(owner.layer) ? owner.layer : byLayer}`
      : label !== undefined
        ? `label ${label}`
        : (owner ?? face);
    if (!shared.has(key))
      shared.set(key, {
        name: (byLayer ?? label ?? 'Soil').slice(0, LIMITS.nameLength - 8),
        isUnnamed: (byLayer ?? label) === undefined,
        layer: owner?.layer,
      });
    soils.set(face, shared.get(key)!);
  }
  numberNamesakes([...shared.values()]);
  return soils;
}

function ownersOf(faces: readonly Face[], columns: readonly Cell[][]): Map<Face, Boundary | undefined> {
  const lengths = new Map(
    faces.map((face) => [face, { over: new Map<Boundary, number>(), under: new Map<Boundary, number>() }]),
  );
  for (const cells of columns) {
    for (const [index, { face, strip, over, under }] of cells.entries()) {
      const add = (side: 'over' | 'under', lines: readonly Boundary[], role: string): void => {
        const tally = lengths.get(face)![side];
        for (const line of lines) {
          if (line.role === role && !isClosed(line))
            tally.set(line, (tally.get(line) ?? 0) + strip.right - strip.left);
        }
      };
      // A loose line has the same face on both sides.
      if (cells[index - 1]?.face !== face) add('over', over, 'stratum');
      if (cells[index + 1]?.face !== face) add('under', under, 'base');
    }
  }

  const longest = (tally: ReadonlyMap<Boundary, number>): Boundary | undefined =>
    [...tally].sort((a, b) => b[1] - a[1])[0]?.[0];
  const areas = new Map<Boundary, number>();
  const area = (line: Boundary): number =>
    areas.get(line) ?? areas.set(line, Math.abs(signedArea(line.points))).get(line)!;
  const isVague = (line: Boundary): number => Number(soilNameOf(line.layer) === undefined);
  const outlines = faces.map(({ cells }) => cells.reduce((a, b) => (areaOf(b) > areaOf(a) ? b : a)).within);
  // An outline round everything is the model's boundary, and says nothing of what is in it.
  const boundaries =
    faces.length > 1 ? outlines[0]!.filter((line) => outlines.every((round) => round.includes(line))) : [];

  return new Map(
    faces.map((face, index) => {
      const round = outlines[index]!.filter((line) => !boundaries.includes(line));
      const [smallest] = round.sort((a, b) =>
        Math.abs(area(a) / area(b) - 1) > 0.01 ? area(a) - area(b) : isVague(a) - isVague(b),
      );
      const { over, under } = lengths.get(face)!;
      return [
        face,
        smallest ?? longest(over) ?? longest(under) ?? boundaries.find((line) => namesASoil(line.layer)),
      ];
    }),
  );
}

/** The words written in each face, if they name a soil or are the only ones there. */
function labelsOf(columns: readonly Cell[][], texts: Linework['texts']): Map<Face, string> {
  const found = new Map<Face, Set<string>>();
  for (const { text, at } of texts) {
    const face = /^\p{L}{3}[^=]{0,57}$/u.test(text) ? cellAt(columns, at)?.face : undefined;
    if (face) found.set(face, (found.get(face) ?? new Set<string>()).add(sentenceCase(text)));
  }
  return new Map(
    [...found].flatMap(([face, words]) => {
      const soils = [...words].filter(namesASoil);
      const [only, other] = soils.length > 0 ? soils : words;
      return other === undefined ? [[face, only!] as const] : [];
    }),
  );
}

function cellAt(columns: readonly Cell[][], [x, y]: Point): Cell | undefined {
  let [low, high] = [0, columns.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (columns[middle]![0]!.strip.right < x) low = middle + 1;
    else high = middle;
  }
  return columns[low]!.find(({ strip, top, bottom }) => {
    const share = (x - strip.left) / (strip.right - strip.left);
    const isBetween =
      y <= top.left + share * (top.right - top.left) &&
      y >= bottom.left + share * (bottom.right - bottom.left);
    return share >= 0 && share <= 1 && isBetween;
  });
}

function meanLevel({ cells }: Face): number {
  const weighted = cells.reduce(
    (sum, cell) =>
      sum + areaOf(cell) * (cell.top.left + cell.top.right + cell.bottom.left + cell.bottom.right),
    0,
  );
  return weighted / (4 * cells.reduce((sum, cell) => sum + areaOf(cell), 0));
}

function numberNamesakes(soils: readonly Soil[]): void {
  for (const name of new Set(soils.map((soil) => soil.name))) {
    const namesakes = soils.filter((soil) => soil.name === name);
    if (namesakes.length > 1) namesakes.forEach((soil, index) => (soil.name = `${name} ${index + 1}`));
  }
}
