import type { Point } from '@berm/drawing';
import type { DecimalMark } from '@berm/units';

export const LAYER_ROLES = {
  ground: 'Ground line',
  stratum: 'Top or outline of a stratum',
  base: 'Base of a stratum',
  water: 'Water table',
  slip: 'Slip surface',
  ignore: 'Leave out',
} as const;

export type LayerRole = keyof typeof LAYER_ROLES;

/** What x, y, z points can become. */
export const SURVEY_USES = {
  section: 'A section, cut along a line',
  ground: '3D: the ground',
  stratum: '3D: the top of a stratum',
  water: '3D: the water table',
  weak: '3D: a weak surface',
} as const;

export type SurveyUse = keyof typeof SURVEY_USES;

/** The size of each unit in metres. */
export const DRAWING_UNITS = {
  m: { title: 'Metres', size: 1 },
  cm: { title: 'Centimetres', size: 0.01 },
  mm: { title: 'Millimetres', size: 0.001 },
  ft: { title: 'Feet', size: 0.3048 },
  in: { title: 'Inches', size: 0.0254 },
  'us-ft': { title: 'US survey feet', size: 1200 / 3937 },
} as const;

export type DrawingUnit = keyof typeof DRAWING_UNITS;

/** What a person may settle about an import. Whatever is left out is read from the file, guessed aloud, or asked. */
export interface ImportChoices {
  /** The id of the section to replace or add to. Null asks for a new one. */
  readonly section?: string | null;
  readonly unit?: DrawingUnit;
  readonly layers?: Readonly<Record<string, LayerRole>>;
  /** The material, by id, for each soil that the lines enclose. Null asks for a new one. */
  readonly soils?: Readonly<Record<string, string | null>>;
  /** The widest gap between lines that is closed, in metres. */
  readonly gap?: number;
  /** Whether a stratum that stops short is carried on, level. */
  readonly extend?: boolean;
  /** The level of the bottom of a section that has none drawn, in metres. */
  readonly base?: number;
  readonly mirror?: boolean;
  readonly decimal?: DecimalMark;
  readonly sheet?: string;
  /** The ends in plan, in the file's own unit, of the section through survey points. */
  readonly line?: readonly [Point, Point];
  readonly use?: SurveyUse;
  /** The name of one of a file's surfaces of triangles. */
  readonly surface?: string;
  /** Whether a surface keeps the file's triangles. */
  readonly triangles?: boolean;
  /** The axis of the levels, in a file that does not say. */
  readonly up?: 'y' | 'z';
  /** The id of the 3D analysis that takes a surface. Null asks for a new one. */
  readonly analysis?: string | null;
  /** The x of a log that gives none, in metres. */
  readonly at?: number;
  /** Which strength a soil takes when its row gives both. */
  readonly strength?: 'drained' | 'undrained';
}

export const IMPORT_LIMITS = {
  fileBytes: 50 * 1024 * 1024,
  unpackedBytes: 200 * 1024 * 1024,
  cells: 10_000_000,
  rows: 1_000_000,
  /** Of one surface. */
  faces: 500_000,
  blockNesting: 16,
  /** With every block counted as often as it is inserted. */
  entities: 2_000_000,
  /** On the layers that are used. */
  points: 2_000_000,
  /** On the layers that are used, once those that meet end to end are joined. */
  lines: 5000,
} as const;
