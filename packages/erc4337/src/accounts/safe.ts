import {
  type Address,
  type Integer,
  type SignalOptions,
  serializeSignature,
  throwIfAborted,
  toAddress,
  toUint,
  zeroAddress,
} from '@ethwright/primitives'
import type { Client } from '@ethwright/rpc-core'
import { type AccountOwner, type SmartAccountSigner, safeSigner } from '@ethwright/wallet'
import { type EntryPoint, toEntryPoint } from '../entry-point/entry-point.js'
import { checkClient, checkKeys, invalidArgument } from '../input.js'
import { checkOwner, type SmartAccount, STUB_KEY_SIGNATURE } from './account.js'
import { requireCode } from './contracts.js'
import { planSafe } from './safe-deployment.js'
import { ALWAYS_VALID, encodeSafeCalls, safeOperationTypedData } from './safe-operation.js'

/** Options of {@link safeAccount}. */
export interface SafeAccountOptions extends SignalOptions {
  readonly client: Client
  /** Keys that sign, and the addresses of owners that do not. A new Safe's address depends on their order. */
  readonly owners: readonly (AccountOwner | string)[]
  /** How many owners must sign. The first so many signers are asked. */
  readonly threshold: Integer
  /** Version 0.7. */
  readonly entryPoint: EntryPoint
  /** Version 0.3 of `Safe4337Module`. */
  readonly module: string
  /** `MultiSendCallOnly` or `MultiSend`, which batches run as the Safe itself. */
  readonly multiSend: string
  /** For a Safe that exists, and has the module enabled and as its fallback handler. */
  readonly address?: string | undefined
  /** For a new Safe: `SafeProxyFactory`, `Safe` or `SafeL2`, and `SafeModuleSetup`. */
  readonly setup?:
    | {
        readonly factory: string
        readonly singleton: string
        readonly moduleSetup: string
        /** Tells apart the Safes of the same owners. The default is 0. */
        readonly salt?: Integer | undefined
      }
    | undefined
}

/** A Safe stops at a stub's first signature. Each real one costs a recovery and a cold read. */
const GAS_PER_SIGNATURE = 10_000

/**
 * A Safe with its 4337 module.
 *
 * @example
 * const setup = { factory, singleton, moduleSetup }
 * await safeAccount({ client, owners: [alice, bob], threshold: 2, entryPoint, module, multiSend, setup })
 */
export async function safeAccount(
  options: SafeAccountOptions,
): Promise<SmartAccount & SmartAccountSigner> {
  const known = 'client owners threshold entryPoint module multiSend address setup signal'
  checkKeys(options, known.split(' '), 'options')
  const client = checkClient(options.client, 'client')
  const entryPoint = toEntryPoint(options.entryPoint, ['0.7'])
  const module = toAddress(options.module, 'module')
  const multiSend = toAddress(options.multiSend, 'multiSend')
  const { owners, threshold, signers } = readOwners(options)
  const place = readPlace(options)

  await requireCode(client, { module, multiSend }, options.signal)
  const { address, deployment } =
    typeof place === 'string'
      ? { address: place, deployment: undefined }
      : await planSafe(client, { ...place, owners, threshold, module }, options.signal)
  return {
    ...safeSigner({ client, address, owners: signers, deployment }),
    entryPoint,
    deployment,
    stubSignature: `${ALWAYS_VALID}${STUB_KEY_SIGNATURE.slice(2).repeat(threshold)}`,
    extraVerificationGas: GAS_PER_SIGNATURE * threshold,
    encodeCalls: (calls) => encodeSafeCalls(calls, multiSend),
    async signUserOperation(operation, { chainId, signal }) {
      const domain = { chainId, module, entryPoint: entryPoint.address }
      const parts: { owner: Address; signature: string }[] = []
      // One at a time, so that a refusal spares the later owners a prompt.
      for (const signer of signers) {
        throwIfAborted(signal)
        const given = await signer.signTypedData(safeOperationTypedData(operation, domain), {
          signal,
        })
        parts.push({ owner: toAddress(signer.address), signature: serializeSignature(given) })
      }
      // A Safe wants them in order of address.
      parts.sort((a, b) => (a.owner < b.owner ? -1 : 1))
      return `${ALWAYS_VALID}${parts.map(({ signature }) => signature.slice(2)).join('')}`
    },
  }
}

/** A Safe's list of owners starts and ends with this, so it can be no owner. */
const SENTINEL = '0x0000000000000000000000000000000000000001'

function readOwners({ owners: given, threshold: wanted }: SafeAccountOptions) {
  if (!Array.isArray(given)) throw invalidArgument('owners', 'expected a list')
  const owners = Array.from(given, (owner, index) =>
    typeof owner === 'string'
      ? toAddress(owner, `owners[${index}]`)
      : checkOwner(owner, 'signTypedData', `owners[${index}]`),
  )
  // Such a Safe would have an address, and could never be deployed.
  const unfit = owners.findIndex(
    (owner, index) => owner === zeroAddress || owner === SENTINEL || owners.indexOf(owner) < index,
  )
  if (unfit >= 0) throw invalidArgument(`owners[${unfit}]`, 'is repeated, or can own no Safe')

  const signers: AccountOwner[] = given.filter((owner) => typeof owner !== 'string')
  const threshold = Number(toUint(wanted, 'threshold'))
  if (threshold < 1 || threshold > signers.length) {
    const problem = `expected at least 1, and at most the ${signers.length} signers among the owners`
    throw invalidArgument('threshold', problem)
  }
  return { owners, threshold, signers: signers.slice(0, threshold) }
}

/** The address of a Safe that exists, or the setup of a new one. */
function readPlace({ address, setup }: SafeAccountOptions) {
  if (address !== undefined && setup === undefined) return toAddress(address)
  if (address !== undefined || setup === undefined) {
    throw invalidArgument('options', "give either an existing Safe's address or a new one's setup")
  }
  checkKeys(setup, ['factory', 'singleton', 'moduleSetup', 'salt'], 'setup')
  return {
    factory: toAddress(setup.factory, 'setup.factory'),
    singleton: toAddress(setup.singleton, 'setup.singleton'),
    moduleSetup: toAddress(setup.moduleSetup, 'setup.moduleSetup'),
    salt: toUint(setup.salt ?? 0n, 'setup.salt'),
  }
}
