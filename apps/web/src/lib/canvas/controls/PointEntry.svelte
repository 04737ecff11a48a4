<script lang="ts">
  import { display } from '$lib/units/display.svelte.ts';
  import { tidy } from '@berm/editing';
  import { LIMITS } from '@berm/fields';
  import { DEGREE } from '@berm/numerics';
  import CornerDownLeft from '@lucide/svelte/icons/corner-down-left';
  import type { Sketch } from '../tools/sketch.svelte.ts';

  const { sketch }: { sketch: Sketch } = $props();

  let x = $state('');
  let y = $state('');
  let isPolar = $state(false);
  let fault = $state<string>();
  let first = $state<HTMLInputElement>();

  /** The point from which a distance and an angle are taken, while the next is typed that way. */
  const from = $derived(isPolar ? sketch.points.at(-1) : undefined);

  /** With both fields empty, Enter finishes the line, as it does on the drawing. */
  function submit(event: SubmitEvent): void {
    event.preventDefault();
    fault = undefined;
    if (x.trim() === '' && y.trim() === '') return sketch.finish();
    const [a, b] = from ? [read('Distance', x), read('Angle', y, 'angle')] : [read('x', x), read('y', y)];
    if (a === undefined || b === undefined) return;
    x = y = '';
    first?.focus();
    sketch.add(
      from ? [tidy(from[0] + a * Math.cos(b * DEGREE)), tidy(from[1] + a * Math.sin(b * DEGREE))] : [a, b],
    );
  }

  function read(name: string, text: string, quantity: 'length' | 'angle' = 'length'): number | undefined {
    const parsed = display.parse(text, quantity);
    if ('error' in parsed) fault ??= `${name}: ${parsed.error}`;
    else if (Math.abs(parsed.value) > LIMITS.coordinate)
      fault ??= `${name}: That is too far from the origin.`;
    else return parsed.value;
    return undefined;
  }
</script>

<form onsubmit={submit}>
  {#if sketch.points.length > 0}
    <select bind:value={isPolar} aria-label="How the next point is given">
      <option value={false}>Point</option>
      <option value={true}>Distance, angle</option>
    </select>
  {:else}
    <span class="muted">Point</span>
  {/if}
  <input
    bind:this={first}
    bind:value={x}
    aria-label={from ? 'Distance to the next point' : 'x of the next point'}
    placeholder="{from ? 'L' : 'x'}, {display.unit('length')}"
    autocomplete="off"
  />
  <input
    bind:value={y}
    aria-label={from ? 'Angle to the next point, anticlockwise from +x' : 'y of the next point'}
    placeholder={from ? 'Angle, °' : `y, ${display.unit('length')}`}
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
