<script lang="ts">
  import { resolve } from '$app/paths';
  import { projectUrl } from '$lib/api/api.ts';
  import { type EventFilter, historyApi, queryUrl } from '$lib/api/history-api.ts';
  import { Paged } from '$lib/api/paged.svelte.ts';
  import { Remote } from '$lib/api/remote.svelte.ts';
  import { watchProject } from '$lib/live/notices.ts';
  import Alert from '$lib/ui/Alert.svelte';
  import Page from '$lib/ui/Page.svelte';
  import type { ProjectFile } from '@berm/project';
  import type { ProjectSummary } from '@berm/protocol';
  import Download from '@lucide/svelte/icons/download';
  import { onMount } from 'svelte';
  import ChangeList from './ChangeList.svelte';
  import { describeEvent } from './describe-event.ts';
  import Filters from './Filters.svelte';

  const EVENTS_PER_PAGE = 100;

  const { project, file }: { project: ProjectSummary; file: ProjectFile } = $props();

  let filter = $state.raw<EventFilter>({});
  const authors = new Remote(() => historyApi.authors(project.id));
  const log = new Paged(async (before) => {
    const { events, next } = await historyApi.audit(project.id, filter, EVENTS_PER_PAGE, before);
    return { items: events, next };
  });

  onMount(() => {
    refresh();
    return watchProject(project.id, { watching: refresh, journal: refresh });
  });

  function refresh(): void {
    void Promise.all([log.refresh(), authors.refresh()]);
  }

  function onchange(chosen: EventFilter): void {
    filter = chosen;
    refresh();
  }
</script>

<Page title="Audit log">
  {#snippet actions()}
    <a class="button" download rel="external" href={queryUrl(project.id, 'audit.csv', { ...filter })}>
      <Download size={14} />Export as CSV
    </a>
    <a
      class="button"
      download
      rel="external"
      title="The whole history, to verify or to open on another server"
      href={projectUrl(project.id, 'archive')}
    >
      <Download size={14} />Export the archive
    </a>
  {/snippet}
  <p class="muted">
    Every event of
    <a href={resolve('/projects/[id]', { id: project.id })}>
      {project.title}{project.option ? `, option ${project.option.name}` : ''}
    </a>, newest first.
  </p>
  <Filters {file} authors={authors.value ?? []} withTypes {onchange} />
  {#if log.fault}<Alert>{log.fault}</Alert>{/if}
  <table>
    <thead>
      <tr>
        {#each ['Event', 'Time', 'Person', 'What', 'Hash'] as title (title)}<th scope="col">
            {title}
          </th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each log.items as event (event.seq)}
        <tr>
          <td>
            <a
              title="See the model as it was"
              href={resolve(`/projects/${project.id}?at=${event.seq}` as '/')}
            >
              {event.seq}
            </a>
          </td>
          <td class="fixed">
            <time datetime={event.time} title={event.time}>{new Date(event.time).toLocaleString()}</time>
          </td>
          <td class="person">{event.actor.name}</td>
          <td class="what">
            <p class="prose">
              {describeEvent(event) ||
                (event.changes.length === 0 ? 'An edit that lost to a concurrent one' : '')}
            </p>
            {#if event.type !== 'create'}<ChangeList {file} changes={event.changes} most={4} />{/if}
          </td>
          <td class="fixed muted" title={event.hash}>{event.hash.slice(0, 10)}</td>
        </tr>
      {:else}
        <tr><td colspan="5" class="muted">{log.value ? 'Nothing matches.' : 'Reading the journal…'}</td></tr>
      {/each}
    </tbody>
  </table>
  {#if log.hasMore}<button class="link" onclick={() => log.more()}>Show earlier</button>{/if}
</Page>

<style>
  table {
    width: 100%;
    border: 1px solid var(--border);
    border-radius: var(--radius-lg);
    background: var(--surface);
    border-spacing: 0;
  }
  th,
  td {
    padding: var(--space-2) var(--space-3);
    text-align: left;
    vertical-align: top;
  }
  th {
    color: var(--text-muted);
    font-size: var(--text-sm);
    font-weight: 500;
  }
  td {
    border-top: 1px solid var(--border);
  }
  .fixed {
    white-space: nowrap;
  }
  .person {
    min-width: 130px;
    overflow-wrap: anywhere;
  }
  .what {
    width: 100%;
  }
</style>
