/** Parts of a list. By default each is short enough to be the parameters of one statement. */
export function* slicesOf<Item>(items: readonly Item[], size = 1000): Iterable<Item[]> {
  for (let at = 0; at < items.length; at += size) yield items.slice(at, at + size)
}
