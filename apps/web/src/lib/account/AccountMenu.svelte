<script lang="ts">
  import { goto } from '$app/navigation';
  import { resolve } from '$app/paths';
  import { messageOf } from '$lib/api/request.ts';
  import { session } from '$lib/api/session.svelte.ts';
  import { forgetCachedProjects } from '$lib/live/project-cache.ts';
  import type { MenuItem } from '$lib/ui/menu-item.ts';
  import Menu from '$lib/ui/Menu.svelte';
  import { toasts } from '$lib/ui/toasts.svelte.ts';
  import { display } from '$lib/units/display.svelte.ts';
  import { unitChoices } from './unit-choices.ts';

  const initials = $derived(
    (session.account?.name ?? '')
      .split(/\s+/, 2)
      .map((word) => [...word][0]?.toUpperCase() ?? '')
      .join(''),
  );

  async function signOut(): Promise<void> {
    try {
      await session.signOut();
      await forgetCachedProjects();
      // A full load leaves nothing of this person's projects in memory.
      location.assign(resolve('/sign-in'));
    } catch (failure) {
      toasts.show(messageOf(failure), { tone: 'error' });
    }
  }

  function items(): MenuItem[] {
    const { account } = session;
    return [
      { heading: 'Units' },
      ...unitChoices().map(({ system, label }) => ({
        label,
        checked: display.system === system,
        run: () => (display.system = system),
      })),
      'separator',
      { heading: account?.email ?? '' },
      { label: 'All projects', run: () => void goto(resolve('/')) },
      {
        label: account?.administrator ? 'Password, API tokens and users' : 'Password and API tokens',
        run: () => void goto(resolve('/account')),
      },
      { label: 'Sign out', run: () => void signOut() },
    ];
  }
</script>

<Menu label="Account and units" {items}><span aria-hidden="true">{initials}</span></Menu>

<style>
  span {
    display: grid;
    place-items: center;
    width: 24px;
    height: 24px;
    border-radius: 50%;
    background: var(--accent-soft);
    color: var(--accent);
    font-size: 10px;
    font-weight: 600;
  }
</style>
