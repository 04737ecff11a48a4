<script lang="ts">
  import OpenProject from '$lib/workspace/OpenProject.svelte';

  const { data } = $props();
</script>

{#key data.project.id}
  <OpenProject account={data.account} project={data.project} />
{/key}
