import { decodeParameters, encodeParameters } from '@ethwright/abi'
import { type Hex, isError, type SignalOptions, zeroAddress } from '@ethwright/primitives'
import { type BlockId, type Client, call, findRevert, getCode } from '@ethwright/rpc-core'
import { isAccepted } from './judge.js'
import { probeBytecode } from './probe-bytecode.js'
import { calldataOf, type Observation, type Question } from './question.js'

/** Where a question is asked. */
export interface Source extends SignalOptions {
  readonly client: Pick<Client, 'send'>
  readonly block: BlockId | undefined
}

/** @limit Part of a contract's answer to `isValidSignature` that is kept, in bytes. */
const MAX_ANSWER = 512

/** What the chain says to a question. It throws if the node gave no answer. */
export async function observe(question: Question, source: Source): Promise<Observation> {
  try {
    return await probe(question, source)
  } catch (error) {
    // Some nodes refuse a call with no `to`, and all refuse one of more than 48 KiB (EIP-3860).
    const isRefusal =
      isError(error, 'rpc.node-error') || (isError(error) && /^abi\./.test(error.code))
    if (!isRefusal) throw error
    const observation = await askDirectly(question, source)
    // A node that returns nothing to the probe may do so to any call.
    const isMute =
      !isError(error, 'rpc.node-error') && observation.success && observation.answer === '0x'
    if (isMute) throw error
    // Until its factory has been tried, a no to a wrapped signature settles nothing.
    if (question.wrapper && !isAccepted(question, observation)) throw error
    return observation
  }
}

/** One call, so the code and the answer come from one node and one block. */
async function probe(question: Question, { client, block, signal }: Source): Promise<Observation> {
  const { address, wrapper } = question
  const args = encodeParameters(
    ['address', 'bytes', 'address', 'bytes'],
    [address, calldataOf(question), wrapper?.factory ?? zeroAddress, wrapper?.factoryData ?? '0x'],
  )
  const report = await client.send(call({ data: `${probeBytecode}${args.slice(2)}` }, block), {
    signal,
  })
  const [code, prepared, success, answer] = decodeParameters(
    ['bytes', 'bool', 'bool', 'bytes'],
    report,
  )
  return { code, prepared, success, answer }
}

async function askDirectly(
  question: Question,
  { client, block, signal }: Source,
): Promise<Observation> {
  const code = await client.send(getCode(question.address, block), { signal })
  const ended = (success: boolean, data: Hex) => ({
    code,
    prepared: false,
    success,
    answer: data.slice(0, 2 + MAX_ANSWER * 2) as Hex,
  })
  if (code === '0x') return ended(false, '0x')
  const request = call({ to: question.address, data: calldataOf(question) }, block)
  try {
    return ended(true, await client.send(request, { signal }))
  } catch (error) {
    const revert = findRevert(error)
    if (!revert) throw error
    return ended(false, revert.revertData ?? '0x')
  }
}
