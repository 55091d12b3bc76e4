/** @limit Jobs for which one sender has requests under way at once. */
export const MAX_PARALLEL = 64

/** Maps `items` a few at a time. `work` must not reject, or the rest would run on unwatched. */
export async function mapInParallel<Item, Result>(
  items: readonly Item[],
  work: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = []
  const waiting = items.entries()
  const lane = async () => {
    for (const [index, item] of waiting) results[index] = await work(item)
  }
  await Promise.all(Array.from({ length: Math.min(items.length, MAX_PARALLEL) }, lane))
  return results
}
