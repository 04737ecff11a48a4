import type { LayerRole } from '../importing/choices.ts';

/* Words that surveyors and engineers put in layer names, in English, Italian, German, French and Spanish. */

const word = (alternatives: string): RegExp => new RegExp(`(^| )(${alternatives})( |$)`);

const NOT_GROUND = word(
  'te?xts?|testi|annot?\\w*|labels?|dim\\w*|grid\\w*|axis|axes|frame|title\\w*|border|legend|notes?|defpoints|' +
    'viewports?|vport|trees?|buildings?|fence|cartiglio|datum|results?|loads?|supports?|nails?|anchors?|pond|crack|' +
    'piezometric lines|weak lines|boreholes?|piezometers?|stabilising works',
);
const WATER = word(
  '(ground)?water(table|level)?|gw[tl]?|w[tl]|phreatic|piezo\\w*|falda|(grund)?wasser\\w*|nappe|freatico',
);
const SLIP = word('slip\\w*|failure|sliding|shear surface|scorrimento|gleit\\w*|rupture|deslizamiento');
const GROUND = word(
  'ground(line|level|surface)?|surface|terrain|topo\\w*|profile?|[enof]?gl|[ef]g|dtm|terreno|profilo|campagna|gelande\\w*|gok|tn',
);
const MARKED_SOIL = /^(soil|stratum|material) /;
const SOIL = word(
  '\\w*(clay|sand|silt|gravel|rock|stone|fill)\\w*|till|peat|chalk|marl|shale|loam|topsoil|alluvium|colluvium|' +
    'made ground|argill\\w*|sabbi\\w*|lim[oi]|ghiai\\w*|rocci\\w*|riporto|ton|schluff|kies|fels|argile|sable|arcilla|arena',
);
const UNDERSIDE = word('base|bottom|underside|letto|uk');
const FILLER = /^(top|of|base|bottom|underside|letto|tetto|line|lines|hatch|outline)$/i;
const GENERIC =
  /^(layers?|strat(a|um|o|i)|soils?|regions?|boundary|boundaries|geology|schicht(en)?|couches?|default|model)?$/;

/** The role that a layer's name tells, if it tells one. */
export function roleByName(name: string): LayerRole | undefined {
  const words = wordsOf(name);
  if (MARKED_SOIL.test(words)) return 'stratum';
  if (NOT_GROUND.test(words)) return 'ignore';
  if (WATER.test(words)) return 'water';
  if (SLIP.test(words)) return 'slip';
  if (UNDERSIDE.test(words)) return 'base';
  if (SOIL.test(words)) return 'stratum';
  return GROUND.test(words) ? 'ground' : undefined;
}

export function namesASoil(name: string): boolean {
  const words = wordsOf(name);
  return SOIL.test(words) || MARKED_SOIL.test(words);
}

/** The soil that a layer is named for: `CLAY_TOP` is Clay. `Layer 2` is named for none. */
export function soilNameOf(layer: string): string | undefined {
  // Berm's own layers hold the name as it was typed.
  if (/^SOIL .*\p{Ll}/u.test(layer)) return layer.slice('SOIL '.length);
  const words = layer.replace(/^SOIL (?=\D)/, '').split(/[\s_]+|-(?!\d)/);
  const name = words.filter((each) => each !== '' && !FILLER.test(each)).join(' ');
  return GENERIC.test(wordsOf(name).replace(/[\d ]/g, '')) ? undefined : sentenceCase(name);
}

export function sentenceCase(text: string): string {
  const isShouted = text === text.toUpperCase() && /\p{Lu}{3}/u.test(text);
  return text.charAt(0).toUpperCase() + (isShouted ? text.slice(1).toLowerCase() : text.slice(1));
}

/** Lower-case words with no accents, split also at digits and at changes of case. */
export function wordsOf(name: string): string {
  return name
    .slice(0, 300)
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .replace(/\d+/g, ' $& ')
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();
}
