<script lang="ts">
  import type { Peer } from '$lib/live/editor.ts';

  const { peers }: { peers: readonly Peer[] } = $props();
</script>

{#each peers.slice(0, 3) as peer (peer.clientId)}
  <span role="img" aria-label="{peer.name} is here" title={peer.name} style:background={peer.colour}>
    {[...peer.name][0]?.toUpperCase()}
  </span>
{/each}

<style>
  span {
    display: inline-grid;
    flex: none;
    place-items: center;
    width: 16px;
    height: 16px;
    border-radius: 50%;
    color: #fff;
    font-size: 9px;
    font-weight: 600;
    line-height: 1;
  }
</style>
