<script lang="ts">
  import type { LinkSecret } from '@berm/protocol';
  import { copyText } from './copy-text.ts';
  import { fullTime } from './full-time.ts';

  const { label, page, secret }: { label: string; page: string; secret: LinkSecret } = $props();

  const isLocal = /^(localhost|127\.[\d.]+|\[::1\])$/.test(location.hostname);
  const link = $derived(`${location.origin}${page}#${secret.token}`);
</script>

<div class="secret">
  <input readonly aria-label={label} value={link} onfocus={(event) => event.currentTarget.select()} />
  <button type="button" class="button" onclick={() => copyText(link, 'Copied the link.')}>Copy</button>
  <p class="muted">{label}. It works once, until {fullTime(secret.expiresAt)}, and is not shown again.</p>
  {#if isLocal}<p class="muted">
      This address opens only on this computer. For others, start Berm with <code>--host</code> and open it by the
      computer’s name.
    </p>{/if}
</div>

<style>
  .secret {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: var(--space-2);
    padding: var(--space-3);
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }
  p {
    grid-column: 1 / -1;
    font-size: var(--text-sm);
  }
</style>
