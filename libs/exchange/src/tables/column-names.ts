/** What a heading may say for each column, once it is in lower case with no spaces, accents, primes or unit. */
const NAMES = {
  x: /^(x|offset|dist(ance|anza|ancia)?|sta(tion)?|ch(ainage)?|absciss[ae]|ascissa|progressiva|abstand|entfernung)$/,
  y: /^(y|ordinat[ae])$/,
  easting: /^(e|east(ing)?s?|est|ost|rechtswert)$/,
  northing: /^(north(ing)?s?|nord|hochwert)$/,
  level: /^(z|h|el(ev(ation)?)?|(reduced)?level|rl|height|quota|cot[ae]|altitude|hohe|niveau)$/,
  groundLevel: /^(groundlevel|gl|collar(level)?|groundelev(ation)?)$/,
  n: /^n$/,
  index: /^(|no|nr|num(ber)?|id|pt|p|point(no|id|number)?|punto|punkt|vertex|index)$/,
  layer: /^(layer|strat(um|a|o)|line|surface|schicht|couche)(name|no|id)?$/,
  soil: /^((soil|material)(name|type)?|name|description|lithology|geology|terreno|nome|boden|sol|unit)$/,
  hole: /^(bh|(bore)?hole|boring|cpt|test|sounding|loca(tion)?|sondaggio|prova)(id|no|name|ref)?$/,
  depth: /^(depth|profondita|tiefe|profondeur)$/,
  from: /^((depth)?(from|top)|(from|top)depth|da|von)$/,
  to: /^((depth)?(to|base|bottom)|(to|base|bottom)depth|a|bis)$/,
  cone: /^(q[ct]|cone(resistance)?(qc)?|tipresistance)$/,
  blows: /^(spt(n)?|nspt|n(value|10|20|30|60)|blows?(count)?n?|colpi)$/,
  unitWeight:
    /^((bulk|total|moist)?(unitweight|density)γ?|(γ|gamma)(b|bulk|t|m|n)?|weight|pesodivolume|wichte|poidsvolumique)$/,
  saturatedUnitWeight: /^((γ|gamma)(sat|r)|sat(urated)?(unitweight|density)(γsat)?|unitweightsat(urated)?)$/,
  cohesion: /^((effective)?cohesionc?|ck?|coesione|kohasion)$/,
  frictionAngle:
    /^((effective)?(frictionangle|angleof(internal)?friction|friction)(φ|phi)?|[φϕø]k?|phi|fi|angolodiattrito|reibungswinkel)$/,
  su: /^([sc]uk?|undrained(shear)?strength([sc]u)?)$/,
  ru: /^(porepressureratio)?ru$/,
  dip: /^((true)?dip(angle)?|inclinazione|fallwinkel|pendage|buzamiento)$/,
  dipDirection: /^(dipdir(ection|n)?|dipaz(imuth)?|ddr?|immersione|fallrichtung)$/,
  strike: /^(strike(rhr|right)?|streichen)$/,
  orientation: /^dip\/(dipdir(ection|n)?|dd|dir(ection)?)$/,
  colour: /^colou?r$/,
} as const;

export type ColumnName = keyof typeof NAMES;

export function columnNamed(name: string): ColumnName | undefined {
  const bare = name.normalize('NFD').replace(/\p{M}|°/gu, '');
  return (Object.keys(NAMES) as ColumnName[]).find((key) => NAMES[key].test(bare));
}
