import { abortable, EthwrightError } from '@ethwright/primitives'
import type { Context } from './context.js'

/** The result of the user's code. A poll waits for it, so one that never came would stop every job. */
export async function inTime<Result>(
  { callbackTimeout, signal }: Context,
  callback: 'signer' | 'check',
  result: Result | Promise<Result>,
): Promise<Result> {
  let timer: ReturnType<typeof setTimeout> | undefined
  const late = new Promise<never>((_, reject) => {
    const message = `The ${callback} gave no answer within callbackTimeout (${callbackTimeout} ms)`
    const expire = () =>
      reject(new EthwrightError('sender.callback-timeout', message, { callback }))
    // A longer delay overflows the timer, which then fires at once.
    timer = setTimeout(expire, Math.min(callbackTimeout, 0x7fffffff))
  })
  try {
    return await abortable(Promise.race([result, late]), signal)
  } finally {
    clearTimeout(timer)
  }
}
