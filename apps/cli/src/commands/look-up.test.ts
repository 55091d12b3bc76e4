import { type Anvil, startAnvil, startProxy } from '@ethwright/testkit'
import { Doubler, Linked, Squarer } from '@ethwright/testkit/contracts/ContractLab'
import { Gate } from '@ethwright/testkit/contracts/Gate'
import { Token } from '@ethwright/testkit/contracts/Token'
import { getAddress, getCreateAddress, Interface, Transaction, Wallet } from 'ethers'
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest'
import {
  causeOf,
  deploy,
  field,
  jsonOf,
  run,
  start,
  stdoutOf,
  transact,
  write,
} from '../cli.fixture.js'

const TO = '0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAed'
const UNKNOWN = `0x${'12'.repeat(32)}`
const key = ['--key-file', 'key.txt', '--yes']
const erc20 = new Interface(Token.abi)
const gates = new Interface(Gate.abi)

let anvil: Anvil
let env: Record<string, string>
let from: string
let token: string
beforeAll(async () => {
  anvil = await startAnvil()
  env = { ETH_RPC_URL: anvil.url }
  from = anvil.accounts[0].address
  write('key.txt', anvil.accounts[0].privateKey)
  token = await deploy(anvil, Token, 'Coin', 'COIN', 1000n)
})
afterEach(() => anvil.rpc('evm_setAutomine', true))
afterAll(() => anvil.stop())

const pooled = async () => Object.values((await anvil.rpc('txpool_content')).pending[from] ?? {})
async function pend(fields) {
  await anvil.rpc('evm_setAutomine', false)
  const hash = await anvil.rpc('eth_sendTransaction', { from, ...fields })
  return anvil.rpc('eth_getTransactionByHash', hash)
}

describe('tx', () => {
  it("decodes a token's call and event with no ABI", async () => {
    const data = erc20.encodeFunctionData('transfer', [TO, 15])
    const { transactionHash, gasUsed } = await transact(anvil, { to: token, data })
    await anvil.rpc('anvil_mine', 2)
    const screen = await stdoutOf(['tx', transactionHash], { env })
    expect(field(screen, 'Status')).toBe('success')
    expect(field(screen, 'Confirmations')).toBe('3')
    expect(field(screen, 'Gas used')).toBe(`${BigInt(gasUsed)}`)
    expect(field(screen, 'Call')).toBe('transfer(address,uint256)')
    expect(field(screen, 'Events')).toBe(
      `Transfer(address,address,uint256) from ${getAddress(token)}`,
    )
    expect(await jsonOf(['tx', transactionHash], { env })).toMatchObject({
      status: 'success',
      call: { name: 'transfer', args: [TO.toLowerCase(), '15'] },
      events: [{ address: token, name: 'Transfer', args: { from, value: '15' } }],
    })
  })

  it('gives the reason of a revert, as wait does', async () => {
    const gate = await deploy(anvil, Gate)
    await transact(anvil, { to: gate, data: gates.encodeFunctionData('close') })
    const pass = { to: gate, data: gates.encodeFunctionData('pass'), gas: '0x20000' }
    const { transactionHash } = await transact(anvil, pass)
    const args = [transactionHash, '--abi', write('Gate.json', Gate)]
    const screen = await stdoutOf(['tx', ...args], { env })
    expect(field(screen, 'Status')).toBe('reverted')
    expect(field(screen, 'Reason')).toMatch(new RegExp(`^Closed\\(.*${getAddress(from)}`))
    const waited = await run(['wait', ...args], { env })
    expect([waited.code, field(waited.stdout, 'Status')]).toEqual([1, 'reverted'])
    expect(waited.stderr).toContain('Closed(')
  })

  it('calls a hash that the node lacks unknown, not failed', async () => {
    expect(await causeOf(['tx', UNKNOWN], { env, code: 3 })).toContain('does not know')
    const waited = await run(['wait', UNKNOWN, '--timeout', '1', '--json'], { env })
    expect([waited.code, JSON.parse(waited.stdout).status]).toEqual([3, 'unknown'])
  })

  it('does not say whether the number in an approval is an amount or an NFT', async () => {
    const data = erc20.encodeFunctionData('approve', [TO, 7])
    expect(await stdoutOf(['abi', 'decode', data])).toContain('valueOrTokenId (uint256): 7')
  })
})

describe('a pending transaction', () => {
  it('is shown by tx and nonce, and speed-up mines the same call with higher fees', async () => {
    const original = await pend({ to: token, data: erc20.encodeFunctionData('transfer', [TO, 1]) })
    expect(field(await stdoutOf(['tx', original.hash], { env }), 'Status')).toBe('pending')
    const count = BigInt(original.nonce)
    expect(await jsonOf(['nonce', from], { env })).toMatchObject({
      nonce: `${count}`,
      pending: `${count + 1n}`,
    })

    const copyHash = await stdoutOf(['speed-up', original.hash, ...key, '--no-wait'], { env })
    const [copy] = await pooled()
    const { to, input, nonce, gas } = original
    expect(copy).toMatchObject({ hash: copyHash, to, input, nonce, gas })
    expect(BigInt(copy.maxFeePerGas) * 10n).toBeGreaterThanOrEqual(
      BigInt(original.maxFeePerGas) * 11n,
    )
    await anvil.rpc('anvil_mine', 1)
    expect(await jsonOf(['wait', copyHash], { env })).toMatchObject({ status: 'success' })
    expect(await causeOf(['cancel', copyHash, ...key], { env })).toContain('already in block')
  })

  it('is not paid after cancel wins, and a wait for it says so', async () => {
    const original = await pend({ to: TO, value: '0x5' })
    const proxy = await startProxy(anvil)
    const waiting = start(['wait', original.hash, '--json'], { ETH_RPC_URL: proxy.url })
    await expect.poll(() => proxy.counts.eth_getTransactionByHash).toBeGreaterThan(0)
    const cancelling = start(['cancel', original.hash, ...key], env)
    await expect.poll(async () => (await pooled())[0]?.to).toBe(from)
    await anvil.rpc('anvil_mine', 1)
    expect((await cancelling.ended).code).toBe(0)
    expect(BigInt(await anvil.rpc('eth_getBalance', TO, 'latest'))).toBe(0n)
    const { code, stdout } = await waiting.ended
    expect([code, JSON.parse(stdout).status]).toEqual([1, 'cancelled'])
    await proxy.stop()
  })

  it('is not replaced if another key signed it, whatever sender the node states', async () => {
    const other = new Wallet(anvil.accounts[1].privateKey)
    const fields = {
      to: TO,
      value: 1n,
      chainId: 31337,
      gasLimit: 21000,
      gasPrice: 10n ** 10n,
      type: 0,
    }
    await anvil.rpc('evm_setAutomine', false)
    const raw = await other.signTransaction(fields)
    await anvil.rpc('eth_sendRawTransaction', raw)
    const proxy = await startProxy(anvil)
    proxy.intercept(async (call, forward) => {
      const reply = await forward(call)
      if (call.method !== 'eth_getTransactionByHash') return reply
      return { ...reply, result: { ...reply.result, from } }
    })
    const args = ['speed-up', Transaction.from(raw).hash, ...key, '-r', proxy.url]
    expect(await causeOf(args)).toContain(`was signed by ${other.address}`)
    await proxy.stop()
  })
})

describe('block', () => {
  it("prints the node's block, and says when there is none", async () => {
    const { hash, number } = await anvil.rpc('eth_getBlockByNumber', 'latest', false)
    expect(field(await stdoutOf(['block'], { env }), 'Hash')).toBe(hash)
    expect(await jsonOf(['block', hash], { env })).toMatchObject({ number: `${BigInt(number)}` })
    expect(await causeOf(['block', '99999'], { env })).toContain('has no block 99999')
  })
})

describe('deploy', () => {
  const read = (to, data) => anvil.rpc('eth_call', { to, data }, 'latest')

  it("creates a contract from Foundry's artifact, with the values that it shows", async () => {
    const nonce = await anvil.rpc('eth_getTransactionCount', from, 'pending')
    const file = write('Token.json', { abi: Token.abi, bytecode: { object: Token.bytecode } })
    const { code, stdout, stderr } = await run(['deploy', file, 'Gem', 'GEM', '1e6', ...key], {
      env,
    })
    expect(code, stderr).toBe(0)
    expect(stderr).toContain('supply (uint256): 1000000')
    const address = getCreateAddress({ from, nonce })
    expect(field(stdout, 'Contract')).toBe(address)
    expect(BigInt(await read(address, erc20.encodeFunctionData('totalSupply')))).toBe(1000000n)
  })

  it('takes bare code with a constructor signature', async () => {
    const file = write('Token.bin', `${Token.bytecode.slice(2)}\r\n`)
    const args = ['deploy', file, 'A', 'B', '7', ...key]
    expect(await causeOf(args, { env, code: 2 })).toContain("--abi 'constructor(")
    const abi = ['--abi', 'constructor(string,string,uint256)']
    const { contractAddress } = await jsonOf([...args, ...abi], { env })
    expect(BigInt(await read(contractAddress, erc20.encodeFunctionData('totalSupply')))).toBe(7n)
  })

  it('links libraries, and names one that is missing', async () => {
    const args = ['deploy', write('Linked.json', Linked), ...key]
    args.push('--library', `Doubler=${await deploy(anvil, Doubler)}`)
    expect(await causeOf(args, { env })).toContain('Squarer')
    args.push('--library', `Squarer=${await deploy(anvil, Squarer)}`)
    const { contractAddress } = await jsonOf(args, { env })
    const data = new Interface(Linked.abi).encodeFunctionData('compute', [3])
    expect(BigInt(await read(contractAddress, data))).toBe(72n)
  })
})
