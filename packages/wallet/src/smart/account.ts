import {
  hashTypedData,
  parseTypedData,
  type TypedData,
  type TypedDataOptions,
} from '@ethwright/eip712'
import {
  type Address,
  abortable,
  type BytesLike,
  bytesToHex,
  EthwrightError,
  type Hex,
  hashMessage,
  isError,
  messageToBytes,
  type SignalOptions,
  throwIfAborted,
  toAddress,
  toHex,
} from '@ethwright/primitives'
import { type Client, call, findRevert, getChainId, getCode } from '@ethwright/rpc-core'
import { explainSignature, wrapErc6492Signature } from '@ethwright/verify'
import { checkOptions, invalidArgument, refuseForeign } from '../errors.js'
import type { RemoteSigner } from '../remote/signer.js'

/** Whoever signs for a smart account: a key, a wallet or another smart account. */
export interface AccountOwner {
  readonly address: Address
  signTypedData(typedData: TypedData, options?: TypedDataOptions & SignalOptions): Promise<Hex>
}

/** A signer whose signatures pass its account's `isValidSignature` (ERC-1271). */
export interface SmartAccountSigner extends Omit<RemoteSigner, 'sendTransaction' | 'getReceipt'> {
  /** A client on the one chain where its signatures pass. */
  readonly client: Client
}

/** What every kind of smart account is described by. */
export interface SmartAccountOptions {
  readonly client: Client
  readonly address: string
  /** The call that deploys it. While it has no code, signatures carry this (ERC-6492). */
  readonly deployment?: { readonly factory: string; readonly factoryData: BytesLike } | undefined
}

/** A private copy of what is to be signed. `hash` is what a verifier will ask the account about. */
export type Subject = { readonly hash: Hex; readonly signal: AbortSignal | undefined } & (
  | { readonly raw: Hex }
  | { readonly typedData: TypedData; readonly options: TypedDataOptions & SignalOptions }
)

/** An account as it is at the time of one signature. */
export interface AccountState {
  readonly client: Client
  readonly address: Address
  readonly chainId: number
  readonly isDeployed: boolean
}

/** A signer that copies its argument at once, since the node is asked before anything is signed. */
export function signerOf(
  address: Address,
  client: Client,
  sign: (subject: Subject, client: Client) => Promise<Hex>,
): SmartAccountSigner {
  function start(subject: Subject) {
    const { signal } = subject
    throwIfAborted(signal)
    const bound: Client = {
      ...client,
      send: (request) => client.send(request, { signal }),
      batch: (requests) => client.batch(requests, { signal }),
    }
    // An owner may take no notice of the signal.
    return abortable(sign(subject, bound), signal)
  }

  return {
    address,
    client,
    async signMessage(message, options = {}) {
      checkOptions(options, ['signal'])
      const raw = bytesToHex(messageToBytes(message))
      return start({ raw, hash: hashMessage({ raw }), signal: options.signal })
    },
    async signTypedData(input, { compat, signal } = {}) {
      const options = { compat, signal }
      const typedData = parseTypedData(input, options)
      return start({ typedData, options, hash: hashTypedData(typedData, options), signal })
    },
  }
}

/** Nothing is remembered between signatures: accounts get deployed, and owners change. */
export function contractSigner(
  { client, deployment, ...options }: SmartAccountOptions,
  sign: (account: AccountState, subject: Subject) => Promise<Hex>,
): SmartAccountSigner {
  checkClient(client)
  const address = toAddress(options.address)
  const wrapper = deployment && {
    factory: toAddress(deployment.factory, 'deployment.factory'),
    factoryData: toHex(deployment.factoryData, 'deployment.factoryData'),
  }
  return signerOf(address, client, async (subject, client) => {
    const [chainId, code] = await client.batch([getChainId(), getCode(address)])
    checkNodeChain(client, chainId)
    const isDeployed = code !== '0x'
    if (!isDeployed && !wrapper) {
      const message = `There is no account at ${address} on chain ${chainId}; if it is not yet deployed, pass its deployment`
      throw new EthwrightError('wallet.no-code', message, { address })
    }
    const signature = await sign({ client, address, chainId, isDeployed }, subject)
    const whole =
      isDeployed || !wrapper ? signature : wrapErc6492Signature({ ...wrapper, signature })
    return ifAccepted(client, address, subject.hash, whole)
  })
}

export function checkNodeChain({ chain }: Client, actual: number): void {
  if (!chain || chain.id === actual) return
  const message = `The account is on chain ${chain.id}, but the node serves chain ${actual}`
  throw new EthwrightError('rpc.chain-mismatch', message, { expected: chain.id, actual })
}

/** A signature that fails here would otherwise fail later, somewhere that gives no reason. */
export async function ifAccepted(client: Client, address: Address, hash: Hex, signature: Hex) {
  const verdict = await explainSignature({ client, address, hash, signature })
  if (verdict.valid) return signature
  const message = `The account would not accept the signature; is the signer its owner? ${verdict.message}`
  throw new EthwrightError('wallet.signature-refused', message, { address, reason: verdict.reason })
}

/** Calls a function that an account of this `kind` must have. */
export async function readAccount<Result>(
  { client, address }: Pick<AccountState, 'client' | 'address'>,
  kind: string,
  view: { readonly selector: Hex; decodeResult(data: Hex): Result },
): Promise<Result> {
  try {
    return view.decodeResult(await client.send(call({ to: address, data: view.selector })))
  } catch (cause) {
    if (!findRevert(cause) && !(isError(cause) && cause.code.startsWith('abi.'))) throw cause
    const message = `The contract at ${address} does not answer as ${kind} does`
    throw new EthwrightError('wallet.wrong-account-type', message, { address }, cause)
  }
}

export function checkClient(client: Client): void {
  if (typeof client?.send !== 'function') throw invalidArgument('client', 'expected a client')
}

/** The signer's address. */
export function checkSigner(signer: AccountOwner, path: string): Address {
  // An owner only signs typed data, which a local account of viem's takes as ours do.
  if (Object(signer).type !== 'local') refuseForeign(signer, path)
  if (typeof signer?.signTypedData === 'function')
    return toAddress(signer.address, `${path}.address`)
  throw invalidArgument(path, 'expected a signer with signTypedData; is it awaited?')
}
