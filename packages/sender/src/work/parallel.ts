/** @limit Calls in one of a sender's batches, and jobs that it signs or looks up at once. */
export const MAX_PARALLEL = 64

/** Maps `items` a few at a time. `work` must not reject, or the rest would run on unwatched. */
export async function mapInParallel<Item, Result>(
  items: readonly Item[],
  work: (item: Item) => Promise<Result>,
  lanes = MAX_PARALLEL,
): Promise<Result[]> {
  const results: Result[] = []
  const waiting = items.entries()
  const lane = async () => {
    for (const [index, item] of waiting) results[index] = await work(item)
  }
  await Promise.all(Array.from({ length: Math.min(items.length, lanes) }, lane))
  return results
}

/** `items` in runs of `size`. */
export function* inRuns<Item>(items: readonly Item[], size: number): Generator<Item[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size)
}
