<script lang="ts">
  import { resolve } from '$app/paths';
  import { ROLE_NAMES } from '$lib/members/roles.ts';
  import type { ProjectSummary } from '@berm/protocol';
  import ProjectMenu from './ProjectMenu.svelte';
  import { timeAgo } from './time-ago.ts';

  const SHOWN_AT_FIRST = 8;

  const { projects }: { projects: readonly ProjectSummary[] } = $props();

  let search = $state('');
  let limit = $state(SHOWN_AT_FIRST);
  let wantsArchived = $state(false);
  const archivedCount = $derived(projects.filter(({ archived }) => archived).length);
  const showsArchived = $derived(wantsArchived && archivedCount > 0);
  const found = $derived(
    projects
      .filter(({ archived }) => archived === showsArchived)
      .filter(({ title }) => title.toLowerCase().includes(search.trim().toLowerCase()))
      .sort((a, b) => b.updatedAt.localeCompare(a.updatedAt)),
  );
</script>

{#if projects.length > SHOWN_AT_FIRST}
  <input type="search" aria-label="Find a project" placeholder="Find a project" bind:value={search} />
{/if}
<ul>
  {#each found.slice(0, limit) as project (project.id)}
    {@const { id, title, role, updatedAt } = project}
    <li>
      <a href={resolve('/projects/[id]', { id })}>
        <span class="title">{title}</span>
        <span class="muted">{ROLE_NAMES[role]}</span>
        <time class="muted" datetime={updatedAt} title={new Date(updatedAt).toLocaleString()}>
          {timeAgo(updatedAt)}
        </time>
      </a>
      <span class="actions"><ProjectMenu {project} /></span>
    </li>
  {:else}
    <li class="none muted">
      {search.trim() !== ''
        ? 'No project has that in its title.'
        : 'You have no projects yet. Start one here, or ask a colleague to share theirs.'}
    </li>
  {/each}
  {#if found.length > limit}
    <li><button class="more muted" onclick={() => (limit = Infinity)}>Show all {found.length}</button></li>
  {/if}
</ul>
{#if archivedCount > 0}
  <label class="muted">
    <input type="checkbox" bind:checked={wantsArchived} /> Show the {archivedCount} archived
  </label>
{/if}

<style>
  input[type='search'] {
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
  li,
  label {
    position: relative;
    display: flex;
    align-items: center;
  }
  label {
    gap: var(--space-1);
  }
  .actions {
    position: absolute;
    right: var(--space-2);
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
    padding-right: 52px;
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
