/* Small DXF files, written pair by pair from Autodesk's DXF reference. */

type Pairs = (string | number)[];

export function entity(type: string, layer: string, ...pairs: Pairs): Pairs {
  return [0, type, 8, layer, ...pairs];
}

export function line(layer: string, [x0, y0]: number[], [x1, y1]: number[], ...more: Pairs) {
  return entity('LINE', layer, 10, x0, 20, y0, 11, x1, 21, y1, ...more);
}

/** A third number in a point is its bulge. */
export function polyline(layer: string, points: number[][], isClosed = false, ...more: Pairs) {
  return entity('LWPOLYLINE', layer, 90, points.length, 70, Number(isClosed), ...vertices(points), ...more);
}

export function vertices(points: number[][]): Pairs {
  return points.flatMap(([x, y, bulge]) => [10, x, 20, y, ...(bulge ? [42, bulge] : [])]);
}

export function block(name: string, [x, y]: number[], ...entities: Pairs[]): Pairs {
  return [0, 'BLOCK', 2, name, 70, 0, 10, x, 20, y, ...entities.flat(), 0, 'ENDBLK'];
}

export interface DxfParts {
  /** `$INSUNITS`; 6 is the metre. */
  unit?: number;
  header?: Pairs;
  layers?: Pairs;
  blocks?: Pairs[];
}

export function dxf(entities: Pairs[], { unit = 6, header = [], layers = [], blocks = [] }: DxfParts = {}) {
  const section = (name: string, pairs: Pairs) => [0, 'SECTION', 2, name, ...pairs, 0, 'ENDSEC'];
  const pairs = [
    ...section('HEADER', [...header, 9, '$INSUNITS', 70, unit]),
    ...section('TABLES', layers),
    ...section('BLOCKS', blocks.flat()),
    ...section('ENTITIES', entities.flat()),
    0,
    'EOF',
  ];
  return `${pairs.map((each, index) => (index % 2 === 0 ? String(each).padStart(3) : each)).join('\r\n')}\r\n`;
}
