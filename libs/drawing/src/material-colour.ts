/** Muted earth tones, ordered so that neighbours differ. */
const SOIL_COLOURS = [
  '#dcc893',
  '#b9a58c',
  '#a9b894',
  '#d3a988',
  '#9fb1bd',
  '#c7b3c0',
  '#c9c27f',
  '#9aa3a8',
  '#c4958a',
  '#8fb5ab',
] as const;

interface Coloured {
  readonly color?: string;
}

/** A material's own colour, or one that follows from its id, so that every screen shows the same. */
export function materialColour(id: string, material: Coloured | undefined): string {
  if (material?.color) return material.color;
  let hash = 0;
  for (const character of id) hash = (hash * 31 + character.codePointAt(0)!) % 9973;
  return SOIL_COLOURS[hash % SOIL_COLOURS.length]!;
}

/** A colour for a new material, unlike those in use for as long as the palette lasts. */
export function nextMaterialColour(materials: Readonly<Record<string, Coloured>> = {}): string {
  const used = Object.entries(materials).map(([id, material]) => materialColour(id, material));
  return (
    SOIL_COLOURS.find((colour) => !used.includes(colour)) ?? SOIL_COLOURS[used.length % SOIL_COLOURS.length]!
  );
}
