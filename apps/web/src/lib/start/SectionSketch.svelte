<script lang="ts">
  import { display } from '$lib/units/display.svelte.ts';
  import { analysisSchema, worksOf } from '@berm/analyses';
  import { boxOf, groundLine, levelOf, materialColour, type Point, stretchOf } from '@berm/drawing';
  import { entityOf } from '@berm/fields';
  import type { ProjectFile } from '@berm/project';
  import { digInFront } from './dig-in-front.ts';

  /** A project's first section to true scale, small enough for a card. With `levels`, it marks those too. */
  const {
    file,
    label,
    levels = [],
  }: { file: ProjectFile; label: string; levels?: readonly number[] } = $props();

  const MARGIN = 14;
  const ROOM_FOR_LEVELS = 64;
  const LOAD_HEIGHT = 6;

  let width = $state(0);
  let height = $state(0);

  const section = $derived(Object.values(file.sections ?? {})[0]);
  const regions = $derived(Object.values(section?.regions ?? {}));
  const ground = $derived(groundLine(regions.map(({ polygon }) => polygon)));
  const water = $derived(section?.waterTable?.points ?? []);
  const analyses = $derived(
    Object.values(file.analyses ?? {}).flatMap((each) => analysisSchema.safeParse(each).data ?? []),
  );
  const works = $derived(
    analyses.flatMap((analysis) => worksOf(analysis)?.shapes.filter((shape) => 'points' in shape) ?? []),
  );
  const box = $derived.by(() => {
    const soil = regions.flatMap(({ polygon }) => polygon);
    return boxOf([...soil, ...water.map(([, y]): Point => [soil[0]?.[0] ?? 0, y])]);
  });
  const dig = $derived(box && analyses[0] && digInFront(analyses[0], box));
  const across = $derived(width - (levels.length > 0 ? ROOM_FOR_LEVELS : 0));

  function pixel([x, y]: Point): Point {
    if (!box) return [0, 0];
    const { left, right, bottom, top } = box;
    const scale = Math.max(
      0,
      Math.min((across - 2 * MARGIN) / (right - left), (height - 2 * MARGIN) / (top - bottom)),
    );
    return [across / 2 + (x - (left + right) / 2) * scale, height / 2 - (y - (bottom + top) / 2) * scale];
  }

  function line(points: readonly Point[]): string {
    return points.map(pixel).join(' ');
  }

  function band(from: number, to: number): string {
    const foot = stretchOf(ground, Math.min(from, to), Math.max(from, to)).map(pixel);
    return [...foot, ...foot.toReversed().map(([x, y]) => [x, y - LOAD_HEIGHT])].join(' ');
  }
</script>

<div bind:clientWidth={width} bind:clientHeight={height}>
  <svg {width} {height} role={label ? 'img' : 'presentation'} aria-label={label || undefined}>
    {#if box && ground.length > 1}
      {@const wet = water.length > 1 ? stretchOf(water, box.left, box.right) : []}
      {@const floor = Math.min(...ground.map(([, y]) => y))}
      {#if wet.some(([x, y]) => y > levelOf(ground, x) + 0.01)}
        <polygon
          class="pond"
          points={line([
            ...wet.map(([x, y]): Point => [x, Math.max(y, floor)]),
            [box.right, floor],
            [box.left, floor],
          ])}
        />
      {/if}
      {#each regions as { material, polygon }, index (index)}
        <polygon class="blank" points={line(polygon)} />
        <polygon
          class="soil"
          points={line(polygon)}
          fill={materialColour(material, entityOf(file.materials, material))}
        />
      {/each}
      {#each Object.values(section?.loads ?? {}) as load, index (index)}
        {#if 'from' in load}<polygon class="load" points={band(load.from, load.to)} />{/if}
      {/each}
      <polyline class="ground" points={line(ground)} />
      {#if dig}<polygon class="dug" points={line(dig)} />{/if}
      <polyline class="water" points={line(wet)} />
      {#each Object.values(section?.supports ?? {}) as { head, tip }, index (index)}
        <polyline class="support" points={line([head, tip])} />
      {/each}
      {#each works as { shape, points }, index (index)}
        {#if shape === 'polygon'}<polygon class="structure" points={line(points)} />{:else}<polyline
            class="support"
            points={line(points)}
          />{/if}
      {/each}
      {#each levels as level, index (index)}
        {@const [x, y] = pixel([box.right, level])}
        {#if levels.slice(0, index).every((other) => Math.abs(pixel([0, other])[1] - y) > 12)}
          <polyline class="tick" points="{x + 3},{y} {x + 9},{y}" />
          <text x={x + 13} y={y + 4}>{display.format(level, 'length', 1)}</text>
        {/if}
      {/each}
    {/if}
  </svg>
</div>

<style>
  div {
    position: relative;
    height: 100%;
    overflow: hidden;
  }
  svg {
    position: absolute;
    inset: 0;
    stroke-linejoin: round;
  }
  polyline {
    fill: none;
  }
  .blank {
    fill: var(--paper);
  }
  .dug {
    fill: var(--paper);
    fill-opacity: 0.85;
    stroke: var(--paper);
    stroke-opacity: 0.85;
    stroke-width: 2;
  }
  .soil {
    fill-opacity: var(--soil-opacity);
    stroke: var(--ink);
    stroke-opacity: 0.25;
  }
  .ground {
    stroke: var(--ink);
    stroke-width: 1.25;
  }
  .water {
    stroke: var(--water);
    stroke-width: 1.25;
  }
  .pond {
    fill: var(--water);
    opacity: 0.18;
  }
  .load {
    fill: var(--load);
    opacity: 0.5;
  }
  .support {
    stroke: var(--support);
    stroke-width: 1.25;
  }
  .structure {
    fill: color-mix(in srgb, var(--ink) 18%, var(--paper));
    stroke: var(--ink);
  }
  .tick {
    stroke: var(--border-strong);
  }
  text {
    fill: var(--text-muted);
    font-size: var(--text-xs);
  }
</style>
