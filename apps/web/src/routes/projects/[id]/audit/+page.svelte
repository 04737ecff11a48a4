<script lang="ts">
  import AuditLog from '$lib/history/AuditLog.svelte';
  import type { PageProps } from './$types';

  const { data }: PageProps = $props();
</script>

{#key data.project.id}<AuditLog project={data.project} file={data.file} />{/key}
