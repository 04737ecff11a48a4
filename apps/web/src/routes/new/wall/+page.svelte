<script lang="ts">
  import WallWizard from '$lib/start/WallWizard.svelte';
  import Page from '$lib/ui/Page.svelte';
</script>

<Page title="New retaining wall"><WallWizard /></Page>
