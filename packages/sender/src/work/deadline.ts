import { abortable, EthwrightError } from '@ethwright/primitives'
import { timerDelay } from '@ethwright/primitives/internal'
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
    timer = setTimeout(expire, timerDelay(callbackTimeout))
  })
  try {
    return await abortable(Promise.race([result, late]), signal)
  } finally {
    clearTimeout(timer)
  }
}
