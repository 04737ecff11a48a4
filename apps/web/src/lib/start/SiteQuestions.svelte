<script lang="ts">
  import Question from './Question.svelte';
  import { type SiteBrief, WIZARD_CODES } from './wall-from-brief.ts';

  let { brief = $bindable() }: { brief: SiteBrief } = $props();

  const id = $props.id();
</script>

<div class="group">
  <h2 class="whole">Behind the wall</h2>
  <Question
    title="Slope of the ground"
    quantity="angle"
    bounds={{ minimum: 0, maximum: 45 }}
    bind:value={brief.slope}
  />
  <Question
    title="Variable surcharge"
    quantity="pressure"
    bounds={{ minimum: 0, maximum: 1e4 }}
    bind:value={brief.surcharge}
  />
  <label for="{id}-water">Water table</label>
  <input id="{id}-water" type="checkbox" bind:checked={brief.hasWater} />
  {#if brief.hasWater}
    <Question
      title="Depth below the crest"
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
