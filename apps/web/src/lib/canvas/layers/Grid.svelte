<script lang="ts">
  import { multiplesBetween } from '@berm/drawing';
  import type { Sheet } from '../sheet.svelte.ts';

  const { sheet }: { sheet: Sheet } = $props();

  const lines = $derived.by(() => {
    const { view } = sheet;
    const { left, right, bottom, top } = view.box;
    const step = sheet.step(24);
    const upright = multiplesBetween(left, right, step).map(
      (x) => `M${Math.round(view.x(x)) + 0.5} 0V${view.height}`,
    );
    const level = multiplesBetween(bottom, top, step).map(
      (y) => `M0 ${Math.round(view.y(y)) + 0.5}H${view.width}`,
    );
    return [...upright, ...level].join('');
  });
</script>

<path d={lines} stroke="var(--grid)" />
