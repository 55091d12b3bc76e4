import type { Budget } from './budget.js'
import { hiddenFields } from './coverage.js'
import { asAddress, childrenOf, constantAtom, type Datum, isAtom } from './data/datum.js'
import type { Roots } from './data/select.js'
import type { Description, DescriptionField, DescriptionWarning } from './description.js'
import type { Format } from './descriptor/descriptor.js'
import type { Cell, Setting } from './formats/cell.js'
import { formatRow } from './formats/format.js'
import { layOut, type Row } from './layout.js'
import { interpolate } from './sentence.js'

/** Decoded data in the words of one format. It throws `Misfit` if the format does not apply to it. */
export async function render(
  format: Format,
  data: Datum,
  setting: Setting,
  budget: Budget,
): Promise<Description> {
  const roots: Roots = { data, container: await containerOf(setting), budget }
  const lines = layOut(roots, format.fields)
  const rows = lines.filter((line) => 'field' in line)
  for (const { field, datum, params } of rows) {
    budget.text(field.label?.length ?? 0)
    for (const each of [datum, ...params.values()].flat()) budget.text(sizeOf(each))
  }
  const cells = new Map<Row, Cell>(
    await Promise.all(
      rows.map(async (row) => {
        const cell = await formatRow(row, setting)
        if (typeof cell.value === 'string') budget.text(cell.value.length)
        return [row, cell] as const
      }),
    ),
  )

  const fields = lines.map((line): DescriptionField => {
    if ('heading' in line) return { label: line.heading, value: '' }
    return { label: line.field.label ?? line.datum.path, value: (cells.get(line) as Cell).value }
  })
  const shown: Datum[] = []
  const texts = new Map<string, string>()
  const warnings: (readonly DescriptionWarning[])[] = []
  for (const [{ datum, params }, { value, shows = [], failed, ...cell }] of cells) {
    shown.push(datum, ...shows.flatMap((name) => params.get(name) ?? []))
    warnings.push(cell.warnings ?? [])
    if (failed || texts.has(datum.path)) continue
    const text = typeof value === 'string' ? value : (value.interpolatedIntent ?? value.intent)
    texts.set(datum.path, text)
  }
  const { json, owner } = setting.descriptor
  return {
    intent: format.intent,
    interpolatedIntent: format.sentence && interpolate(format.sentence, roots, json, texts),
    owner,
    fields,
    warnings: [...warnings.flat(), ...hiddenFields(data, shown)],
  }
}

/** What paths that begin with `@` lead to. */
async function containerOf({ container, descriptor, ask }: Setting): Promise<Datum> {
  const { chainId, to, from, value } = container
  const isVault = to && descriptor.contract?.standard === 'erc4626'
  const asset = isVault ? asAddress(constantAtom(await ask('vaultAsset', to), '')) : undefined
  const members = new Map<string, Datum>()
  members.set('value', { kind: 'integer', path: '@.value', value })
  if (from) members.set('from', { kind: 'address', path: '@.from', value: from })
  else members.set('from', { kind: 'sender', path: '@.from', value: 'Sender' })
  if (to) members.set('to', { kind: 'address', path: '@.to', value: to })
  if (asset) members.set('asset', { kind: 'address', path: '@.asset', value: asset })
  if (chainId !== undefined) {
    members.set('chainId', { kind: 'integer', path: '@.chainId', value: chainId })
  }
  return { kind: 'struct', path: '@', members }
}

/** About how many characters a value takes, known before any are written. */
function sizeOf(datum: Datum): number {
  if (isAtom(datum)) return datum.path.length + `${datum.value}`.length
  return childrenOf(datum).reduce((sum, child) => sum + sizeOf(child), 1)
}
