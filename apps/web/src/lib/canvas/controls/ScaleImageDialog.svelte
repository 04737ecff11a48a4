<script lang="ts">
  import MeasureInput from '$lib/forms/MeasureInput.svelte';
  import Dialog from '$lib/ui/Dialog.svelte';
  import { distance, type Segment } from '@berm/drawing';
  import { scaleImage } from '@berm/editing';
  import type { Sheet } from '../sheet.svelte.ts';

  const { sheet, picked }: { sheet: Sheet; picked: Segment } = $props();

  let length = $derived(distance(...picked));
  let x = $derived(picked[0][0]);
  let y = $derived(picked[0][1]);

  function close(): void {
    sheet.editor.startTool('select');
  }

  function apply(): void {
    const background = sheet.section?.background;
    if (!background) return close();
    const isScaled = sheet.attempt(() =>
      Object.entries(scaleImage(background, picked, length, [x, y])).map(([key, value]) => ({
        path: [...sheet.path, 'background', key],
        value,
      })),
    );
    if (!isScaled) return;
    // The view follows the image, so that it stays where it was on the screen.
    const factor = length / distance(...picked);
    const { centre, scale } = sheet.view;
    sheet.look({
      centre: [x + (centre[0] - picked[0][0]) * factor, y + (centre[1] - picked[0][1]) * factor],
      scale: scale / factor,
    });
    close();
  }
</script>

<Dialog
  bind:open={() => true, close}
  title="Scale the image"
  description="Give the true distance between the two points, and where the first one lies."
>
  <div class="fields">
    <label>
      Distance <MeasureInput
        label="Distance"
        quantity="length"
        bounds={{ exclusiveMinimum: 0 }}
        value={length}
        oncommit={(value) => void (length = value)}
      />
    </label>
    <label>
      First point, x <MeasureInput
        label="First point, x"
        quantity="length"
        value={x}
        oncommit={(value) => void (x = value)}
      />
    </label>
    <label>
      First point, y <MeasureInput
        label="First point, y"
        quantity="length"
        value={y}
        oncommit={(value) => void (y = value)}
      />
    </label>
  </div>
  {#snippet footer()}
    <button class="button" onclick={close}>Cancel</button>
    <button class="button primary" onclick={apply}>Scale</button>
  {/snippet}
</Dialog>

<style>
  .fields {
    display: grid;
    grid-template-columns: repeat(3, 1fr);
    align-items: start;
    gap: var(--space-3);
  }
  label {
    display: grid;
    gap: var(--space-1);
    font-size: var(--text-sm);
  }
</style>
