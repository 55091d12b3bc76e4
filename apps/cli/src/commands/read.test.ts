import { startAnvil, startProxy } from '@ethwright/testkit'
import { AbiFailing } from '@ethwright/testkit/contracts/AbiEcho'
import { Token } from '@ethwright/testkit/contracts/Token'
import { getAddress, Interface, toQuantity } from 'ethers'
import { afterAll, describe, expect, it } from 'vitest'
import {
  causeOf,
  deploy,
  HOSTILE,
  jsonOf,
  start,
  stdoutOf,
  transact,
  UNSAFE,
} from '../cli.fixture.js'

const anvil = await startAnvil()
const proxy = await startProxy(anvil)
afterAll(() => Promise.all([proxy.stop(), anvil.stop()]))
const env = { ETH_RPC_URL: anvil.url }
const [owner, bob, carol] = anvil.accounts.map(({ address }) => getAddress(address))
const token = await deploy(anvil, Token, 'Coin', 'COIN', 15n * 10n ** 17n)
const transfer = (at, to, amount) =>
  transact(anvil, {
    to: at,
    data: new Interface(Token.abi).encodeFunctionData('transfer', [to, amount]),
  })

describe('the node', () => {
  it('is taken from --rpc-url before ETH_RPC_URL, and may be a WebSocket', async () => {
    proxy.resetCounts()
    expect(await stdoutOf(['balance', bob, '--rpc-url', proxy.wsUrl], { env })).toBe('10000 ETH')
    expect(proxy.counts.eth_getBalance).toBe(1)
  })

  it('must be on the chain that was expected', async () => {
    expect(await causeOf(['fees', '--chain', 'mainnet'], { env })).toBe(
      'The node is on chain Anvil (31337), not Ethereum (1)',
    )
  })

  it("cannot bring the URL's secrets or escape codes into an error", async ({ onTestFinished }) => {
    const message = `bad key in /v2/SECRETPATH?key=SECRETQUERY ${HOSTILE}`
    onTestFinished(proxy.intercept(() => ({ error: { code: -32000, message } })))
    const url = `${proxy.url}/v2/SECRETPATH?key=SECRETQUERY`
    const cause = await causeOf(['fees'], { env: { ETH_RPC_URL: url } })
    expect(cause).toContain(`failed at ${proxy.url}: bad key`)
    expect(cause).not.toContain('SECRET')
    expect(cause).not.toMatch(UNSAFE)
    expect(await stdoutOf(['fees', '--help'], { env: { ETH_RPC_URL: url } })).not.toContain(
      'SECRET',
    )
  })
})

describe('balance', () => {
  it('is exact, and may be of an earlier block', async () => {
    const address = `0x${'12'.repeat(20)}`
    await transact(anvil, { to: address, value: 10n ** 18n + 1n })
    expect(await stdoutOf(['balance', address], { env })).toBe('1.000000000000000001 ETH')
    expect(await jsonOf(['balance', address, '--block', '0'], { env })).toMatchObject({
      balance: '0',
    })
  })

  it("uses a token's decimals, and distrusts its symbol", async () => {
    expect(await stdoutOf(['balance', owner, '--token', token], { env })).toBe('1.5 COIN')
    const hostile = await deploy(anvil, Token, 'Coin', HOSTILE, 1n)
    expect(await stdoutOf(['balance', owner, '--token', hostile], { env })).toMatch(
      /^0\.0{17}1 "[ -~]+"$/,
    )
  })
})

describe('fees', () => {
  it("start from the next block's base fee", async () => {
    const history = await anvil.rpc('eth_feeHistory', '0x1', 'latest', [])
    const { baseFeePerGas } = await jsonOf(['fees'], { env })
    expect(toQuantity(baseFeePerGas)).toBe(history.baseFeePerGas.at(-1))
    expect(await stdoutOf(['fees'], { env })).toMatch(
      /^Fast +max fee [\d.]+ gwei, priority fee [\d.]+ gwei$/m,
    )
  })
})

describe('call', () => {
  it('prints a single result alone, and raw data when the outputs are not known', async () => {
    expect(await stdoutOf(['call', token, 'balanceOf(address)(uint256)', owner], { env })).toBe(
      '1500000000000000000',
    )
    expect(await stdoutOf(['call', token, '--data', '0x313ce567'], { env })).toBe(
      `0x${'12'.padStart(64, '0')}`,
    )
    expect(await jsonOf(['call', token, 'symbol', '--abi', 'erc20'], { env })).toMatchObject({
      result: 'COIN',
    })
  })

  it('decodes a revert, and escapes its reason', async () => {
    const args = ['call', token, 'transfer', owner, '1', '--abi', 'erc20', '--from', bob]
    expect(await causeOf(args, { env })).toBe(
      `The call reverted: ERC20InsufficientBalance(${bob}, 0, 1)`,
    )
    const failing = await deploy(anvil, AbiFailing)
    expect(await causeOf(['call', failing, 'say(string)', HOSTILE], { env })).not.toMatch(UNSAFE)
  })

  it('says when there is no contract', async () => {
    expect(await causeOf(['call', bob, 'f()'], { env })).toContain(`no contract at ${bob}`)
  })
})

describe('logs', () => {
  it('reads a range past the caps of a provider, filtered and decoded', async ({
    onTestFinished,
  }) => {
    const coin = await deploy(anvil, Token, 'Coin', 'COIN', 100n)
    const first = await transfer(coin, bob, 1)
    await transfer(coin, carol, 2)
    await anvil.rpc('anvil_mine', 20)
    await transfer(coin, bob, 3)
    proxy.setFaults({ maxLogRange: 5 })
    onTestFinished(() => proxy.setFaults({}))
    const args = ['logs', 'Transfer', '--abi', 'erc20', '--address', coin, '--where', `to=${bob}`]
    const lines = (await stdoutOf([...args, '--rpc-url', proxy.url])).split('\n')
    expect(lines).toEqual([
      `${Number(first.blockNumber)}:0 ${first.transactionHash} ${getAddress(coin)} Transfer(from: ${owner}, to: ${bob}, value: 1)`,
      expect.stringMatching(/value: 3\)$/),
    ])
  })

  it('prints a log raw when the ABI does not fit it', async () => {
    const args = ['logs', '--address', token, '--abi', 'erc721']
    expect(await stdoutOf(args, { env })).toMatch(/ topics=0xddf252ad.* data=0x0+14d1120d7b160000$/)
  })

  it('refuses a filter that nodes cannot apply', async () => {
    const args = ['logs', 'Transfer', '--abi', 'erc20', '--where', 'value=1']
    expect(await causeOf(args, { env, code: 2 })).toContain(
      'indexed parameter of Transfer (from, to)',
    )
  })

  it('follows new logs, takes back orphaned ones, and ends quietly on Ctrl-C', async () => {
    const coin = await deploy(anvil, Token, 'Coin', 'COIN', 100n)
    const follower = start(['logs', '--address', coin, '--abi', 'erc20', '--follow', '--json'], env)
    await follower.until('stderr', 'Following after block')
    const snapshot = await anvil.rpc('evm_snapshot')
    await transfer(coin, bob, 1)
    await follower.until('stdout', '"value":"1"')
    await anvil.rpc('evm_revert', snapshot)
    await transfer(coin, bob, 2)
    await anvil.rpc('evm_mine')
    await follower.until('stdout', '"value":"2"')
    follower.child.kill('SIGINT')
    const { signal, stdout, stderr } = await follower.ended
    const events = stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line))
    expect(events.map(({ removed, args }) => [removed, args.value])).toEqual([
      [false, '1'],
      [true, '1'],
      [false, '2'],
    ])
    expect(signal).toBe('SIGINT')
    expect(stderr).not.toContain('error')
  })

  it('ends quietly when its reader has gone', async () => {
    const follower = start(['logs', '--address', token, '--follow', '--from-block', '0'], env)
    follower.child.stdout.destroy()
    const { code, stderr } = await follower.ended
    expect(code).toBe(0)
    expect(stderr).not.toMatch(/error|EPIPE/i)
  })

  it('reports the progress of a long scan on standard error', async ({ onTestFinished }) => {
    await anvil.rpc('anvil_mine', 400)
    proxy.setFaults({ maxLogRange: 2, delay: 1, delayMs: 200 })
    onTestFinished(() => proxy.setFaults({}))
    const scan = start(['logs', '--address', token, '--rpc-url', proxy.url])
    await scan.until('stderr', /Scanned to block \d+ of \d+: \d logs\n/)
    scan.child.kill('SIGINT')
    expect((await scan.ended).stdout).not.toContain('Scanned')
  })
})
