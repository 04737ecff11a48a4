<script lang="ts">
  import { distance, type Point } from '@berm/drawing';
  import type { Part } from '@berm/editing';
  import { type Path, valueAt } from '@berm/fields';
  import { sideHandles } from '../pick.ts';
  import type { Sheet } from '../sheet.svelte.ts';

  const { sheet }: { sheet: Sheet } = $props();

  /** Vertices closer than this on the screen are not marked until one zooms in. */
  const CROWDED_PX = 7;

  const { editor, view, selected, hover } = $derived(sheet);
  const point = $derived(
    editor.selectedPoint && (valueAt(editor.shown, editor.selectedPoint) as Point | undefined),
  );
  /** What invites a drag without being selected first. */
  const standing = $derived(
    sheet.parts.filter(
      (part) => part !== selected && (part.path[0] === 'analyses' || part.path[2] === 'waterTable'),
    ),
  );

  function outlineOf(path: Path | undefined): string {
    if (path?.[0] === 'materials') {
      const regions = Object.values(sheet.section?.regions ?? {}).filter(
        ({ material }) => material === path[1],
      );
      return regions.map(({ polygon }) => view.path(polygon, true)).join('');
    }
    const part = sheet.partAt(path);
    const glyph = part?.path[2] === 'loads' && sheet.loads.find(({ id }) => id === part.path[3]);
    if (glyph && glyph.area.length > 0) return `M${glyph.area.join('L')}Z`;
    return part ? view.path(part.outline, part.closed) : '';
  }

  function handlesOf({ listPath, outline, grips }: Part): Point[] {
    const least = CROWDED_PX / view.scale;
    const isClear = (vertex: Point, index: number): boolean =>
      index === 0 ||
      index === outline.length - 1 ||
      distance(vertex, outline[index - 1]!) >= least ||
      distance(vertex, outline[index + 1]!) >= least;
    return [...(listPath ? outline.filter(isClear) : []), ...grips.map(({ at }) => at)];
  }

  function squares(points: readonly Point[], size: number): string {
    return points
      .filter((at) => view.shows(at))
      .map(([x, y]) => `M${view.x(x) - size / 2} ${view.y(y) - size / 2}h${size}v${size}h${-size}z`)
      .join('');
  }
</script>

{#each editor.peers as peer (peer.clientId)}
  <path
    class="outline peer"
    data-selected-by={peer.name}
    d={outlineOf(peer.selection)}
    stroke={peer.colour}
  />
{/each}
{#if hover?.part && !hover.body}<path class="outline own hovered" d={outlineOf(hover.part.path)} />{/if}
<path class="outline own" data-selection d={outlineOf(editor.selection)} />

{#if editor.canEdit && editor.tool === 'select'}
  {#each standing as part (part.path.join())}
    <path class="handle {part.path[0]}" d={squares(handlesOf(part), 5)} />
  {/each}
  {#if selected}
    {#if !editor.drag}<path class="side" d={squares(sideHandles(selected, view), 4)} />{/if}
    <path class="handle own" d={squares(handlesOf(selected), 7)} />
  {/if}
  {#if hover?.hold && hover.hold.handle !== 'whole'}
    <path class="handle own" d={squares([hover.hold.from], 9)} />
  {/if}
{/if}
{#if point}<path class="handle own picked" d={squares([point], 8)} />{/if}

<style>
  .outline {
    fill: none;
    stroke-width: 1.75;
  }
  .own {
    stroke: var(--accent);
  }
  .peer {
    stroke-opacity: 0.75;
    stroke-width: 3;
  }
  .hovered {
    stroke-opacity: 0.5;
  }
  .handle {
    fill: var(--surface);
    stroke-linejoin: miter;
    stroke-width: 1.25;
  }
  .sections {
    stroke: var(--water);
  }
  .analyses {
    stroke: var(--slip);
  }
  .side,
  .picked {
    fill: var(--accent);
  }
</style>
