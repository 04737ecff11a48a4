<script lang="ts">
  import ReinforcedWizard from '$lib/start/ReinforcedWizard.svelte';
  import Page from '$lib/ui/Page.svelte';
</script>

<Page title="New reinforced soil"><ReinforcedWizard /></Page>
