interface Page<Item> {
  items: Item[];
  next?: string | null;
}

/** A whole list, for those that stay short enough to show at once. */
export async function allPages<Item>(page: (after: string | undefined) => Promise<Page<Item>>): Promise<Item[]> {
  const items: Item[] = [];
  let after: string | undefined;
  do {
    const got = await page(after);
    items.push(...got.items);
    after = got.next ?? undefined;
  } while (after);
  return items;
}
