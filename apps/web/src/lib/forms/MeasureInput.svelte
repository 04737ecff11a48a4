<script lang="ts">
  import { display } from '$lib/units/display.svelte.ts';
  import type { Quantity } from '@berm/units';
  import type { HTMLInputAttributes } from 'svelte/elements';
  import { type Bounds, breachOf } from './bounds.ts';
  import { Typing } from './typing.svelte.ts';

  interface Props extends Omit<HTMLInputAttributes, 'value' | 'prefix'> {
    /** Its accessible name, where no `<label>` gives one. */
    label?: string;
    quantity: Quantity;
    /** In the model's unit. */
    value: number | undefined;
    bounds?: Bounds;
    /** Called when it is emptied. Without this, it must hold a number. */
    onclear?: () => string | void;
    /** Gives the reason if it refuses the value. */
    oncommit: (value: number) => string | void;
    /** Told why the typed text was refused, by an owner who shows that itself. */
    onfault?: (reason: string | undefined) => void;
    prefix?: string;
    /** A table's cell, with no frame and no unit. */
    cell?: boolean;
    /** Commits every keystroke that leaves a good value, for a preview that no one else sees. */
    eager?: boolean;
  }

  const {
    label,
    quantity,
    value,
    bounds = {},
    onclear,
    oncommit,
    onfault,
    prefix,
    cell,
    eager,
    ...rest
  }: Props = $props();

  const typing = new Typing(() => (value === undefined ? '' : display.formatEntry(value, quantity)), apply);
  const unit = $derived(cell ? '' : display.unit(quantity));

  function apply(text: string): string | undefined {
    if (text.trim() === '' && onclear) return onclear() ?? undefined;
    const parsed = display.parse(text, quantity);
    if ('error' in parsed) return parsed.error;
    return breachOf(parsed.value, bounds, quantity) ?? oncommit(parsed.value) ?? undefined;
  }

  $effect(() => {
    if (typing.error === undefined) return;
    onfault?.(typing.error);
    return () => onfault?.(undefined);
  });
</script>

<span class="measure" class:cell style:--unit="{unit.length}ch" style:--prefix="{prefix?.length ?? 0}ch">
  {#if prefix}<span class="affix prefix" aria-hidden="true">{prefix}</span>{/if}
  <input
    type="text"
    autocomplete="off"
    spellcheck="false"
    aria-label={label}
    aria-invalid={typing.error !== undefined}
    class:prefixed={prefix}
    {...rest}
    bind:value={typing.text}
    onfocus={(event) => event.currentTarget.select()}
    oninput={(event) => eager && apply(event.currentTarget.value)}
    data-untouched={typing.isUntouched || undefined}
    {@attach typing.keepSelected}
    onblur={typing.commit}
    onkeydown={typing.onkeydown}
  />
  {#if unit}<span class="affix unit">{unit}</span>{/if}
</span>
{#if typing.error && !onfault}<p class="fault" role="alert">{typing.error}</p>{/if}

<style>
  .measure {
    position: relative;
    display: flex;
    flex: 1;
    align-items: center;
    min-width: 0;
  }
  input {
    width: 100%;
    padding-right: calc(var(--unit) + 8px);
    text-overflow: ellipsis;
  }
  .prefixed {
    padding-left: calc(var(--prefix) * 0.8 + 15px);
  }
  .affix {
    position: absolute;
    color: var(--text-muted);
    font-size: var(--text-xs);
    pointer-events: none;
  }
  .prefix {
    left: var(--space-2);
  }
  .unit {
    right: var(--space-2);
  }
  .cell input {
    height: var(--row-height, var(--control));
    border-radius: 0;
    background: none;
    text-align: right;
  }
  .cell input:not([aria-invalid='true']) {
    border-color: transparent;
  }
  .fault {
    margin-top: 2px;
    color: var(--fail);
    font-size: var(--text-sm);
  }
</style>
