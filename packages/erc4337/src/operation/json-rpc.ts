import { decodeQuantity, toQuantity } from '@ethwright/rpc-core'
import type { SignedAuthorization } from '@ethwright/transaction'
import type { EntryPointVersion } from '../entry-point/entry-point.js'
import { invalidArgument } from '../input.js'
import { decodeAddressAndData, decodeObject, type Fields } from '../requests/reply.js'
import {
  isQuantityField,
  toDraft,
  toOperation,
  type UserOperation,
  type UserOperationDraft,
} from './operation.js'
import { initCodeOf, paymasterAndDataOf } from './pack.js'

/** An operation as JSON-RPC writes it for this EntryPoint. That is also a form in which to store it. */
export function userOperationToRpc(
  operation: UserOperationDraft,
  version: EntryPointVersion,
): Record<string, unknown> {
  const draft = toDraft(operation, version)
  const { factory, factoryData = '0x', paymaster, paymasterData = '0x', ...rest } = draft
  const { authorization, ...plain } = rest
  const written = Object.entries(plain).map(([name, value]) => [
    name,
    typeof value === 'bigint' ? toQuantity(value) : value,
  ])
  const entities =
    version === '0.6'
      ? { initCode: initCodeOf(draft), paymasterAndData: paymasterAndDataOf(draft, version) }
      : { ...(factory && { factory, factoryData }), ...(paymaster && { paymaster, paymasterData }) }
  return {
    ...Object.fromEntries(written),
    ...entities,
    ...(authorization && { eip7702Auth: writeAuthorization(authorization) }),
  }
}

/** An operation from its JSON-RPC form. A field that it does not know is refused. */
export function userOperationFromRpc(json: unknown, version: EntryPointVersion): UserOperation {
  const { eip7702Auth, ...raw } = decodeObject(json, 'operation')
  const fields = Object.entries(version === '0.6' ? splitEntities(raw) : withoutEmptyEntities(raw))
  const read = fields.map(([name, value]) => [
    name,
    isQuantityField(name) ? decodeQuantity(value, name) : value,
  ])
  if (eip7702Auth !== undefined) read.push(['authorization', readAuthorization(eip7702Auth)])
  return toOperation(Object.fromEntries(read), version)
}

function splitEntities({ initCode, paymasterAndData, ...rest }: Fields): Fields {
  const later = Object.keys(rest).find((name) => /^(factory|paymaster)/.test(name))
  if (later) throw invalidArgument('version', 'the operation is of EntryPoint 0.7 or later')
  const [factory, factoryData] = decodeAddressAndData(initCode, 'initCode')
  const [paymaster, paymasterData] = decodeAddressAndData(paymasterAndData, 'paymasterAndData')
  return { ...rest, factory, factoryData, paymaster, paymasterData }
}

/** Some bundlers write an absent factory or paymaster as empty data and zeros. */
function withoutEmptyEntities(raw: Fields): Fields {
  const isFiller = ([name, value]: [string, unknown]) => {
    const entity = /^(factory|paymaster)/.exec(name)?.[0]
    if (!entity || (raw[entity] ?? '0x') !== '0x') return false
    return value === '0x' || value === '0x0'
  }
  return Object.fromEntries(Object.entries(raw).filter((entry) => !isFiller(entry)))
}

function writeAuthorization({ chainId, address, nonce, signature }: SignedAuthorization) {
  const { r, s, yParity } = signature
  return {
    chainId: toQuantity(chainId),
    address,
    nonce: toQuantity(nonce),
    yParity: toQuantity(yParity),
    r,
    s,
  }
}

function readAuthorization(json: unknown) {
  const raw = decodeObject(json, 'eip7702Auth')
  const quantity = (name: string) => decodeQuantity(raw[name], `eip7702Auth.${name}`)
  const signature = { r: raw.r, s: raw.s, yParity: quantity('yParity') }
  return { chainId: quantity('chainId'), address: raw.address, nonce: quantity('nonce'), signature }
}
