import { info, numberColumn, tabulate, textColumn, warning } from '@berm/analysis';
import { type LineShape, type OverlayFigure, type Point, polygon, polyline } from '@berm/drawing';
import type { SliceEngine } from '../engine/slice-engine.ts';
import type { Contact } from '../methods/contact.ts';
import { DiscreteElements } from '../methods/discrete-elements.ts';
import { drawnPoint, rounded } from './figure-points.ts';
import type { ResultPart } from './result-parts.ts';
import type { SlopeValues } from './slope-values.ts';
import type { SolvedSurface } from './solved-surface.ts';

/** The greatest movement is drawn as this share of the span. */
const DRAWN_MOVEMENT = 0.03;

interface PlacedContact {
  readonly title: string;
  readonly contact: Contact;
  readonly ends: readonly [Point, Point];
}

export function elementValues({ solver: { method } }: SliceEngine): SlopeValues {
  if (!(method instanceof DiscreteElements)) return {};
  return { greatestMovement: method.hasCollapsed ? NaN : greatestMovement(method) };
}

function greatestMovement({ bases, movement }: DiscreteElements): number {
  return Math.max(...bases.map((_, block) => Math.hypot(movement[3 * block]!, movement[3 * block + 1]!)));
}

/** The contacts of discrete elements, in the state that they ended in, and the blocks as they moved. */
export function elementResults({ engine, slices, sides }: SolvedSurface): ResultPart {
  const { method } = engine.solver;
  if (!(method instanceof DiscreteElements) || slices.length === 0) return {};
  const { frame } = engine.section.compiled;
  const foot = (side: number): Point => [sides[side]!.x, sides[side]!.y];
  const { withinWall } = engine.slices;
  const contacts: PlacedContact[] = [
    ...method.bases.flatMap((contact, i) =>
      withinWall.has(i) ? [] : { title: `Base ${i + 1}`, contact, ends: [foot(i), foot(i + 1)] as const },
    ),
    ...method.sides.flatMap((contact, i) =>
      contact && !withinWall.has(i - 1)
        ? {
            title: `Side ${i}`,
            contact,
            ends: [foot(i), [sides[i]!.x, sides[i]!.y + contact.length]] as const,
          }
        : [],
    ),
  ];
  const localFactor = ({ strength, shear }: Contact): number =>
    Math.min(strength / Math.abs(shear) || 0, 1000);
  const table = tabulate<PlacedContact>('contacts', 'Contacts of the blocks', contacts, [
    textColumn('contact', 'Contact', ({ title }) => title),
    numberColumn('x', 'x', 'length', 2, ({ ends }) => frame.worldX((ends[0][0] + ends[1][0]) / 2)),
    numberColumn('normal', 'Effective normal force', 'forcePerLength', 2, ({ contact }) => contact.normal),
    numberColumn('shear', 'Shear', 'forcePerLength', 2, ({ contact }) => contact.shear),
    numberColumn('strength', 'Strength', 'forcePerLength', 2, ({ contact }) => contact.strength),
    numberColumn('factor', 'Local F', 'ratio', 2, ({ contact }) => localFactor(contact)),
    textColumn('state', 'State', ({ contact }) => stateOf(contact)),
    numberColumn('order', 'Order of yielding', 'count', 0, ({ contact }) => contact.order || undefined),
    numberColumn('slip', 'Slip', 'displacement', 4, ({ contact }) =>
      method.hasCollapsed ? undefined : contact.slip,
    ),
  ]);

  const scale = (DRAWN_MOVEMENT * engine.slices.span) / greatestMovement(method);
  const moved = slices.map(({ x, y, topLeft, topRight }, i) => {
    const [ux, uy, turn] = method.movement.subarray(3 * i, 3 * i + 3).map((each) => each * scale);
    const corners: Point[] = [foot(i), foot(i + 1), [sides[i + 1]!.x, topRight], [sides[i]!.x, topLeft]];
    return polygon(
      'construction',
      corners.map(([px, py]) => drawnPoint(frame, px + ux! - turn! * (py - y), py + uy! + turn! * (px - x))),
    );
  });
  const coloured = contacts.map(({ title, contact, ends }): LineShape => ({
    ...polyline('alternative', ...ends.map(([x, y]) => drawnPoint(frame, x, y))),
    value: rounded(localFactor(contact)),
    tip: `${title}: ${stateOf(contact).toLowerCase()}`,
  }));
  const common = { kind: 'overlay', section: engine.section.ground.sectionId, shown: false } as const;
  const figures: OverlayFigure[] = [
    {
      ...common,
      id: 'contacts',
      title: 'Local factors of the contacts',
      scale: { title: 'Local factor', min: 1, max: 3 },
      shapes: coloured,
    },
    { ...common, id: 'moved-blocks', title: 'Blocks as they move, enlarged', shapes: moved },
  ];
  const yielded = method.bases.filter(({ order }) => order > 0).length;
  const messages = method.hasCollapsed
    ? [
        warning(
          'blocks-collapse',
          'The blocks find no equilibrium: the failure spreads until they slide. F is that of the bases which do.',
        ),
      ]
    : yielded > 0
      ? [
          info(
            'bases-yield',
            `${yielded} of the ${slices.length} bases have yielded, and the others carry what they shed.`,
          ),
        ]
      : [];
  return { messages, tables: [table], figures };
}

function stateOf({ order, isOpen, isBrittle }: Contact): string {
  if (order === 0) return 'Elastic';
  return isOpen ? 'Cracked' : isBrittle ? 'Residual' : 'Yielded';
}
