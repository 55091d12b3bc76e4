import { EthwrightError, toAddress, toUint } from '@ethwright/primitives'
import { type Client, getChainId } from '@ethwright/rpc-core'
import type { TransactionSource } from '@ethwright/transaction'
import { readRhythm, resolveChainId } from '@ethwright/transaction/internal'
import type { SmartAccount } from '../accounts/account.js'
import { toEntryPoint } from '../entry-point/entry-point.js'
import { freshNonce } from '../entry-point/nonce.js'
import { checkClient, invalidArgument } from '../input.js'
import { readCalls, resolveCalls } from './calls.js'
import { awaitSetup, nextNonce } from './earlier.js'
import { launch, type NonceSource } from './launch.js'
import { readSendOptions, type SendUserOperationOptions } from './options.js'
import { callDataOf, type Sender } from './order.js'
import { type PendingUserOperation, pendingOf, requireUnused } from './pending.js'
import { inTurn } from './turn.js'

/**
 * Has a smart account make the calls in one operation, all or none. It deploys the account if need
 * be. Any number may run at once. Unless it throws `erc4337.outcome-unknown`, an error means that
 * the operation was not sent.
 *
 * @example
 * const pending = await sendUserOperation(client, account, [{ to, value }], { bundler })
 * const receipt = await pending.wait()
 */
export async function sendUserOperation(
  client: Client,
  account: SmartAccount,
  calls: readonly TransactionSource[],
  options: SendUserOperationOptions,
): Promise<PendingUserOperation> {
  checkClient(client, 'client')
  if (typeof account?.signUserOperation !== 'function') {
    throw invalidArgument('account', 'expected one such as simpleAccount gives; is it awaited?')
  }
  const sender = toAddress(account.address, 'account.address')
  const entryPoint = toEntryPoint(account.entryPoint)
  const asked = readCalls(calls, sender)
  const { nonce: named, nonceKey = keyOfAccount(account), ...terms } = readSendOptions(options)
  const { signal } = options

  async function send() {
    const chainId = await resolveChainId(client, undefined, signal)
    await checkBundlerChain(terms.bundler, chainId, signal)
    const rhythm = await readRhythm(client, chainId, signal)
    const on = { client, account, sender, entryPoint, chainId, rhythm }
    const { nonce, source } = await takeNonce(on, { named, nonceKey }, signal)
    const calls = await resolveCalls(client, asked, on, signal)
    const callData = callDataOf(account, calls)
    const order = { ...on, ...terms, nonce, calls, callData, isCancellation: false }
    const flight = await launch(order, source, signal)
    return pendingOf(order, flight, flight.current)
  }
  // One at a time: only one may deploy the account, and a browser shows one passkey prompt.
  return inTurn(client, sender, send, signal)
}

function keyOfAccount({ nonceKey }: SmartAccount): bigint | undefined {
  return nonceKey === undefined ? undefined : toUint(nonceKey, 'account.nonceKey', 192)
}

async function takeNonce(
  on: Sender,
  {
    named,
    nonceKey,
  }: { readonly named: bigint | undefined; readonly nonceKey: bigint | undefined },
  signal: AbortSignal | undefined,
): Promise<{ readonly nonce: bigint; readonly source: NonceSource }> {
  // This may be meant to replace the very operation that others wait for.
  if (named !== undefined) {
    await requireUnused({ ...on, nonce: named }, signal)
    return { nonce: named, source: 'named' }
  }
  await awaitSetup(on, signal)
  if (nonceKey === undefined) return { nonce: freshNonce(), source: 'drawn' }
  return { nonce: await nextNonce(on, nonceKey, signal), source: 'counted' }
}

const checked = /* @__PURE__ */ new WeakMap<Client, number>()

async function checkBundlerChain(
  bundler: Client,
  expected: number,
  signal: AbortSignal | undefined,
) {
  if (checked.get(bundler) === expected) return
  const actual = await bundler.send(getChainId(), { signal })
  checked.set(bundler, actual)
  if (actual === expected) return
  const message = `The node is on chain ${expected}, but the bundler is on chain ${actual}`
  throw new EthwrightError('rpc.chain-mismatch', message, { expected, actual })
}
