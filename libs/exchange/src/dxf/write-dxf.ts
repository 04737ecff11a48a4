import type { Point } from '@berm/drawing';
import { unitOf, type UnitSystem } from '@berm/units';
import {
  type CommonEntityOptions,
  DxfWriter,
  LWPolylineFlags,
  TextHorizontalAlignment,
  TrueColor,
  Units,
} from '@tarikjabiri/dxf';
import { FONT_SIZE, INK, type Mark, PIXELS_PER_METRE, type Scene } from '../figures/scene.ts';
import { APPLICATION, type DrawingData, encodeData, fingerprint, PICTURED_LAYERS } from './drawing-data.ts';

/** A DXF gives the height of a capital, not of the font. */
const CAPITAL_SHARE = 0.7;
/** AutoCAD allows 255 bytes to a string of extended data, and 16 KB to an entity. */
const STRING_LENGTH = 250;
const STRINGS_PER_ENTITY = 56;
/** Black on a light screen, and white on a dark one. */
const FOREGROUND = 7;

const ALIGNMENTS = {
  start: TextHorizontalAlignment.Left,
  middle: TextHorizontalAlignment.Center,
  end: TextHorizontalAlignment.Right,
};

/**
 * A scene as layered DXF. A section is in its own coordinates at full size, in metres or feet. A diagram, which has
 * no scale, is in millimetres of paper.
 */
export function writeDxf(scene: Scene, system: UnitSystem, data?: Omit<DrawingData, 'pictured'>): string {
  const { view, height } = scene;
  const unit = view ? unitOf('length', system).size : 0.001;
  const inMetres = (point: Point): Point =>
    view?.toWorld(point) ?? [point[0] / PIXELS_PER_METRE, (height - point[1]) / PIXELS_PER_METRE];
  const placed = (point: Point): { x: number; y: number; z: number } => {
    const [x = 0, y = 0] = inMetres(point).map((metres) => Number((metres / unit).toFixed(7)));
    return { x, y, z: 0 };
  };
  const pixel = 1 / (view?.scale ?? PIXELS_PER_METRE) / unit;

  const writer = new DxfWriter();
  writer.setUnits(!view ? Units.Millimeters : unit === 1 ? Units.Meters : Units.Feet);
  writer.addLType('DASHED', 'Dashed', [6 * pixel, -3 * pixel]);
  const colours = new Map<string, string>();
  const optionsFor = (layerName: string, colour: string): CommonEntityOptions => {
    if (!colours.has(layerName)) {
      colours.set(layerName, colour);
      const layer = writer.addLayer(layerName, FOREGROUND);
      if (colour !== INK) layer.trueColor = TrueColor.fromHex(colour);
    }
    return {
      layerName,
      ...(colour !== colours.get(layerName) &&
        (colour === INK ? { colorNumber: FOREGROUND } : { trueColor: String(TrueColor.fromHex(colour)) })),
    };
  };

  for (const mark of scene.marks) {
    const options = optionsFor(mark.layer, colourOf(mark));
    if ('text' in mark) {
      const at = placed(mark.at);
      const lettering = {
        rotation: mark.upright ? 90 : 0,
        horizontalAlignment: ALIGNMENTS[mark.anchor ?? 'start'],
        secondAlignmentPoint: at,
      };
      writer.addText(at, CAPITAL_SHARE * FONT_SIZE * pixel, literal(mark.text), { ...options, ...lettering });
    } else {
      const flags = mark.closed ? LWPolylineFlags.Closed : LWPolylineFlags.None;
      writer.addLWPolyline(
        mark.points.map((point) => ({ point: placed(point) })),
        { ...options, flags, lineType: mark.dash && 'DASHED' },
      );
    }
  }

  if (data) {
    const datum: [Point, Point] = [
      [0, height],
      [scene.width, height],
    ];
    const pictured = scene.marks.flatMap((mark) =>
      'points' in mark && Object.values<string>(PICTURED_LAYERS).includes(mark.layer)
        ? [...mark.points, ...mark.points.slice(0, mark.closed ? 1 : 0)]
        : [],
    );
    const options = optionsFor(PICTURED_LAYERS.datum, INK);
    writer.addLine(placed(datum[0]), placed(datum[1]), options);
    writer.tables.addAppId(APPLICATION);
    const strings = encodeData({
      ...data,
      pictured: fingerprint([...pictured, ...datum].map(inMetres)),
    }).match(new RegExp(`.{1,${STRING_LENGTH}}`, 'g'))!;
    for (let start = 0; start < strings.length; start += STRINGS_PER_ENTITY) {
      const { x, y } = placed(datum[0]);
      const extended = writer.addPoint(x, y, 0, options).addXData(APPLICATION);
      // The library drops the last sign of each string, so it is given a space to drop.
      for (const string of strings.slice(start, start + STRINGS_PER_ENTITY)) extended.string(`${string} `);
    }
  }
  return writer.stringify();
}

function colourOf(mark: Mark): string {
  if ('text' in mark) return mark.colour ?? INK;
  return (mark.fill === '#ffffff' ? mark.stroke : (mark.fill ?? mark.stroke)) ?? INK;
}

/** CAD reads `%%`, `%<`, `^` and `\U+` as codes. */
function literal(text: string): string {
  return text
    .replace(/\\(?=[UM]\+)/gi, '\\U+005C')
    .replace(/%(?=[%<])/g, '%%%')
    .replaceAll('^', '^ ');
}
