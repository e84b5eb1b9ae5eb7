import type { Page } from '../../shared/client/index.js';

const PAGE_SIZE = 200;
const MOST_PAGES = 10;

export interface AllPages<Answer extends { items: unknown[] }> {
  items: Answer['items'][number][];
  firstPage: Answer;
  /** The list is longer than what was read. */
  hasMore: boolean;
}

/** Reads a list whose totals are shown, and which therefore cannot wait for "Show more". */
export async function readAllPages<Answer extends Page & { items: unknown[] }>(
  readPage: (request: { cursor?: string; limit: number }) => Promise<Answer>,
): Promise<AllPages<Answer>> {
  const firstPage = await readPage({ limit: PAGE_SIZE });
  const pages = [firstPage];
  let cursor = firstPage.nextCursor;
  while (cursor !== null && pages.length < MOST_PAGES) {
    const page = await readPage({ cursor, limit: PAGE_SIZE });
    pages.push(page);
    cursor = page.nextCursor;
  }
  return { items: pages.flatMap((page) => page.items), firstPage, hasMore: cursor !== null };
}
