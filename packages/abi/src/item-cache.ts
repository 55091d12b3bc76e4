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

/**
 * `build`, remembered for as long as each item lives. Callers own their items and may change them,
 * so each use compares the item with a copy, which costs far less than building again.
 */
export function cachePerItem<Item extends Node, Built>(
  build: (item: Item) => Built,
): (item: Item) => Built {
  const cache = new WeakMap<Item, { copy: Node; built: Built }>()
  return (item) => {
    const entry = cache.get(item)
    if (entry && isSameItem(item, entry.copy)) return entry.built
    // Every caller gets the same object, so none may change it. Building comes before copying, as
    // it refuses cyclic types.
    const built = Object.freeze(build(item))
    const { type, name, anonymous } = item
    const outputs = type === 'function' ? copyList(item.outputs) : undefined
    cache.set(item, {
      copy: { type, name, anonymous, inputs: copyList(item.inputs), outputs },
      built,
    })
    return built
  }
}

function copyList(list: readonly Node[] | undefined): Node[] | undefined {
  return list?.map((node) => {
    const { type, name, indexed, components } = node
    if (!type) return node
    return { type, name, indexed, components: type[0] === 't' ? copyList(components) : undefined }
  })
}

function isSameItem(item: Node, copy: Node): boolean {
  return (
    item.name === copy.name &&
    item.type === copy.type &&
    item.anonymous === copy.anonymous &&
    isSameList(item.inputs, copy.inputs) &&
    (copy.type !== 'function' || isSameList(item.outputs, copy.outputs))
  )
}

function isSameList(list: readonly Node[] | undefined, copies: readonly Node[] | undefined) {
  if (!list || !copies) return list === copies
  if (list.length !== copies.length) return false
  for (let i = 0; i < list.length; i++) {
    const node = list[i]
    const copy = copies[i] as Node
    // A parameter given as a bare type name is its own copy.
    if (node === copy) continue
    if (!copy.type || node?.type !== copy.type) return false
    if (node.name !== copy.name || node.indexed !== copy.indexed) return false
    if (copy.components && !isSameList(node.components, copy.components)) return false
  }
  return true
}
