import { hexToBytes } from '@ethwright/primitives/core'
import { bytesToText } from '@ethwright/primitives/internal'
import type { Budget } from '../budget.js'
import type { Path, Step } from '../descriptor/path.js'
import { Misfit } from '../errors.js'
import { type Atom, asBytes, type Datum, isAtom } from './datum.js'

/** The roots that paths start from. */
export interface Roots {
  readonly data: Datum
  readonly container: Datum
  readonly budget: Budget
}

/** A value, and for each array that was gone through on the way to it, which of how many it is. */
export interface Selected {
  readonly datum: Datum
  readonly turns: readonly { readonly position: number; readonly count: number }[]
}

/**
 * The values at a path. An index or slice past the end selects nothing. A path that the type does
 * not have throws, as the descriptor was then written for something else.
 */
export function select(roots: Roots, group: Selected, path: Path): Selected[] {
  let found = [startOf(roots, group, path)]
  for (const step of path.steps) found = found.flatMap((each) => take(each, step, roots.budget))
  return found
}

/** Like {@link select}, but an array at the end of the path stands for each of its items. */
export function selectItems(roots: Roots, group: Selected, path: Path): Selected[] {
  return select(roots, group, path).flatMap((each) =>
    each.datum.kind === 'array' ? take(each, EVERY_ITEM, roots.budget) : each,
  )
}

/**
 * The value of a parameter for one value of a field. Where the parameter's path goes through an
 * array, it takes the item in the position that the field has in its own, which must be as long.
 */
export function selectBeside(
  roots: Roots,
  group: Selected,
  field: Selected,
  path: Path,
): Datum | undefined {
  const start = startOf(roots, group, path)
  let datum: Datum | undefined = start.datum
  let turn = start.turns.length
  const itemOf = (items: readonly Datum[], range: Range) => {
    const { position, count } = field.turns[turn++] ?? {}
    const [first, end] = boundsOf(range, items.length) ?? [0, 0]
    if (position === undefined || count !== end - first) throw new Misfit()
    return items[first + position]
  }
  for (const step of path.steps) {
    if (!datum) return undefined
    roots.budget.step()
    if (datum.kind === 'array' && step.kind === 'range') datum = itemOf(datum.items, step)
    else datum = has(datum, step) ? takeOne(datum, step, roots.budget) : undefined
  }
  return datum?.kind === 'array' ? itemOf(datum.items, EVERY_ITEM) : datum
}

type Range = Extract<Step, { kind: 'range' }>

const EVERY_ITEM: Range = { kind: 'range', start: 0, end: undefined }

function startOf(roots: Roots, group: Selected, { root }: Path): Selected {
  return root === 'group' ? group : { datum: roots[root], turns: [] }
}

function take({ datum, turns }: Selected, step: Step, budget: Budget): Selected[] {
  budget.step()
  if (!has(datum, step)) throw new Misfit()
  if (datum.kind === 'array' && step.kind === 'range') {
    const items = datum.items.slice(step.start, step.end)
    budget.step(items.length)
    return items.map((item, position) => ({
      datum: item,
      turns: [...turns, { position, count: items.length }],
    }))
  }
  const one = takeOne(datum, step, budget)
  return one ? [{ datum: one, turns }] : []
}

/** Whether values of this one's type can be selected from in this way. */
function has(datum: Datum, step: Step): boolean {
  if (datum.kind === 'struct') return step.kind === 'name' && datum.members.has(step.name)
  if (datum.kind === 'array') return step.kind !== 'name' || step.name === 'length'
  return step.kind !== 'name'
}

function takeOne(datum: Datum, step: Step, budget: Budget): Datum | undefined {
  if (step.kind === 'name') {
    if (datum.kind === 'struct') return datum.members.get(step.name)
    if (datum.kind !== 'array') return undefined
    return { kind: 'integer', path: `${datum.path}.length`, value: BigInt(datum.items.length) }
  }
  if (isAtom(datum)) {
    if (step.kind === 'range') return sliceOf(datum, step, budget)
    const end = step.index === -1 ? undefined : step.index + 1
    return sliceOf(datum, { kind: 'range', start: step.index, end }, budget)
  }
  return datum.kind === 'array' && step.kind === 'index' ? datum.items.at(step.index) : undefined
}

/** A range counted from the front, unless it reaches outside. */
function boundsOf(range: Range, length: number): [number, number] | undefined {
  const fromFront = (at: number) => (at < 0 ? length + at : at)
  const start = fromFront(range.start)
  const end = fromFront(range.end ?? length)
  return start >= 0 && start <= end && end <= length ? [start, end] : undefined
}

function sliceOf(atom: Atom, range: Range, budget: Budget): Atom | undefined {
  const bytes = asBytes(atom)
  if (!bytes) return undefined
  if (atom.kind === 'string') budget.text(bytes.length)
  const bounds = boundsOf(range, bytes.length / 2 - 1)
  if (!bounds) return undefined
  const [start, end] = bounds
  budget.text(end - start)
  const offset = atom.slice?.start ?? 0
  const slice = { of: atom.slice?.of ?? atom, start: offset + start, end: offset + end }
  const path = `${atom.path}[${start}:${end}]`
  const value = `0x${bytes.slice(2 + start * 2, 2 + end * 2)}` as const
  if (atom.kind !== 'string') return { kind: 'bytes', path, slice, value }
  const text = bytesToText(hexToBytes(value))
  // A cut through a character leaves bytes that are no text.
  if (text.includes('\ufffd')) return { kind: 'bytes', path, slice, value }
  return { kind: 'string', path, slice, value: text }
}
