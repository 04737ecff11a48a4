<script lang="ts">
  import type { Painted, Viewport } from '@berm/drawing';

  const { areas, view }: { areas: readonly Painted[]; view: Viewport } = $props();
</script>

<!-- The stroke hides the seams between neighbours. -->
<g data-painted stroke-width="0.4">
  {#each areas as { points, fill }, index (index)}<path
      d={view.path(points, true)}
      {fill}
      stroke={fill}
    />{/each}
</g>
