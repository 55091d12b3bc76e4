/** The fields of an item or parameter that a codec is built from. */
interface Node {
  readonly type?: string | undefined
  readonly name?: string | undefined
  readonly indexed?: boolean | undefined
  readonly anonymous?: boolean | undefined
  readonly components?: readonly Node[] | undefined
  readonly inputs?: readonly Node[] | undefined
  readonly outputs?: readonly Node[] | undefined
}

/** @limit Prepared functions, events or errors that are remembered, in items of each kind. */
const MAX_CACHED = 16_384

const FIELDS = ['type', 'name', 'indexed', 'anonymous', 'components', 'inputs', 'outputs']

/**
 * `build`, remembered for as long as each item lives. Callers own their items and may change them,
 * so each use compares the item with a copy, which costs far less than building again.
 */
export function cachePerItem<Item extends Node, Built>(
  build: (item: Item) => Built,
): (item: Item) => Built {
  let cache = new WeakMap<Item, { copy: Node; built: Built }>()
  let added = 0
  return (item) => {
    const entry = cache.get(item)
    if (entry && isSameItem(item, entry.copy)) return entry.built
    // Building comes before copying, as it refuses cyclic types.
    const built = build(item)
    added++
    if (added % MAX_CACHED === 0) cache = new WeakMap()
    cache.set(item, { copy: JSON.parse(JSON.stringify(item, FIELDS)), built })
    return built
  }
}

function isSameItem(item: Node, copy: Node): boolean {
  return (
    item.type === copy.type &&
    item.name === copy.name &&
    item.anonymous === copy.anonymous &&
    isSameList(item.inputs, copy.inputs) &&
    isSameList(item.outputs, copy.outputs)
  )
}

function isSameList(list: readonly Node[] | undefined, copies: readonly Node[] | undefined) {
  if (!list || !copies) return list === copies
  if (list.length !== copies.length) return false
  for (let i = 0; i < list.length; i++) {
    const node = list[i]
    const copy = copies[i] as Node
    // A parameter may be a bare type name.
    if ((node?.type ?? node) !== (copy.type ?? copy)) return false
    if (node?.name !== copy.name || node?.indexed !== copy.indexed) return false
    if (!isSameList(node?.components, copy.components)) return false
  }
  return true
}
