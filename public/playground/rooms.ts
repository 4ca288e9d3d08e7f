// The playground's requests about rooms.
import type { SerializedData } from '../../sdk/types.ts';
import { pageQuery } from '../page.ts';

export interface Room {
  id: string;
  title: string;
  tokens: { owner: string; edit: string; view: string };
  links: { edit: string; view: string };
}

async function request(path: string, bearer: string | undefined, init: RequestInit): Promise<Response> {
  const headers: HeadersInit = bearer ? { Authorization: `Bearer ${bearer}` } : {};
  return fetch(`/api/v1/rooms${path}`, { ...init, headers }).catch(() => {
    throw new Error('The service did not answer. Check your connection, then try again.');
  });
}

async function detailOf(response: Response): Promise<string> {
  const problem: { detail?: string } = await response.json().catch(() => ({}));
  return problem.detail ?? `The service answered ${response.status}.`;
}

export async function createRoom(data: SerializedData): Promise<Room> {
  const response = await request('', pageQuery().apiKey, { method: 'POST', body: JSON.stringify(data) });
  if (response.ok) return { ...(await response.json()), title: data.title ?? '' };
  const detail = await detailOf(response);
  throw new Error(
    response.status === 403 && detail.includes('may not store')
      ? 'This API key may not store work, so it cannot make a room. Ask whoever runs this service for a key that may. A link to a copy still works.'
      : `No room was made. ${detail}`,
  );
}

/** A room that is already gone counts as erased. */
export async function eraseRoom({ id, tokens }: Room): Promise<void> {
  const response = await request(`/${id}`, tokens.owner, { method: 'DELETE' });
  if (!response.ok && ![401, 404].includes(response.status))
    throw new Error(`The room was not erased. ${await detailOf(response)}`);
}
