const CIRCLE_BANDS = 40;

/** A level strip of concrete, by its depths from the top. */
export interface Band {
  readonly top: number;
  readonly bottom: number;
  readonly width: number;
}

export interface Outline {
  readonly depth: number;
  readonly bands: readonly Band[];
  readonly area: number;
  /** The width that carries shear. */
  readonly web: number;
}

export interface SteelLayer {
  readonly depth: number;
  readonly area: number;
}

/** A positive moment compresses the top, and is taken about mid-depth. Bars are not deducted from the concrete. */
export interface CrossSection {
  readonly outline: Outline;
  readonly steel: readonly SteelLayer[];
}

function outlineOf(bands: readonly Band[], web: number): Outline {
  const area = bands.reduce((sum, { top, bottom, width }) => sum + width * (bottom - top), 0);
  return { depth: bands.at(-1)!.bottom, bands, area, web };
}

export function rectangle(width: number, depth: number): Outline {
  return outlineOf([{ top: 0, bottom: depth, width }], width);
}

/** With its flange on top. */
export function tee(flangeWidth: number, flangeDepth: number, web: number, depth: number): Outline {
  if (depth <= flangeDepth) return rectangle(web, depth);
  return outlineOf(
    [
      { top: 0, bottom: flangeDepth, width: flangeWidth },
      { top: flangeDepth, bottom: depth, width: web },
    ],
    web,
  );
}

/** Each band has its true area. For shear the circle counts as 0.9 D wide. */
export function circle(diameter: number): Outline {
  const radius = diameter / 2;
  const angleAt = (index: number): number => (Math.PI * index) / CIRCLE_BANDS;
  const depthAt = (index: number): number => radius * (1 - Math.cos(angleAt(index)));
  const areaAbove = (index: number): number =>
    radius ** 2 * (angleAt(index) - Math.sin(2 * angleAt(index)) / 2);
  const bands = Array.from({ length: CIRCLE_BANDS }, (_, index) => {
    const [top, bottom] = [depthAt(index), depthAt(index + 1)];
    return { top, bottom, width: (areaAbove(index + 1) - areaAbove(index)) / (bottom - top) };
  });
  return outlineOf(bands, 0.9 * diameter);
}

/** Bars spaced evenly round a circle, with one at the extreme fibre. */
export function ringOfBars(diameter: number, radius: number, count: number, areaOfOne: number): SteelLayer[] {
  return Array.from({ length: count }, (_, index) => ({
    depth: diameter / 2 - radius * Math.cos((2 * Math.PI * index) / count),
    area: areaOfOne,
  }));
}

export function barArea(diameter: number): number {
  return (Math.PI * diameter ** 2) / 4;
}

export function upsideDown({ outline, steel }: CrossSection): CrossSection {
  const { depth, bands } = outline;
  const turned = bands.map(({ top, bottom, width }) => ({ top: depth - bottom, bottom: depth - top, width }));
  return {
    outline: bands.length === 1 ? outline : { ...outline, bands: turned.reverse() },
    steel: steel.map((layer) => ({ depth: depth - layer.depth, area: layer.area })),
  };
}
