import { checksumAddress } from '@ethwright/primitives'
import { recoverSender, resolveTransaction } from '@ethwright/transaction'
import { readResolved, replacementOf } from '@ethwright/transaction/internal'
import { type AccountOptions, openSigner } from '../account.js'
import { type NodeOptions, withNode } from '../connect.js'
import { Failure } from '../failure.js'
import { type AbiOptions, readAbi } from '../input/abi.js'
import { type FeeOptions, readFees } from '../input/fees.js'
import { parseHash } from '../input/file.js'
import { withKnownItems } from '../input/known-abi.js'
import { readWaiting, type WaitingOptions } from '../input/waiting.js'
import { note } from '../output/print.js'
import { confirm } from '../terminal.js'
import { deliver } from './deliver.js'
import { readRegistry } from './description.js'
import { findTransaction } from './look-up.js'
import { reviewTransaction } from './review.js'

interface Options extends NodeOptions, AbiOptions, AccountOptions, FeeOptions, WaitingOptions {
  readonly yes?: boolean
  readonly wait: boolean
}

/** `ethwright speed-up HASH` and `ethwright cancel HASH` */
export async function replace(
  text: string,
  purpose: 'speed-up' | 'cancel',
  options: Options,
): Promise<void> {
  const hash = parseHash(text)
  const abi = withKnownItems(await readAbi(options))
  const { maxTotalFee, ...fees } = readFees(options)
  const waiting = options.wait ? readWaiting(options) : undefined

  await withNode(options, async (client, chainId) => {
    const { transaction: found, receipt } = await findTransaction(client, hash, chainId)
    const block = receipt?.blockNumber ?? found.blockNumber
    if (block !== null)
      throw new Failure(`${hash} is already in block ${block}; nothing was signed`)
    if (found.type === 'eip4844') {
      throw new Failure(
        'A blob transaction is replaced only with its blobs, which no node gives out',
      )
    }
    // The fields come from the node. Only their signature shows that this key asked for them.
    const signed = readResolved(found)
    const original = { ...signed, from: recoverSender(signed) }
    const signer = await openSigner(options)
    if (original.from !== signer.address) {
      const [sender, own] = [original.from, signer.address].map((each) => checksumAddress(each))
      throw new Failure(`${hash} was signed by ${sender}, but the key is that of ${own}`)
    }

    const cancels = purpose === 'cancel'
    const copy = await replacementOf(client, original, { cancels, fees })
    const transaction = await resolveTransaction(client, { chainId, ...copy }, { maxTotalFee })
    note(cancels ? `This empty transfer races ${hash} for its nonce` : `This replaces ${hash}`)
    note(await reviewTransaction(client, transaction, abi, await readRegistry({})))
    await confirm('Sign and send this?', options)
    await deliver({ client, signer, transaction, abi, isNonceGiven: true, waiting }, options)
  })
}
