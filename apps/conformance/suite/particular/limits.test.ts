import { parseGwei } from '@ethwright/primitives'
import { expect } from 'vitest'
import { it } from '../rig/index.js'

const TYPED_DATA = {
  domain: { name: 'Suite' },
  types: {
    EIP712Domain: [{ name: 'name', type: 'string' }],
    Note: [{ name: 'text', type: 'string' }],
  },
  primaryType: 'Note',
  message: { text: 'hello' },
}

async function replacesNonceZero({ rpc, ...chain }) {
  const signer = await chain.newAccount()
  const chainId = Number(await rpc('eth_chainId'))
  await chain.hold()
  for (const gasPrice of [parseGwei('100'), parseGwei('200')]) {
    const fields = { to: signer.address, nonce: 0n, gasLimit: 21_000n, gasPrice, chainId }
    await rpc('eth_sendRawTransaction', await signer.signTransaction(fields))
  }
  await chain.whileMining(expect.poll(() => chain.nonceOf(signer)).toBeGreaterThan(0n))
  await chain.mine()
  return (await chain.nonceOf(signer)) === 1n || undefined
}

it('skips tests only for what the node lacks when it is asked directly', async ({
  chain,
  subject,
}) => {
  const { rpc, controls, limits } = subject
  const [account] = await rpc('eth_accounts')
  // geth does not trace block 0.
  await chain.mine()
  const head = await rpc('eth_getBlockByNumber', 'latest', false)
  const answers = (...call) => rpc(...call).catch(() => undefined)
  const balanceAt = (block) => answers('eth_getBalance', account, block)
  const tracer = { tracer: 'callTracer' }
  const found = {
    'base fee': head.baseFeePerGas,
    'block hashes': (await balanceAt({ blockHash: head.hash })) ?? (await balanceAt(head.hash)),
    'block traces':
      (await answers('debug_traceBlockByHash', head.hash, tracer)) ??
      (await answers('trace_block', head.number)),
    delegation: head.requestsHash,
    eviction: controls.evict,
    'node fees': await answers('eth_sendTransaction', { from: account, to: account }),
    personal_sign: await answers('personal_sign', '0x00', account),
    previews:
      (await answers('debug_traceCall', { from: account, to: account }, 'latest', tracer)) ??
      (await answers('eth_simulateV1', { blockStateCalls: [{}] }, 'latest')),
    'typed data': await answers('eth_signTypedData_v4', account, TYPED_DATA),
    // This one is last, since it holds blocks back.
    'first replacement': await replacesNonceZero(chain),
  }
  const lacking = Object.keys(found).filter((feature) => found[feature] === undefined)
  expect(Object.keys(limits).sort()).toEqual(lacking.sort())
})
