import { type CulvertDefinition, type MemberPlace, placeOnMember } from '@berm/analyses';
import type { Point } from '@berm/drawing';
import { EditError } from '@berm/editing';
import type { Path } from '@berm/fields';
import type { Project } from '@berm/project';
import ArrowDownToDot from '@lucide/svelte/icons/arrow-down-to-dot';
import PanelTop from '@lucide/svelte/icons/panel-top';
import { created } from './ground-tools.ts';
import type { Tool, ToolContext } from './tool.ts';

export const memberForce: Tool = {
  title: 'Force on the culvert',
  icon: ArrowDownToDot,
  hints: ['Click a member. It acts down on a slab, and towards +x on a wall.'],
  takes: 1,
  settings: ['force'],
  build(points, context) {
    const { loads, member, isWall, positions } = placed(points, context);
    const force = { [isWall ? 'horizontal' : 'downward']: context.settings.force };
    return created(loads, { kind: 'force', member, position: positions[0], ...force });
  },
};

export const memberPressure: Tool = {
  title: 'Pressure on the culvert',
  icon: PanelTop,
  hints: [
    'Click where it starts. It acts down on a slab, and towards +x on a wall.',
    'Click where it ends, on the same member.',
  ],
  takes: 2,
  settings: ['pressure'],
  build(points, context) {
    const { loads, member, isWall, positions } = placed(points, context);
    const [from, to] = positions;
    if (from === to) throw new EditError('The pressure has no length. Click two places along the member.');
    const { pressure } = context.settings;
    return created(loads, {
      kind: 'pressure',
      member,
      direction: isWall ? 'right' : 'down',
      pressure,
      from,
      to,
    });
  },
};

export function culvertsIn({ analyses }: Project, sectionPath: Path): [string, CulvertDefinition][] {
  return Object.entries(analyses).flatMap(([id, analysis]): [string, CulvertDefinition][] =>
    analysis.kind === 'culvert' && analysis.section === sectionPath[1] ? [[id, analysis]] : [],
  );
}

/** Finds the member in the culvert that is being shown, or else in the section's only one. */
function placed(
  points: readonly Point[],
  { project, sectionPath, analysisId }: ToolContext,
): MemberPlace & { loads: Path } {
  const culverts = culvertsIn(project, sectionPath);
  const culvert = culverts.length === 1 ? culverts[0] : culverts.find(([id]) => id === analysisId);
  if (!culvert) throw new EditError('Select the culvert that is to carry the load.');
  const place = placeOnMember(culvert[1], points);
  if (!place)
    throw new EditError(
      'The load must lie on one member of the culvert. Click its roof, its base or a wall.',
    );
  return { ...place, loads: ['analyses', culvert[0], 'loads'] };
}
