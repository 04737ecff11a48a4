<script lang="ts">
  import { getEditor } from '$lib/live/editor.ts';
  import { sectionOf, worksOf } from '@berm/analyses';
  import {
    boxOf,
    groundLine,
    materialColour,
    overlaysIn,
    type Point,
    stretchOf,
    Viewport,
  } from '@berm/drawing';
  import { entityOf } from '@berm/fields';
  import { labelOf } from '@berm/presentation';
  import type { ComparedState } from './state-choice.ts';

  interface Line {
    readonly role: 'water' | 'support' | 'load' | 'slip' | 'ink';
    readonly points: readonly Point[];
  }

  const HEIGHT = 270;
  const MARGINS = { left: 12, right: 12, top: 16, bottom: 10 };

  /** Two states of one section at one scale: the first dashed, over the second. */
  const { pair, names }: { pair: readonly [ComparedState, ComparedState]; names: readonly [string, string] } =
    $props();

  const editor = getEditor();
  let width = $state(0);
  let wanted = $state(editor.analysisId ? `analyses ${editor.analysisId}` : `sections ${editor.sectionId}`);

  /** An analysis brings its section and its slip surfaces. A section with none is offered by itself. */
  const subjects = $derived.by(() => {
    const found = pair.flatMap(({ file, project: { analyses, sections } }) => [
      ...Object.entries(analyses).flatMap(([id, analysis]) => {
        const section = sectionOf(analysis);
        return section === undefined
          ? []
          : { key: `analyses ${id}`, section, analysis: id, label: labelOf(file, ['analyses', id]) };
      }),
      ...Object.keys(sections)
        .filter((id) => Object.values(analyses).every((analysis) => sectionOf(analysis) !== id))
        .map((id) => ({
          key: `sections ${id}`,
          section: id,
          analysis: '',
          label: labelOf(file, ['sections', id]),
        })),
    ]);
    return Object.values(Object.fromEntries(found.map((subject) => [subject.key, subject])));
  });
  const subject = $derived(subjects.find(({ key }) => key === wanted) ?? subjects[0]);
  const layers = $derived(pair.map(layerOf));
  const box = $derived(
    boxOf(layers.flatMap(({ regions, lines }) => [...regions, ...lines].flatMap(({ points }) => points))),
  );
  const view = $derived(box && width > 0 ? Viewport.fitting(box, width, HEIGHT, MARGINS) : undefined);

  function layerOf({ project, results }: ComparedState): {
    regions: { points: readonly Point[]; fill: string }[];
    lines: Line[];
  } {
    const section = entityOf(project.sections, subject?.section ?? '');
    const regions = Object.values(section?.regions ?? {}).map(({ polygon, material }) => ({
      points: polygon,
      fill: materialColour(material, entityOf(project.materials, material)),
    }));
    const ground = groundLine(regions.map(({ points }) => points));
    const on = <Item extends { enabled: boolean }>(items: readonly (Item | undefined)[]): Item[] =>
      items.filter((item): item is Item => item?.enabled === true);
    const water = on([section?.waterTable, ...Object.values(section?.piezometricLines ?? {})]);
    const slips = overlaysIn(entityOf(results, subject?.analysis ?? '')?.figures ?? [])
      .flatMap(({ shapes }) => shapes)
      .flatMap((shape) => (shape.shape === 'polyline' && shape.role === 'critical' ? [shape] : []));
    const loads = on(Object.values(section?.loads ?? {})).map((load): readonly Point[] => {
      if (load.kind === 'point') return [load.at, load.at];
      return load.kind === 'fill'
        ? load.points
        : ground.length > 1
          ? stretchOf(ground, load.from, load.to)
          : [];
    });
    const analysis = entityOf(project.analyses, subject?.analysis ?? '');
    const built = ((analysis && worksOf(analysis)?.shapes) ?? []).flatMap((shape): Line[] =>
      'points' in shape
        ? [
            {
              role: 'ink',
              points: shape.shape === 'polygon' ? [...shape.points, shape.points[0]!] : shape.points,
            },
          ]
        : [],
    );
    const lines: Line[] = [
      ...built,
      ...water.map(({ points }): Line => ({ role: 'water', points })),
      ...loads.map((points): Line => ({ role: 'load', points })),
      ...on(Object.values(section?.supports ?? {})).map(({ head, tip }): Line => ({
        role: 'support',
        points: [head, tip],
      })),
      ...slips.map(({ points }): Line => ({ role: 'slip', points })),
    ];
    return { regions, lines };
  }
</script>

<figure bind:clientWidth={width} style:display={subject ? undefined : 'none'}>
  <figcaption>
    <span><i class="dashed"></i>{names[0]}</span>
    <span><i></i>{names[1]}</span>
    {#if subjects.length > 1}
      <select
        aria-label="Analysis on the drawing"
        bind:value={() => subject?.key ?? '', (key) => (wanted = key)}
      >
        {#each subjects as { key, label } (key)}<option value={key}>{label}</option>{/each}
      </select>
    {/if}
  </figcaption>
  <svg {width} height={HEIGHT} role="img" aria-label="Both sections, overlaid">
    {#each view ? layers.toReversed() : [] as { regions, lines }, depth (depth)}
      <g class:earlier={depth === 1}>
        {#each regions as { points, fill }, index (index)}<path
            class="soil"
            d={view!.path(points, true)}
            {fill}
          />{/each}
        {#each lines as { role, points }, index (index)}<path
            class="line {role}"
            d={view!.path(points)}
            style:stroke="var(--{role})"
          />{/each}
      </g>
    {/each}
  </svg>
</figure>

<style>
  figure {
    margin: 0;
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--paper);
  }
  figcaption {
    display: flex;
    align-items: center;
    gap: var(--space-4);
    min-height: 36px;
    padding: var(--space-2) var(--space-3) 0;
    font-size: var(--text-sm);
  }
  i {
    display: inline-block;
    width: 22px;
    margin-right: 6px;
    border-top: 2px solid var(--ink);
    vertical-align: middle;
  }
  .dashed {
    border-top-style: dashed;
  }
  select {
    margin-left: auto;
  }
  svg {
    display: block;
  }
  .soil {
    fill-opacity: var(--soil-opacity);
    stroke: var(--ink);
    stroke-width: 0.75;
  }
  .line {
    fill: none;
    stroke-linecap: round;
    stroke-linejoin: round;
    stroke-width: 1.75;
  }
  .load {
    stroke-width: 4;
    translate: 0 -4px;
  }
  .earlier path {
    fill: none;
    stroke-dasharray: 5 5;
    stroke-linecap: butt;
  }
  .earlier .soil {
    stroke-width: 1.25;
  }
</style>
