import { Remote } from '$lib/api/remote.svelte.ts';
import { request } from '$lib/api/request.ts';
import type { InboxItem } from '@berm/protocol';

/** The mentions and reviews that are addressed to whoever is signed in. */
export const inbox = new Remote(() => request<{ items: InboxItem[]; unread: number }>('GET', '/api/inbox'));

/** With no item, marks them all. The server then tells every window. */
export function markRead(item?: InboxItem): Promise<void> {
  return request('POST', '/api/inbox/read', {
    items: item && [{ projectId: item.projectId, seq: item.seq }],
  });
}
