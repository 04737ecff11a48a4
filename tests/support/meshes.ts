export interface Mesh {
  spots: number[][];
  triangles: number[][];
}

/** Two triangles in each cell of a grid. `keep` can leave cells out, by the place of their south-west corner. */
export function gridMesh(
  height: (east: number, north: number) => number,
  eastings: number[],
  northings: number[],
  keep = (_east: number, _north: number) => true,
): Mesh {
  const row = (i: number, j: number) => i * northings.length + j + 1;
  const triangles = eastings.slice(0, -1).flatMap((east, i) =>
    northings.slice(0, -1).flatMap((north, j) =>
      keep(east, north)
        ? [
            [row(i, j), row(i + 1, j), row(i + 1, j + 1)],
            [row(i, j), row(i + 1, j + 1), row(i, j + 1)],
          ]
        : [],
    ),
  );
  const spots = eastings.flatMap((east) => northings.map((north) => [east, north, height(east, north)]));
  return { spots, triangles };
}

/**
 * The 2:1 slope, 10 m high, of `BASE_SLOPE`. Its toe and crest are break lines with a point at each end alone, so
 * Delaunay's triangles join the points beside them straight across and cut both off.
 */
export const BREAK_LINE_SLOPE: Mesh = {
  spots: [
    [0, -60, 0],
    [0, 60, 0],
    [20, -60, 10],
    [20, 60, 10],
    [-30, 0, 0],
    [60, 0, 10],
  ],
  triangles: [
    [5, 1, 2],
    [1, 3, 4],
    [1, 4, 2],
    [3, 6, 4],
  ],
};

/** A LandXML surface whose ids are not its rows. */
export function landSurface({ spots, triangles }: Mesh, name = 'EG', moreFaces = '') {
  const points = spots.map(([east, north, level], i) => `<P id="${i + 11}">${north} ${east} ${level}</P>`);
  const faces = triangles.map((corners) => `<F n="0 0 0">${corners.map((row) => row + 10).join(' ')}</F>`);
  return `<Surface name="${name}"><Definition surfType="TIN">
<Pnts>\n${points.join('\n')}\n</Pnts>
<Faces>\n${faces.join('\n')}\n${moreFaces}</Faces>
</Definition></Surface>`;
}

export function landXml(surfaces: string, units = '<Metric linearUnit="meter"/>') {
  return `<?xml version="1.0" encoding="UTF-8"?>
<LandXML xmlns="http://www.landxml.org/schema/LandXML-1.2" version="1.2">
<Units>${units}</Units>
<Surfaces>${surfaces}</Surfaces>
</LandXML>\n`;
}
