import { constantAtom, type Datum, equals } from './data/datum.js'
import { type Roots, type Selected, select, selectBeside, selectItems } from './data/select.js'
import { entryFor } from './data/table.js'
import type { Field, Group, ParamName, Source } from './descriptor/field.js'
import { Misfit } from './errors.js'

/** A value to show, with the values of its format's parameters. */
export interface Row {
  readonly field: Field
  readonly datum: Datum
  /** A parameter whose path leads nowhere has no values. One that was not given has no entry. */
  readonly params: ReadonlyMap<ParamName, readonly Datum[]>
}

export type Line = Row | { readonly heading: string }

/** The lines for one value of a field or group, and whether it is an item of an array. */
interface Block {
  readonly lines: readonly Line[]
  readonly isItem: boolean
}

/** Which values are shown, and in what order. It throws `Misfit` if the descriptor does not apply. */
export function layOut(roots: Roots, fields: readonly (Field | Group)[]): Line[] {
  const top: Group = { path: undefined, label: undefined, bundled: false, fields }
  return linesOfGroup(roots, { datum: roots.data, turns: [] }, top)
}

function linesOfGroup(roots: Roots, scope: Selected, group: Group): Line[] {
  roots.budget.step(group.fields.length + 1)
  roots.budget.text(group.label?.length ?? 0)
  const columns = group.fields.map((entry) =>
    'fields' in entry ? blocksOfGroup(roots, scope, entry) : blocksOfField(roots, scope, entry),
  )
  const blocks = group.bundled ? bundle(columns) : columns.flat()
  return blocks.flatMap((block) => block.lines)
}

/** The first item of every array, then the second of every array, and so on. */
function bundle(columns: readonly Block[][]): Block[] {
  const arrays = columns.filter((blocks) => blocks.every((block) => block.isItem))
  const length = arrays[0]?.length ?? 0
  if (arrays.some((blocks) => blocks.length !== length)) throw new Misfit()
  const bundled = columns.flatMap((blocks) => blocks.slice(0, 1))
  for (let i = 1; i < length; i++) bundled.push(...arrays.map((blocks) => blocks[i] as Block))
  return bundled
}

function blocksOfGroup(roots: Roots, outer: Selected, group: Group): Block[] {
  const scopes = group.path ? select(roots, outer, group.path) : [outer]
  return scopes.map((scope, i) => {
    const heading = group.label && i === 0 ? [{ heading: group.label }] : []
    const lines = [...heading, ...linesOfGroup(roots, scope, group)]
    return { lines, isItem: scope.turns.length > outer.turns.length }
  })
}

function blocksOfField(roots: Roots, scope: Selected, field: Field): Block[] {
  const { source, visibility, separator } = field
  const values =
    source.from === 'path'
      ? selectItems(roots, scope, source.path)
      : valuesOf(roots, scope, scope, source).map((datum) => ({ datum, turns: scope.turns }))
  roots.budget.step(values.length)
  // A rule about a value that is not there has not been met.
  if (visibility.rule === 'mustMatch' && !values.length) throw new Misfit()

  const isRelative = source.from !== 'path' || source.path.root === 'group'
  return values.map((value, i) => {
    const isItem = value.turns.length > (isRelative ? scope.turns.length : 0)
    if (!isVisible(field, value.datum)) return { lines: [], isItem }
    const params = new Map<ParamName, readonly Datum[]>()
    for (const [name, param] of field.params) params.set(name, valuesOf(roots, scope, value, param))
    if (separator) roots.budget.text(separator.length)
    const heading =
      separator && isItem ? [{ heading: separator.replaceAll('{index}', `${i}`) }] : []
    return { lines: [...heading, { field, datum: value.datum, params }], isItem }
  })
}

function isVisible({ visibility }: Field, datum: Datum): boolean {
  if (visibility.rule === 'always') return true
  const isListed = visibility.values.some((constant) => equals(datum, constant))
  if (visibility.rule === 'mustMatch' && !isListed) throw new Misfit()
  return !isListed
}

function valuesOf(
  roots: Roots,
  scope: Selected,
  value: Selected,
  source: Source,
): readonly Datum[] {
  if (source.from === 'constants') return source.values
  const datum = selectBeside(roots, scope, value, source.from === 'map' ? source.key : source.path)
  if (source.from === 'path') return datum ? [datum] : []
  const constant = datum && constantAtom(entryFor(source.values, datum), 'constant')
  if (!constant) throw new Misfit()
  return [constant]
}
