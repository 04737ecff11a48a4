<script lang="ts">
  import { display } from '$lib/units/display.svelte.ts';
  import { between, boxOf, materialColour, pathData, type Point, Viewport, widestSpan } from '@berm/drawing';
  import type { Proposal } from '@berm/exchange';
  import { entityOf } from '@berm/fields';
  import { boreholeGlyphs, labelOf } from '@berm/presentation';
  import { parseProject } from '@berm/project';

  const MARGINS = { left: 24, right: 24, top: 24, bottom: 34 };

  const { proposal }: { proposal: Proposal } = $props();

  let width = $state(0);
  const height = $derived(proposal.content === 'survey' ? 200 : 320);

  const { outcome, lines, notes } = $derived(proposal);
  const project = $derived('file' in outcome ? parseProject(outcome.file) : undefined);
  const section = $derived(
    'sectionId' in outcome ? entityOf(project?.sections, outcome.sectionId ?? '') : undefined,
  );
  const regions = $derived(Object.values(section?.regions ?? {}));
  const box = $derived(
    boxOf([...regions.flatMap(({ polygon }) => polygon), ...lines.flatMap(({ points }) => points)]),
  );
  const view = $derived(box && Viewport.fitting(box, width, height, MARGINS));
  const marks = $derived([
    ...notes.flatMap(({ at, severity, text, code }) =>
      at && code !== 'log' ? [{ at, severity, text }] : [],
    ),
    ...('at' in outcome && outcome.at ? [{ at: outcome.at, severity: 'error', text: outcome.fault }] : []),
  ]);

  /** Where there is room for a region's name. */
  function middleOf(polygon: readonly Point[], scale: number): Point | undefined {
    const span = widestSpan(polygon);
    const { top, bottom } = boxOf(polygon)!;
    return span && (span[1][0] - span[0][0]) * scale > 70 && (top - bottom) * scale > 14
      ? between(...span)
      : undefined;
  }
</script>

<div bind:clientWidth={width} style:height="{height}px">
  {#if box && view && width > 0}
    <svg {width} {height} role="img" aria-label="Preview of the section">
      {#each regions as { material, polygon }, index (index)}
        <path
          class="region"
          d={view.path(polygon, true)}
          fill={materialColour(material, entityOf(project?.materials, material))}
        />
      {/each}
      {#each lines as { role, points }, index (index)}<path
          class="line {role}"
          d={view.path(points)}
        />{/each}
      {#each boreholeGlyphs({ section, view, system: display.system }, project?.materials ?? {}) as { id, stem, strata, traces } (id)}
        <path class="line" d={pathData([stem, ...traces.map(({ points }) => points)])} />
        {#each strata as { outline, colour }, index (index)}<polygon
            points={outline.join(' ')}
            fill={colour}
          />{/each}
      {/each}
      {#each regions as { material, polygon }, index (index)}
        {@const at = middleOf(polygon, view.scale)}
        {#if at && project}<text x={view.x(at[0])} y={view.y(at[1]) + 4}>
            {labelOf(project, ['materials', material])}
          </text>{/if}
      {/each}
      {#each marks as { at, severity, text }, index (index)}
        <circle
          class={severity}
          data-mark
          cx={view.x(at[0])}
          cy={view.y(at[1])}
          r={severity === 'info' ? 4 : 8}
        >
          <title>{text}</title>
        </circle>
      {/each}
      <text class="size" x={width / 2} y={height - 10}>
        x from {display.format(box.left, 'length')} to {display.format(box.right, 'length')}, level from
        {display.format(box.bottom, 'length')} to {display.format(box.top, 'length')}
      </text>
    </svg>
  {/if}
</div>

<style>
  div {
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--paper);
  }
  .region {
    fill-opacity: var(--soil-opacity);
  }
  .line,
  polygon {
    stroke: var(--ink);
    stroke-linejoin: round;
    stroke-width: 0.9;
  }
  .line {
    fill: none;
  }
  .ground {
    stroke-width: 1.75;
  }
  .water {
    stroke: var(--water);
    stroke-width: 1.5;
  }
  .slip {
    stroke: var(--slip);
    stroke-width: 1.5;
  }
  text {
    fill: var(--ink);
    font-size: var(--text-xs);
    text-anchor: middle;
  }
  .size {
    fill: var(--text-muted);
  }
  circle {
    fill: transparent;
    stroke: var(--accent);
    stroke-width: 1.5;
  }
  .warning,
  .error {
    stroke: var(--fail);
    stroke-width: 2;
  }
</style>
