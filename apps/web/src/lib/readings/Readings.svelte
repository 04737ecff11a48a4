<script lang="ts">
  import Block from '$lib/forms/fields/Block.svelte';
  import { announce } from '$lib/forms/fields/field-props.ts';
  import { getEditor } from '$lib/live/editor.ts';
  import Alert from '$lib/ui/Alert.svelte';
  import { display } from '$lib/units/display.svelte.ts';
  import type { Point } from '@berm/drawing';
  import { type Edit, groundOf, tidyPoint } from '@berm/editing';
  import { entityOf, type Path } from '@berm/fields';
  import { levelRead, tableThrough } from '@berm/ground';
  import { readReadings } from './read-readings.ts';

  /** A piezometer's readings as lines of text, and the way from them to a drawn water table. */
  const { path }: { path: Path } = $props();

  const editor = getEditor();
  let typed = $state<string>();
  let fault = $state<string>();

  const section = $derived(entityOf(editor.project.sections, String(path[1])));
  const held = $derived(Object.entries(entityOf(section?.piezometers, String(path[3]))?.readings ?? {}));
  const lineOf = ({ date, level }: { date: string; level: number }): string =>
    `${date}  ${display.formatEntry(level, 'length')}`;
  const text = $derived(
    held
      .map(([, reading]) => lineOf(reading))
      .sort()
      .join('\n'),
  );

  /** Only the lines that changed are written, so a colleague's new reading is not lost. */
  function apply(shown: string): void {
    if (typed === undefined) return;
    const readings = readReadings(typed, (cell) => display.parse(cell, 'length'));
    fault = 'error' in readings ? readings.error : undefined;
    if ('error' in readings) return;
    const [before, after] = [new Set(shown.split('\n')), new Set(readings.map(lineOf))];
    const gone = held.filter(([, reading]) => before.has(lineOf(reading)) && !after.has(lineOf(reading)));
    const edits: Edit[] = [
      ...gone.map(([id]) => ({ path: [...path, 'readings', id], value: undefined })),
      ...readings
        .filter((reading) => !before.has(lineOf(reading)))
        .map((reading) => ({
          path: [...path, 'readings', `${reading.date} ${reading.level}`],
          value: reading,
        })),
    ];
    fault = editor.edit(edits)[0]?.message;
    if (!fault) typed = undefined;
  }

  function drawTable(which: 'highest' | 'latest'): void {
    const levels = Object.values(section!.piezometers ?? {}).flatMap((piezometer): Point[] => {
      const level = piezometer.enabled ? levelRead(piezometer, which) : undefined;
      return level === undefined ? [] : [[piezometer.at[0], level]];
    });
    const ground = groundOf(section!);
    if (levels.length === 0 || ground.length === 0)
      return announce('The section needs some ground, and a piezometer with a reading.');
    const points = tableThrough(levels, ground, section!.waterTable?.points).map(tidyPoint);
    const owner = ['sections', path[1]!, 'waterTable'];
    announce(
      editor.edit([
        section!.waterTable
          ? { path: [...owner, 'points'], value: points }
          : { path: owner, value: { points } },
      ])[0]?.message,
    );
  }

  let atStart = '';
</script>

<Block title="Readings">
  <label>
    <span class="muted">
      A date and a level in {display.unit('length')} on each line. Paste them from a spreadsheet.
    </span>
    <textarea
      aria-label="Readings"
      rows="7"
      spellcheck="false"
      placeholder="2024-03-31  8.5"
      readonly={!editor.canEdit}
      value={typed ?? text}
      oninput={({ currentTarget }) => {
        if (typed === undefined) atStart = text;
        typed = currentTarget.value;
      }}
      onblur={() => apply(atStart)}></textarea>
  </label>
  {#if fault}<Alert>{fault}</Alert>{/if}
  {#if editor.canEdit}
    <div role="group" aria-label="Draw the water table">
      <span class="muted">Draw the water table through every piezometer’s:</span>
      <button class="button" onclick={() => drawTable('highest')}>Highest level</button>
      <button class="button" onclick={() => drawTable('latest')}>Latest level</button>
    </div>
  {/if}
</Block>

<style>
  label,
  div {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1);
    padding: var(--space-1) 0;
    font-size: var(--text-sm);
  }
  span,
  textarea {
    width: 100%;
  }
  textarea {
    padding: var(--space-1) var(--space-2);
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: none;
    font-variant-numeric: tabular-nums;
    resize: vertical;
  }
  button {
    flex: 1;
    border-color: var(--border);
    font-size: inherit;
  }
</style>
