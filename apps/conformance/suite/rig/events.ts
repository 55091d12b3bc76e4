import { eventFilter } from '@ethwright/contract'
import { WatchEmitter } from '@ethwright/testkit/contracts/berlin/WatchEmitter'
import { sendTransaction } from '@ethwright/transaction'
import { expect, onTestFinished } from 'vitest'

/** A contract that emits numbered events, and the options that choose them. */
export async function deployEmitter(chain) {
  const signer = await chain.account()
  const emitter = await chain.deploy(signer, WatchEmitter)
  // The nonce is the node's, so that a ping after a reorg does not wait behind orphaned ones.
  const send = async (write) => {
    const nonce = await chain.nonceOf(signer)
    return (await sendTransaction(chain.client, signer, write.with({ nonce }))).wait()
  }
  return {
    address: emitter.address,
    pings: { ...eventFilter(emitter, 'Ping'), fromBlock: await chain.height() },
    ping: (first, count = 1) => send(emitter.write('ping', [first, count])),
    pong: () => send(emitter.write('pong', [0])),
  }
}

export const numberOf = ({ args }) => Number(args.value)
export const range = (count, first = 0) => Array.from({ length: count }, (_, i) => first + i)

/**
 * Applies a stream's updates as a consumer would, to `held`. Only the newest item may be removed.
 * `reaches` waits until it holds just what is given.
 */
export function follow(stream, keyOf, held = []) {
  const iterator = stream[Symbol.asyncIterator]()
  const view = { held, removed: [], cursor: undefined, error: undefined }
  async function consume() {
    for await (const update of { [Symbol.asyncIterator]: () => iterator }) {
      for (const key of update.removed.map(keyOf)) {
        expect(held.pop()).toBe(key)
        view.removed.push(key)
      }
      held.push(...update.added.map(keyOf))
      view.cursor = JSON.parse(JSON.stringify(update.cursor))
    }
  }
  const done = consume().catch((error) => {
    view.error = error
  })
  view.stop = () => iterator.return().then(() => done)
  view.reaches = (keys) => expect.poll(() => view.error ?? held).toEqual(keys)
  onTestFinished(view.stop)
  return view
}
