import { EventEmitter } from 'node:events'

export const ALICE = '0xf39Fd6e51aad88F6F4ce6aB8827279cffFb92266'
export const BOB = '0x70997970C51812dc3A010C7d01b50e0d17dc79C8'
export const HASH = `0x${'ab'.repeat(32)}`

/** An answer that fails as a wallet does. */
export const failWith =
  (code, message = 'No', data = undefined) =>
  () => {
    throw Object.assign(new Error(message), { code, data })
  }

/** A wallet on chain 1 that answers from `answers`, for behaviour that anvil does not have. */
export function scriptedWallet(answers = {}) {
  const script = { eth_requestAccounts: [ALICE, BOB], eth_chainId: '0x1', ...answers }
  const calls = []
  return Object.assign(new EventEmitter(), {
    script,
    sent: (method) => calls.filter((call) => call.method === method).map((call) => call.params),
    async request({ method, params }) {
      calls.push({ method, params })
      const answer = method in script ? script[method] : failWith(4200)
      return typeof answer === 'function' ? answer(...params) : answer
    },
  })
}
