<script lang="ts">
  import type { Result } from '@berm/analysis';
  import Chart from './Chart.svelte';
  import Detail from './Detail.svelte';
  import Picker from './Picker.svelte';
  import TerrainView from './TerrainView.svelte';

  interface Props {
    label: string;
    result: Result;
    chosenId: string | undefined;
    /** A drawing takes the whole height, and does not scroll. */
    fills?: boolean;
  }

  let { label, result, chosenId = $bindable(), fills }: Props = $props();

  const items = $derived(
    result.figures.filter((figure) => figure.kind === 'chart' || figure.kind === 'detail'),
  );
</script>

<Picker {label} {items} bind:chosenId hidesLoneTitle={fills} empty="This result has no diagrams.">
  {#snippet children(figure)}
    {#if figure.kind === 'chart'}<Chart
        chart={figure}
      />{:else if figure.solid?.kind === 'terrain'}<TerrainView
        detail={figure}
        terrain={figure.solid}
      />{:else}<Detail detail={figure} {fills} />{/if}
  {/snippet}
</Picker>
