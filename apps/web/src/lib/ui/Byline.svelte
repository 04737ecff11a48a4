<script lang="ts">
  import { timeAgo } from '$lib/start/time-ago.ts';
  import type { Stamp } from '@berm/protocol';
  import { fullTime } from './full-time.ts';

  const { stamp }: { stamp: Stamp } = $props();
</script>

<span class="byline">
  <strong>{stamp.actor.name}</strong>
  <time class="muted" datetime={stamp.time} title="{fullTime(stamp.time)} · event {stamp.seq}">
    {timeAgo(stamp.time)}
  </time>
</span>

<style>
  .byline {
    display: flex;
    align-items: baseline;
    gap: 6px;
    min-width: 0;
    font-size: var(--text-sm);
    white-space: nowrap;
  }
  strong {
    overflow: hidden;
    font-weight: 600;
    text-overflow: ellipsis;
  }
</style>
