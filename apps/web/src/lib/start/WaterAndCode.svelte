<script lang="ts">
  import type { Snippet } from 'svelte';
  import Question from './Question.svelte';
  import { type SiteBrief, WIZARD_CODES } from './wall-from-brief.ts';

  interface Props {
    brief: Pick<SiteBrief, 'hasWater' | 'waterBelowCrest' | 'code'>;
    title: string;
    /** What the depth of the water is measured from. */
    datum: string;
    /** Questions that come before the water. */
    children?: Snippet;
  }

  let { brief = $bindable(), title, datum, children }: Props = $props();

  const id = $props.id();
</script>

<div class="group">
  <h2 class="whole">{title}</h2>
  {@render children?.()}
  <label for="{id}-water">Water table</label>
  <input id="{id}-water" type="checkbox" bind:checked={brief.hasWater} />
  {#if brief.hasWater}
    <Question
      title="Depth below the {datum}"
      quantity="length"
      bounds={{ minimum: 0, maximum: 200 }}
      bind:value={brief.waterBelowCrest}
    />
  {/if}
</div>
<div class="group">
  <label class="whole" for="{id}-code">Design code</label>
  <select class="whole" id="{id}-code" bind:value={brief.code}>
    {#each Object.entries(WIZARD_CODES) as [value, [title]] (value)}<option {value}>{title}</option>{/each}
  </select>
</div>
