<script lang="ts">
  import { display } from '$lib/units/display.svelte.ts';
  import { LIMITS } from '@berm/fields';
  import CornerDownLeft from '@lucide/svelte/icons/corner-down-left';
  import type { Sketch } from '../tools/sketch.svelte.ts';

  const { sketch }: { sketch: Sketch } = $props();

  let x = $state('');
  let y = $state('');
  let fault = $state<string>();
  let first = $state<HTMLInputElement>();

  /** With both fields empty, Enter finishes the line, as it does on the drawing. */
  function submit(event: SubmitEvent): void {
    event.preventDefault();
    fault = undefined;
    if (x.trim() === '' && y.trim() === '') return sketch.finish();
    const [across, up] = [read('x', x), read('y', y)];
    if (across === undefined || up === undefined) return;
    x = y = '';
    first?.focus();
    sketch.add([across, up]);
  }

  function read(name: string, text: string): number | undefined {
    const parsed = display.parse(text, 'length');
    if ('error' in parsed) fault ??= `${name}: ${parsed.error}`;
    else if (Math.abs(parsed.value) > LIMITS.coordinate)
      fault ??= `${name}: That is too far from the origin.`;
    else return parsed.value;
    return undefined;
  }
</script>

<form onsubmit={submit}>
  <span class="muted">Point</span>
  <input
    bind:this={first}
    bind:value={x}
    aria-label="x of the next point"
    placeholder="x, {display.unit('length')}"
    autocomplete="off"
  />
  <input
    bind:value={y}
    aria-label="y of the next point"
    placeholder="y, {display.unit('length')}"
    autocomplete="off"
  />
  <button class="icon-button" aria-label="Add the point" title="Add the point (Enter)">
    <CornerDownLeft size={14} />
  </button>
</form>
{#if fault}<p role="alert">{fault}</p>{/if}

<style>
  form {
    display: flex;
    align-items: center;
    gap: var(--space-1);
  }
  input {
    width: 64px;
  }
  p {
    order: 1;
    width: 100%;
    color: var(--fail);
  }
</style>
