import {
  abiFunction,
  encodePacked,
  encodeParameters,
  parseAbi,
  parseAbiParameters,
} from '@ethwright/abi'
import { hashTypedData } from '@ethwright/eip712'
import { type Hex, toAddress } from '@ethwright/primitives'
import { type Client, call } from '@ethwright/rpc-core'
import {
  type AccountOwner,
  type Erc7739SignerOptions,
  erc7739Signer,
  type SmartAccountSigner,
} from '@ethwright/wallet'
import { p256 } from '@noble/curves/nist.js'
import { type EntryPoint, toEntryPoint } from '../entry-point/entry-point.js'
import { checkClient, checkKeys } from '../input.js'
import { type Passkey, type PasskeyOptions, toPasskey } from '../passkey/passkey.js'
import { encodePasskeySignature, signWithPasskey, stubPasskeySignature } from '../passkey/sign.js'
import { type Call, refuseZeroTarget, type SmartAccount } from './account.js'
import { askFactory } from './contracts.js'

/** Options of {@link passkeyAccount}. */
export interface PasskeyAccountOptions extends PasskeyOptions {
  readonly client: Client
  readonly passkey: Passkey
  /** Has `createAccount(bytes32 x, bytes32 y)`, and `getAddress` with the same parameters. */
  readonly factory: string
  /** Version 0.7 or later. */
  readonly entryPoint: EntryPoint
  /** The account's EIP-712 domain, which is needed to sign messages before it is deployed. */
  readonly domain?: Erc7739SignerOptions['domain']
}

const abi = /* @__PURE__ */ parseAbi([
  'function createAccount(bytes32 x, bytes32 y) returns (address)',
  'function getAddress(bytes32 x, bytes32 y) view returns (address)',
  'function execute(bytes32 mode, bytes executionData)',
])

/** ERC-7821's mode for a batch that reverts as a whole. */
const BATCH = '0x0100000000000000000000000000000000000000000000000000000000000000'

/** A stub has the wrong challenge, so its validation ends before the curve, which costs this. */
const CURVE_GAS = { precompiled: 30_000, inSolidity: 450_000 }

/**
 * An account that a passkey owns, built of OpenZeppelin's `Account`, `SignerWebAuthn` and
 * `ERC7821`. With its `ERC7739` too, it signs messages.
 *
 * @example
 * const account = await passkeyAccount({ client, passkey, factory, entryPoint })
 */
export async function passkeyAccount(
  options: PasskeyAccountOptions,
): Promise<SmartAccount & SmartAccountSigner> {
  const known = ['client', 'passkey', 'factory', 'entryPoint', 'domain', 'credentials', 'signal']
  checkKeys(options, known, 'options')
  const { domain, credentials } = options
  const client = checkClient(options.client, 'client')
  const entryPoint = toEntryPoint(options.entryPoint, ['0.7', '0.8', '0.9'])
  const factory = toAddress(options.factory, 'factory')
  const passkey = toPasskey(options.passkey)
  const point = [passkey.publicKey.slice(0, 66) as Hex, `0x${passkey.publicKey.slice(66)}`] as const

  const getAddress = abiFunction(abi, 'getAddress')
  const question = { kind: 'a passkey factory', to: factory, data: getAddress.encodeCall(point) }
  const address = await askFactory(client, question, getAddress.decodeResult, options.signal)
  const isPrecompiled = await hasP256Precompile(client, options.signal)
  const deployment = { factory, factoryData: abiFunction(abi, 'createAccount').encodeCall(point) }

  const sign = async (hash: Hex, signal: AbortSignal | undefined) =>
    encodePasskeySignature(await signWithPasskey(passkey, hash, { credentials, signal }))
  const owner: AccountOwner = {
    address,
    signTypedData: (typedData, { compat, signal } = {}) =>
      sign(hashTypedData(typedData, { compat }), signal),
  }
  return {
    ...erc7739Signer({ client, address, owner, ...(domain && { domain, deployment }) }),
    entryPoint,
    deployment,
    stubSignature: encodePasskeySignature(stubPasskeySignature()),
    extraVerificationGas: isPrecompiled ? CURVE_GAS.precompiled : CURVE_GAS.inSolidity,
    encodeCalls,
    signUserOperation: (_, { hash, signal }) => sign(hash, signal),
  }
}

function encodeCalls(calls: readonly Call[]): Hex {
  refuseZeroTarget(calls)
  const batch = encodeParameters(parseAbiParameters('(address to, uint256 value, bytes data)[]'), [
    calls,
  ])
  return abiFunction(abi, 'execute').encodeCall([BATCH, batch])
}

/** RIP-7212's and EIP-7951's. It answers a valid signature with 1, and without it there is no answer. */
const P256_VERIFY = '0x0000000000000000000000000000000000000100'

async function hasP256Precompile(client: Client, signal: AbortSignal | undefined) {
  const hash = new Uint8Array(32).fill(1)
  const { secretKey } = p256.keygen()
  const signature = p256.sign(hash, secretKey, { prehash: false })
  const point = p256.getPublicKey(secretKey, false).subarray(1)
  const data = encodePacked(['bytes32', 'bytes', 'bytes'], [hash, signature, point])
  return (await client.send(call({ to: P256_VERIFY, data }), { signal })) !== '0x'
}
