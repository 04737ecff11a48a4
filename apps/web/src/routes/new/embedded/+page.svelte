<script lang="ts">
  import EmbeddedWizard from '$lib/start/EmbeddedWizard.svelte';
  import Page from '$lib/ui/Page.svelte';
</script>

<Page title="New embedded wall"><EmbeddedWizard /></Page>
