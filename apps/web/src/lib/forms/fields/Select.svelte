<script lang="ts">
  import type { HTMLSelectAttributes } from 'svelte/elements';
  import type { Option } from './options.ts';

  interface Props extends Omit<HTMLSelectAttributes, 'value'> {
    options: readonly Option[];
    value: string | undefined;
    /** The words for choosing nothing. Without them, something must be chosen. */
    none?: string;
    onchoose: (value: string | undefined) => void;
  }

  const { options, value, none, onchoose, ...rest }: Props = $props();
</script>

<select {...rest} bind:value={() => value ?? '', (chosen) => onchoose(chosen || undefined)}>
  {#if none !== undefined}
    <option value="">{none}</option>
  {:else if value === undefined}
    <option value="" disabled>Choose…</option>
  {/if}
  {#each options as option (option.value)}<option value={option.value}>{option.label}</option>{/each}
</select>
