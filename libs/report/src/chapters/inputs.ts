import { CODE_FACTORS } from '@berm/analysis';
import { sectionScene } from '@berm/exchange';
import { entitiesAt, projectField, propertiesOf } from '@berm/presentation';
import { UNIT_SYSTEMS } from '@berm/units';
import { type Block, heading, paragraph } from '../document.ts';
import type { Context } from './context.ts';
import { listCollection, listEntity } from './list-fields.ts';
import { resultGrid } from './result-grids.ts';

export const FIGURE_HEIGHT = 400;

/** The project's keys that other chapters, or the first page, set out. */
const ELSEWHERE = [
  'title',
  'notes',
  'titleBlock',
  'designCode',
  'loadCases',
  'sections',
  'analyses',
  'attachments',
];

export function inputsChapter(context: Context): Block[] {
  const { project, request, figureWidth } = context;
  const collections = propertiesOf(projectField()).filter(
    ({ key, field }) => field.widget === 'collection' && !ELSEWHERE.includes(key),
  );
  const sections = entitiesAt(project, ['sections']).flatMap(({ id, label, path }) => {
    const isDrawn = Object.keys(project.sections[id]!.regions).length > 0;
    const figure = isDrawn
      ? [
          context.figure(
            sectionScene({
              project,
              sectionId: id,
              system: request.system,
              width: figureWidth,
              mostHeight: FIGURE_HEIGHT,
            }),
          ),
        ]
      : [];
    return [
      heading(2, /^section\b/i.test(label) ? label : `Section: ${label}`),
      ...figure,
      ...listEntity(context, path, ['background']),
    ];
  });
  const units =
    request.system === 'si' ? '' : ` Numbers within the text of warnings stay in ${UNIT_SYSTEMS.si} units.`;
  return [
    heading(1, 'Inputs'),
    paragraph(
      `Units are ${UNIT_SYSTEMS[request.system].replace('Tech', 'tech')}, and y is upward. Rarely used settings are listed only where they differ from the default.${units}`,
    ),
    ...listEntity(context, [], [...ELSEWHERE, ...collections.map(({ key }) => key)]),
    ...collections.flatMap(({ key, field }) => {
      const blocks = listCollection(context, [key], false);
      return blocks.length > 0 ? [heading(2, field.title), ...blocks] : [];
    }),
    ...sections,
  ];
}

export function codeChapter(context: Context): Block[] {
  const { project, analyses } = context;
  const others = propertiesOf(projectField()).flatMap(({ key }) => (key === 'designCode' ? [] : key));
  const hasCode = project.designCode !== undefined && project.designCode.kind !== 'none';

  // Analyses under one code mostly use the same factors, which are then printed once.
  const users = new Map<string, { names: string[]; block: ReturnType<typeof resultGrid> }>();
  for (const { name, result } of analyses) {
    const table = result.tables.find(({ id }) => id === CODE_FACTORS);
    if (!table) continue;
    const key = JSON.stringify(table);
    if (!users.has(key)) users.set(key, { names: [], block: resultGrid(context, table) });
    users.get(key)!.names.push(name);
  }
  const none =
    users.size > 0
      ? 'The project has no design code. The analyses named below use their own, or else default factors.'
      : 'No design code is chosen. No partial factor is applied, and each analysis is checked against its own required factor, if it has one.';
  return [
    heading(1, 'Design code and factors'),
    ...(hasCode ? listEntity(context, [], others) : [paragraph(none)]),
    ...listCollection(context, ['loadCases'], true),
    ...[...users.values()].map(({ names, block }) => ({
      ...block,
      caption: `Factors used by ${names.join(', ')}`,
    })),
  ];
}
