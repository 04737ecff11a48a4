<script lang="ts">
  import CulvertWizard from '$lib/start/CulvertWizard.svelte';
  import Page from '$lib/ui/Page.svelte';
</script>

<Page title="New culvert"><CulvertWizard /></Page>
