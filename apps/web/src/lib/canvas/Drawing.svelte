<script lang="ts">
  import type { LiveEditor } from '$lib/live/live-editor.svelte.ts';
  import { labelOf } from '@berm/presentation';
  import { untrack } from 'svelte';
  import Legend from './controls/Legend.svelte';
  import Notes from './controls/Notes.svelte';
  import Readout from './controls/Readout.svelte';
  import ScaleImageDialog from './controls/ScaleImageDialog.svelte';
  import StageStepper from './controls/StageStepper.svelte';
  import Toolbar from './controls/Toolbar.svelte';
  import ToolOptions from './controls/ToolOptions.svelte';
  import { GRID, LEGEND } from './layer-choices.svelte.ts';
  import Axes from './layers/Axes.svelte';
  import Background from './layers/Background.svelte';
  import Boreholes from './layers/Boreholes.svelte';
  import Cursors from './layers/Cursors.svelte';
  import Grid from './layers/Grid.svelte';
  import Handles from './layers/Handles.svelte';
  import Labels from './layers/Labels.svelte';
  import Pins from './layers/Pins.svelte';
  import Problems from './layers/Problems.svelte';
  import Regions from './layers/Regions.svelte';
  import ResultLayer from './layers/ResultLayer.svelte';
  import SearchMarks from './layers/SearchMarks.svelte';
  import SketchLayer from './layers/SketchLayer.svelte';
  import Stabilising from './layers/Stabilising.svelte';
  import Water from './layers/Water.svelte';
  import Works from './layers/Works.svelte';
  import { PointerControl } from './pointer-control.ts';
  import { isTyping, SheetKeys } from './sheet-keys.ts';
  import { Sheet } from './sheet.svelte.ts';
  import { steerView } from './steer-view.svelte.ts';
  import { Sketch } from './tools/sketch.svelte.ts';

  const { editor }: { editor: LiveEditor } = $props();

  const sheet = new Sheet(untrack(() => editor));
  const sketch = new Sketch(sheet);
  const pointer = new PointerControl(sheet, sketch);
  const keys = new SheetKeys(sheet, sketch, pointer);
  let surface = $state<HTMLElement>();
  let wasSketching = false;

  const view = $derived(sheet.view);
  const isEmpty = $derived(
    Object.keys(sheet.section?.regions ?? {}).length === 0 && !sheet.section?.background,
  );

  steerView(sheet);

  $effect(() => {
    const { tool, options } = editor.toolRequest;
    // Points placed in one section mean nothing in another.
    void editor.sectionId;
    untrack(() => {
      sketch.start(options);
      sheet.hover = sheet.cursor = undefined;
      // When a tool ends, its fields go, and the focus would be lost with them.
      const isFocusLost = wasSketching && document.activeElement === document.body;
      wasSketching = tool !== 'select';
      if (wasSketching || isFocusLost) surface?.focus({ preventScroll: true, focusVisible: false });
    });
  });

  $effect(() => {
    if (editor.canEdit && editor.sectionId !== undefined) return;
    untrack(() => {
      pointer.cancel();
      if (sketch.tool.build) editor.startTool('select');
    });
  });

  function onkeydown(event: KeyboardEvent): void {
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    const isInOptions = event.key === 'Escape' && surface?.parentElement?.contains(event.target as Node);
    if (isTyping(event) && !isInOptions) return;
    if ((event.target === surface && keys.onSheet(event)) || keys.anywhere(event)) event.preventDefault();
  }
</script>

<svelte:window
  {onkeydown}
  onkeyup={() => (pointer.isSpaceHeld = false)}
  onblur={() => (pointer.isSpaceHeld = false)}
/>

<div class="drawing">
  <Toolbar {sheet} />
  <div class="sheet" bind:clientWidth={sheet.camera.width} bind:clientHeight={sheet.camera.height}>
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <div
      bind:this={surface}
      {@attach pointer.attach}
      class="surface"
      class:sketching={sketch.isActive}
      class:holding={editor.drag || (sheet.hover?.hold && editor.canEdit)}
      role="application"
      aria-label={sheet.section ? `Drawing of ${labelOf(editor.file, sheet.path)}` : 'Drawing'}
      tabindex="0"
      data-view="{view.centre} {view.scale}"
    >
      {#if view.width > 0}
        <svg aria-hidden="true">
          {#if sheet.layers.isOn(GRID)}<Grid {sheet} />{/if}
          <Background {sheet} />
          <Regions {sheet} />
          <SearchMarks {sheet} />
          <ResultLayer {sheet} />
          <Water {sheet} />
          <Stabilising {sheet} />
          <Boreholes {sheet} />
          <Works {sheet} />
          <Handles {sheet} />
          <Labels {sheet} />
          <SketchLayer {sheet} {sketch} />
          <Axes {sheet} />
        </svg>
      {/if}
    </div>

    <Problems {sheet} />
    <Pins {sheet} />
    <Cursors {sheet} />
    {#if sheet.hover?.tip && sheet.cursor}
      <p class="tip" style:left="{view.x(sheet.cursor.at[0])}px" style:top="{view.y(sheet.cursor.at[1])}px">
        {sheet.hover.tip}
      </p>
    {/if}
    <div class="corner">
      {#if sketch.isActive}
        <ToolOptions {sheet} {sketch} />
      {:else if sheet.layers.isOn(LEGEND)}
        <Legend {sheet} />
      {/if}
    </div>
    {#if isEmpty && !sketch.isActive}
      <div class="empty">
        <p>
          {sheet.section
            ? 'This section has no ground yet.'
            : 'This project has no section yet. Add one in the outline.'}
        </p>
        {#if sheet.section && editor.canEdit}
          <button class="button primary" onclick={() => editor.startTool('ground')}>
            Draw the ground line
          </button>
        {/if}
      </div>
    {/if}
    <Notes {sheet} />
    <StageStepper {sheet} />
    <Readout {sheet} {sketch} />
  </div>
</div>

{#if editor.tool === 'scale-image' && sketch.isComplete}
  <ScaleImageDialog {sheet} picked={[sketch.points[0]!, sketch.points[1]!]} />
{/if}

<style>
  .drawing {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  .sheet {
    position: relative;
    flex: 1;
    overflow: hidden;
    background: var(--paper);
    container-type: size;
  }
  .surface {
    position: absolute;
    inset: 0;
    /* A layer of its own, so that a drag repaints the drawing and nothing round it. */
    contain: strict;
    will-change: transform;
    touch-action: none;
    user-select: none;
  }
  .surface:focus-visible {
    outline: 1px solid color-mix(in srgb, var(--accent) 60%, transparent);
  }
  .sketching {
    cursor: crosshair;
  }
  .holding {
    cursor: move;
  }
  svg {
    display: block;
    width: 100%;
    height: 100%;
    pointer-events: none;
    stroke-linejoin: round;
  }
  .corner {
    position: absolute;
    top: var(--space-2);
    right: var(--space-2);
    left: 44px;
    display: flex;
    pointer-events: none;
  }
  .tip {
    position: absolute;
    max-width: 260px;
    padding: 3px var(--space-2);
    border-radius: var(--radius);
    background: var(--text);
    color: var(--surface);
    font-size: var(--text-sm);
    pointer-events: none;
    translate: -50% calc(-100% - 10px);
  }
  .empty {
    position: absolute;
    top: 40%;
    left: 50%;
    display: grid;
    justify-items: center;
    gap: var(--space-3);
    color: var(--text-muted);
    translate: -50%;
  }
</style>
