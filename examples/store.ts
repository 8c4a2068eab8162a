// Stands in for a database. It holds the newest posts, in memory.
import type { Infer, UploadedFile } from 'formgate/node';
import type { draft, post } from './posts.ts';

type Draft = Infer<typeof draft>;

/** No rule of a reply names `image`, so it never leaves the server that way. */
type Stored = Infer<typeof post> & { image?: { type: string; bytes: Buffer } };

const MOST_POSTS = 100;
const posts = new Map<number, Stored>();
let lastId = 0;

export async function addPost({ cover, ...fields }: Draft & { cover?: UploadedFile }): Promise<Stored> {
  const image = cover && { type: cover.type, bytes: Buffer.from(await cover.bytes()) };
  const id = ++lastId;
  const stored = { ...fields, id, createdAt: new Date(), cover: image && `/posts/${id}/cover`, image };
  posts.set(id, stored).delete(id - MOST_POSTS);
  return stored;
}

export function listPosts({ page, perPage, tags = [] }: { page: number; perPage: number; tags?: string[] }): {
  posts: Stored[];
  total: number;
} {
  const found = [...posts.values()].filter((one) => tags.every((tag) => one.tags?.includes(tag))).reverse();
  return { posts: found.slice((page - 1) * perPage, page * perPage), total: found.length };
}

export function changePost(id: number, changes: Partial<Draft>): Stored | undefined {
  const stored = posts.get(id);
  return stored && Object.assign(stored, changes);
}

export const coverOf = (id: number): Stored['image'] => posts.get(id)?.image;
