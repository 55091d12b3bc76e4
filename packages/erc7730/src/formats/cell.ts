import type { Address, Hex } from '@ethwright/primitives/core'
import { asAddress, asInteger, type Datum, rawText } from '../data/datum.js'
import { type Description, type DescriptionWarning, warning } from '../description.js'
import type { Descriptor } from '../descriptor/descriptor.js'
import type { ParamName } from '../descriptor/field.js'
import type { Ask } from '../facts.js'
import type { Row } from '../layout.js'

/** Who calls what, where: ERC-7730's container. Typed data may name no contract or chain. */
export interface Container {
  readonly chainId: bigint | undefined
  readonly to: Address | undefined
  readonly from: Address | undefined
  readonly value: bigint
}

export interface Call extends Container {
  readonly chainId: bigint
  readonly to: Address
  readonly data: Hex
}

/** What a format may use beside its own row. */
export interface Setting {
  readonly descriptor: Descriptor
  readonly container: Container
  readonly ask: Ask
  describeNested(call: Call): Promise<Description | null>
}

/** A formatted value. */
export interface Cell {
  readonly value: string | Description
  readonly warnings?: readonly DescriptionWarning[]
  /** The parameters that it makes known as well, as an amount does its token. */
  readonly shows?: readonly ParamName[]
  /** Whether its format failed, which keeps it out of the sentence. */
  readonly failed?: boolean
}

export function unformatted(datum: Datum, problem: string): Cell {
  const warnings = [warning('unformatted-value', datum.path, `${problem}, so it is shown raw`)]
  return { value: rawText(datum), warnings, failed: true }
}

export function paramOf(row: Row, name: ParamName): Datum | undefined {
  return row.params.get(name)?.[0]
}

export function listsAddress(row: Row, name: ParamName, address: Address): boolean {
  return row.params.get(name)?.some((each) => asAddress(each) === address) ?? false
}

/** The chain that a row's token or call is on, if that is known. */
export function chainIdOf(row: Row, { container }: Setting): bigint | undefined {
  return row.params.has('chainId') ? asInteger(paramOf(row, 'chainId')) : container.chainId
}

/** Whether a row is about the chain that the look-up answers for. */
export function isOwnChain(row: Row, setting: Setting): boolean {
  if (!row.params.has('chainId')) return true
  const chainId = chainIdOf(row, setting)
  return chainId !== undefined && chainId === setting.container.chainId
}

/** Whether whoever wrote the data chose this contract, and so could put in a worthless one with a famous name. */
export function isChosenByData(
  row: Row,
  name: ParamName,
  contract: Address,
  { container }: Setting,
): boolean {
  return contract !== container.to && paramOf(row, name)?.kind !== 'constant'
}
