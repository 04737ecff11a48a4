<script lang="ts">
  import { resolve } from '$app/paths';
  import { ROLE_NAMES } from '$lib/members/roles.ts';
  import type { ProjectSummary } from '@berm/protocol';
  import { timeAgo } from './time-ago.ts';

  const SHOWN_AT_FIRST = 8;

  const { projects }: { projects: readonly ProjectSummary[] } = $props();

  let search = $state('');
  let limit = $state(SHOWN_AT_FIRST);
  const found = $derived(
    projects
      .filter(({ title }) => title.toLowerCase().includes(search.trim().toLowerCase()))
      .sort((a, b) => b.updatedAt.localeCompare(a.updatedAt)),
  );
</script>

{#if projects.length > SHOWN_AT_FIRST}
  <input type="search" aria-label="Find a project" placeholder="Find a project" bind:value={search} />
{/if}
<ul>
  {#each found.slice(0, limit) as { id, title, role, updatedAt } (id)}
    <li>
      <a href={resolve('/projects/[id]', { id })}>
        <span class="title">{title}</span>
        <span class="muted">{ROLE_NAMES[role]}</span>
        <time class="muted" datetime={updatedAt} title={new Date(updatedAt).toLocaleString()}>
          {timeAgo(updatedAt)}
        </time>
      </a>
    </li>
  {:else}
    <li class="none muted">
      {projects.length > 0
        ? 'No project has that in its title.'
        : 'You have no projects yet. Start one here, or ask a colleague to share theirs.'}
    </li>
  {/each}
  {#if found.length > limit}
    <li><button class="muted" onclick={() => (limit = Infinity)}>Show all {found.length}</button></li>
  {/if}
</ul>

<style>
  input {
    max-width: 280px;
  }
  ul {
    margin: 0;
    padding: 0;
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius-lg);
    background: var(--surface);
    list-style: none;
  }
  li + li {
    border-top: 1px solid var(--border);
  }
  a,
  button,
  .none {
    width: 100%;
    padding: var(--space-3) var(--space-4);
    text-align: left;
  }
  a {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 72px 112px;
    gap: var(--space-4);
    color: inherit;
    text-decoration: none;
  }
  :is(a, button):hover {
    background: var(--hover);
  }
  :is(a, button):focus-visible {
    border-radius: var(--radius-lg);
    outline-offset: -2px;
  }
  .title {
    overflow: hidden;
    font-weight: 500;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  time {
    text-align: right;
  }
</style>
