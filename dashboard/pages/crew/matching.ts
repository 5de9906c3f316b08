/** Full-width letters and digits, as a Japanese keyboard types them, count as the plain ones. */
const plain = (text: string): string => text.normalize('NFKC').trim().toLowerCase();

export function matching<Item extends { id: string }>(items: Item[], typed: string): Item[] {
  const wanted = plain(typed);
  return items.filter(({ id }) => plain(id).includes(wanted));
}
