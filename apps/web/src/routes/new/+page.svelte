<script lang="ts">
  import { Attempt } from '$lib/api/attempt.svelte.ts';
  import { startProject } from '$lib/start/start-project.ts';
  import SlopeWizard from '$lib/start/SlopeWizard.svelte';
  import Alert from '$lib/ui/Alert.svelte';
  import Page from '$lib/ui/Page.svelte';

  const attempt = new Attempt();

  function startFromCoordinates(): Promise<void> {
    return startProject({
      format: 1,
      title: 'New slope',
      sections: { main: { name: 'Main section' } },
      analyses: { stability: { name: 'Stability', kind: 'slope', section: 'main' } },
    });
  }
</script>

<Page title="New slope">
  {#snippet actions()}
    <button class="button" onclick={() => attempt.runOnce(startFromCoordinates)}>
      Start from my own coordinates
    </button>
  {/snippet}
  {#if attempt.fault}<Alert>{attempt.fault}</Alert>{/if}
  <SlopeWizard />
</Page>
