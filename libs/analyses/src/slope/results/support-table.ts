import { type ColumnOf, numberColumn, type Table, tabulate, textColumn } from '@berm/analysis';
import type { Limit } from '../supports/support-capacity.ts';
import type { SupportForce } from '../supports/support-forces.ts';
import type { SolvedSurface } from './solved-surface.ts';

const LIMIT_NAMES: Readonly<Record<Limit, string>> = {
  rupture: 'Rupture',
  'pull-out': 'Pull-out',
  stripping: 'Stripping',
  shear: 'Shear capacity',
  curve: 'Its force-distance curve',
};

/** What each support does for the critical surface, per metre run, and what limits it. */
export function supportTable({ engine }: SolvedSurface): Table[] {
  const { supports, section, solution } = engine;
  if (supports.length === 0) return [];
  const crossed = (
    id: string,
    title: string,
    quantity: 'length' | 'forcePerLength',
    valueOf: (force: SupportForce) => number,
  ): ColumnOf<SupportForce> =>
    numberColumn(id, title, quantity, 2, (force) => (force.slice < 0 ? NaN : valueOf(force)));
  const inside = ({ isTipHeld, distance, element }: SupportForce): number =>
    isTipHeld ? distance : element.length - distance;
  const mobilised = ({ tension, shear, element }: SupportForce): number =>
    Math.hypot(tension, shear) / (element.support.action === 'passive' ? solution.equilibriumFactor : 1);

  return [
    tabulate<SupportForce>('supports', 'Supports', supports, [
      textColumn('support', 'Support', ({ element }) => ({
        entity: ['sections', section.ground.sectionId, 'supports', element.id],
      })),
      textColumn('limit', 'Limited by', limitOf),
      crossed('tension', 'Tension', 'forcePerLength', (force) => force.tension),
      crossed('shear', 'Shear', 'forcePerLength', (force) => force.shear || NaN),
      textColumn('action', 'Action', ({ element }) =>
        element.support.action === 'passive' ? 'Passive: divided by F' : 'Active',
      ),
      crossed('mobilised', 'Force on the mass', 'forcePerLength', mobilised),
      crossed('inside', 'Length in the mass', 'length', inside),
      crossed('outside', 'Length beyond it', 'length', (force) => force.element.length - inside(force)),
      crossed('rupture', 'Rupture', 'forcePerLength', (force) => force.rupture),
      crossed('pullOut', 'Pull-out', 'forcePerLength', (force) => force.pullOut),
      crossed('stripping', 'Stripping', 'forcePerLength', (force) => force.stripping),
    ]),
  ];
}

export function limitOf({ slice, isStretched, limit }: SupportForce): string {
  if (slice < 0) return 'Not crossed';
  return isStretched || limit === 'shear' || limit === 'curve' ? LIMIT_NAMES[limit] : 'Pushed, not pulled';
}
