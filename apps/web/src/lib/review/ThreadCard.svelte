<script lang="ts">
  import { Attempt } from '$lib/api/attempt.svelte.ts';
  import { historyApi } from '$lib/api/history-api.ts';
  import { getDesk } from '$lib/history/desk.svelte.ts';
  import Alert from '$lib/ui/Alert.svelte';
  import Badge from '$lib/ui/Badge.svelte';
  import Byline from '$lib/ui/Byline.svelte';
  import type { Thread } from '@berm/protocol';
  import Composer from './Composer.svelte';
  import { describeAnchor, placeOfAnchor } from './describe-anchor.ts';
  import { splitMentions } from './mentions.ts';
  import ReviewCard from './ReviewCard.svelte';

  const { thread }: { thread: Thread } = $props();

  const desk = getDesk();
  const { editor } = desk;
  const { projectId } = editor;
  const attempt = new Attempt();
  const { id, anchor, at, resolved } = $derived(thread);
</script>

<ReviewCard {id} label={describeAnchor(editor, anchor)} onopen={() => editor.show(placeOfAnchor(anchor))}>
  {#snippet badge()}
    {#if resolved}<Badge tone="pass">Resolved</Badge>{:else if thread.hasChanged}<Badge tone="warn">
        Changed since
      </Badge>{/if}
  {/snippet}
  {#each thread.comments as comment (comment.seq)}
    <div>
      <Byline stamp={comment} />
      <p class="prose">
        {#each splitMentions(comment.text, comment.mentions) as { text, person }, index (index)}
          <span class:mention={person}>{text}</span>
        {/each}
      </p>
    </div>
  {/each}
  {#if resolved}<p class="muted">Resolved by {resolved.actor.name}.</p>{/if}
  {#if attempt.fault}<Alert>{attempt.fault}</Alert>{/if}
  {#if desk.unsent[id] !== undefined}
    <Composer
      threadId={id}
      onsend={(comment) => historyApi.reply(projectId, id, comment)}
      oncancel={() => (desk.focus = id)}
    />
  {/if}
  {#snippet actions()}
    {#if editor.may('reviewer') && desk.unsent[id] === undefined}
      <button class="link" onclick={() => (desk.unsent[id] = '')}>Reply</button>
      <button
        class="link"
        onclick={() => attempt.runOnce(() => historyApi.setResolved(projectId, id, !resolved))}
      >
        {resolved ? 'Reopen' : 'Resolve'}
      </button>
    {/if}
    {#if thread.hasChanged}
      <button class="link" onclick={() => editor.past.show({ seq: at })}>See it then</button>
      <button class="link" onclick={() => desk.compareWithLive({ projectId, seq: at })}>Compare</button>
    {/if}
  {/snippet}
</ReviewCard>

<style>
  .mention {
    color: var(--accent);
    font-weight: 500;
  }
</style>
