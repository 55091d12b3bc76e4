import { unexpected } from '../errors.js'
import { toText } from './json.js'

/** One selector of a path. A range takes bytes of a value, or each of some items of an array. */
export type Step =
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'index'; readonly index: number }
  | { readonly kind: 'range'; readonly start: number; readonly end: number | undefined }

/** A path into what is signed: from its root (`#`), its container (`@`) or the enclosing group. */
export interface Path {
  readonly root: 'data' | 'container' | 'group'
  readonly steps: readonly Step[]
}

/** The path that `text` spells, or `undefined`. Both `list.[0]` and `list[0]` are read. */
export function parsePath(text: string): Path | undefined {
  const root = text.startsWith('#.') ? 'data' : text.startsWith('@.') ? 'container' : 'group'
  const rest = root === 'group' ? `.${text}` : text.slice(1)
  const selector = /\.([^.[\]]+)|\.?\[(-?\d{1,9})\]|\.?\[(?:(-?\d{1,9})?:(-?\d{1,9})?)?\]/y
  const steps: Step[] = []
  while (selector.lastIndex < rest.length) {
    const match = selector.exec(rest)
    if (!match) return undefined
    const [, name, index, start, end] = match
    if (name) steps.push({ kind: 'name', name })
    else if (index) steps.push({ kind: 'index', index: Number(index) })
    else
      steps.push({ kind: 'range', start: Number(start ?? 0), end: end ? Number(end) : undefined })
  }
  return { root, steps }
}

export function toPath(value: unknown, at: string): Path {
  const path = parsePath(toText(value, at))
  if (!path) throw unexpected(at, 'a path such as "order.items.[0].amount"', value)
  return path
}
