<script lang="ts">
  import Question from './Question.svelte';
  import type { SiteBrief } from './wall-from-brief.ts';
  import WaterAndCode from './WaterAndCode.svelte';

  let { brief = $bindable() }: { brief: SiteBrief } = $props();
</script>

<WaterAndCode
  title="Behind the wall"
  datum="crest"
  bind:brief={() => brief, (changed) => Object.assign(brief, changed)}
>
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
</WaterAndCode>
