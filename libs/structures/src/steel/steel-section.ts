import { HEB_SIZES, type SteelShape } from './steel-schema.ts';

export const STEEL_MODULUS = 210e6;
export const STEEL_WEIGHT = 78.5;

/** About the axis of bending, unless it says otherwise. */
export interface SteelSection {
  readonly area: number;
  readonly shearArea: number;
  readonly inertia: number;
  readonly modulus: number;
  /** Of a section in class 1 or 2. */
  readonly plasticModulus?: number;
  /** By EN 1993-1-1 Table 5.2. One in class 4 buckles before it yields. */
  readonly sectionClass: 1 | 2 | 3 | 4;
  readonly otherInertia: number;
  readonly otherModulus: number;
  readonly width: number;
  readonly depth: number;
  readonly yieldStrength: number;
}

/** Fillets and rounded corners are left out. */
export function steelSection(shape: SteelShape): SteelSection {
  const { yieldStrength } = shape;
  const epsilon = Math.sqrt(235e3 / yieldStrength);
  const classed = (
    plasticModulus: number,
    slenderness: number,
    limits: readonly number[],
  ): Pick<SteelSection, 'sectionClass' | 'plasticModulus'> => {
    const sectionClass = (1 +
      limits.filter((limit) => slenderness > limit).length) as SteelSection['sectionClass'];
    return { sectionClass, ...(sectionClass <= 2 && { plasticModulus }) };
  };

  if (shape.kind === 'given') {
    const { inertia, modulus, width, weakInertia = inertia } = shape;
    return {
      ...shape,
      sectionClass: 3,
      otherInertia: weakInertia,
      otherModulus: Math.min(modulus, (2 * weakInertia) / width),
      depth: (2 * inertia) / modulus,
    };
  }
  if (shape.kind === 'tube') {
    const { diameter, thickness } = shape;
    const bore = Math.max(0, diameter - 2 * thickness);
    const [area, inertia] = [
      (Math.PI * (diameter ** 2 - bore ** 2)) / 4,
      (Math.PI * (diameter ** 4 - bore ** 4)) / 64,
    ];
    const modulus = (2 * inertia) / diameter;
    const sizes = {
      area,
      shearArea: (2 * area) / Math.PI,
      inertia,
      modulus,
      width: diameter,
      depth: diameter,
    };
    return {
      ...sizes,
      otherInertia: inertia,
      otherModulus: modulus,
      yieldStrength,
      ...classed((diameter ** 3 - bore ** 3) / 6, diameter / thickness / epsilon ** 2, [50, 70, 90]),
    };
  }

  const isBox = shape.kind === 'box';
  const [depth, width, webs, flange] = (
    isBox
      ? [
          shape.depth,
          shape.width,
          Math.min(shape.width, 2 * shape.thickness),
          Math.min(shape.depth / 2, shape.thickness),
        ]
      : HEB_SIZES[shape.size].map((size) => size / 1000)
  ) as [number, number, number, number];
  const [clear, hollow] = [depth - 2 * flange, width - webs];
  const area = depth * width - clear * hollow;
  const strong = (width * depth ** 3 - hollow * clear ** 3) / 12;
  const weak = isBox
    ? (depth * width ** 3 - clear * hollow ** 3) / 12
    : (2 * flange * width ** 3 + clear * webs ** 3) / 12;
  const byClass = (plasticModulus: number): ReturnType<typeof classed> =>
    isBox
      ? classed(plasticModulus, Math.max(hollow, clear) / flange / epsilon, [33, 38, 42])
      : classed(plasticModulus, hollow / 2 / flange / epsilon, [9, 10, 14]);
  const [aboutStrong, aboutWeak] = [(2 * strong) / depth, (2 * weak) / width];
  return !isBox && shape.axis === 'weak'
    ? {
        area,
        shearArea: (4 / 3) * flange * width,
        inertia: weak,
        modulus: aboutWeak,
        otherInertia: strong,
        otherModulus: aboutStrong,
        width: depth,
        depth: width,
        yieldStrength,
        ...byClass((2 * flange * width ** 2 + clear * webs ** 2) / 4),
      }
    : {
        area,
        shearArea: clear * webs,
        inertia: strong,
        modulus: aboutStrong,
        otherInertia: weak,
        otherModulus: aboutWeak,
        width,
        depth,
        yieldStrength,
        ...byClass((width * depth ** 2 - hollow * clear ** 2) / 4),
      };
}
