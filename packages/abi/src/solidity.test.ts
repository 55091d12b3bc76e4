import { startAnvil } from '@ethwright/testkit'
import { AbiEcho, AbiFailing } from '@ethwright/testkit/contracts/AbiEcho'
import { Token } from '@ethwright/testkit/contracts/Token'
import fc from 'fast-check'
import { afterAll, expect, it, vi } from 'vitest'
import {
  abiConstructor,
  abiEvent,
  abiFunction,
  decodeLog,
  decodeRevert,
  encodePacked,
} from './index.js'
import { alice, anyValues, runs } from './values.fixture.js'

const { abi } = AbiEcho
const leaf = { tick: -887272, tag: '0xc0ffee', owner: alice, live: true }
const anvil = await startAnvil()
const from = anvil.accounts[0].address
const echo = await deploy(AbiEcho, ['héllo', [leaf]])

async function mine(transaction) {
  const hash = await anvil.rpc('eth_sendTransaction', { from, ...transaction })
  const receipt = () => anvil.rpc('eth_getTransactionReceipt', hash)
  return vi.waitUntil(receipt, { timeout: 30_000, interval: 10 })
}

async function deploy({ abi, bytecode }, args) {
  return (await mine({ data: abiConstructor(abi).encodeDeploy(bytecode, args) })).contractAddress
}

async function read(name, args = []) {
  const { encodeCall, decodeResult } = abiFunction(abi, name, args)
  return decodeResult(await anvil.rpc('eth_call', { to: echo, data: encodeCall(args) }))
}

const revertData = (to, abi, name, args) =>
  anvil
    .rpc('eth_call', { from, to, data: abiFunction(abi, name).encodeCall(args) })
    .catch((error) => error.cause.data)

const sampleArgs = (name, count, arity) => {
  const { inputs } = abi.find(
    (item) => item.name === name && (!arity || item.inputs.length === arity),
  )
  return fc.sample(anyValues(inputs), runs(count))
}

afterAll(() => anvil.stop())

it('passes arguments to a constructor', async () => {
  expect(await read('label')).toBe('héllo')
  expect(await read('first')).toEqual(leaf)
})

it('gets deeply nested values back from Solidity unchanged', async () => {
  for (const [trees] of sampleArgs('echo', 40, 1))
    expect(await read('echo', [trees])).toEqual(trees)
  for (const [leaf_, words_] of sampleArgs('echo', 20, 2)) {
    expect(await read('echo', [leaf_, words_])).toEqual({ words_, leaf_ })
  }
})

it('reads a function pointer as an address and a selector', async () => {
  expect(await read('callback')).toBe(echo + abiFunction(abi, 'label').selector.slice(2))
})

it('packs as Solidity does', async () => {
  const types = ['int24', 'bytes3', 'address', 'bool', 'string', 'int16[]', 'bytes3[2]']
  for (const [leaf, ...rest] of sampleArgs('pack', 20)) {
    const packed = encodePacked(types, [...Object.values(leaf), ...rest])
    expect(packed).toBe(await read('pack', [leaf, ...rest]))
  }
})

it('decodes the logs that Solidity emits, and builds the same topics', async () => {
  for (const [branch, list, tree] of sampleArgs('announce', 12)) {
    const data = abiFunction(abi, 'announce').encodeCall([branch, list, tree])
    const [hashed, plain, unsigned] = (await mine({ to: echo, data })).logs
    const { tick, tag, live, owner } = tree.leaf
    const hashAt = (log, i) => ({ indexed: true, hash: log.topics[i] })

    expect(decodeLog(abi, hashed)).toEqual({
      name: 'Hashed',
      args: { text: hashAt(hashed, 1), branch: hashAt(hashed, 2), list: hashAt(hashed, 3), tree },
    })
    const filter = { text: branch.label, branch, list }
    expect(abiEvent(abi, 'Hashed').encodeTopics(filter)).toEqual(hashed.topics)

    expect(decodeLog(abi, plain).args).toEqual(tree.leaf)
    expect(abiEvent(abi, 'Plain').encodeTopics({ tick, tag, live })).toEqual(plain.topics)

    const { decodeLog: decode, encodeTopics } = abiEvent(abi, 'Unsigned')
    const blob = new TextEncoder().encode(branch.label)
    expect(encodeTopics({ owner, leaf: tree.leaf, blob, tick })).toEqual(unsigned.topics)
    expect(decode(unsigned)).toEqual({
      owner,
      leaf: hashAt(unsigned, 1),
      blob: hashAt(unsigned, 2),
      tick,
    })
  }
})

it('builds filters whose alternatives a node matches', async () => {
  const [[branch, list, tree]] = sampleArgs('announce', 1)
  for (const tick of [-101, -102, -103]) {
    const args = [branch, list, { ...tree, leaf: { ...leaf, tick } }]
    await mine({ to: echo, data: abiFunction(abi, 'announce').encodeCall(args) })
  }
  const plain = abiEvent(abi, 'Plain')
  const topics = plain.encodeTopics({ tick: [-101, -103], live: true })
  const logs = await anvil.rpc('eth_getLogs', { fromBlock: '0x0', topics })
  expect(logs.map((log) => plain.decodeLog(log).tick)).toEqual([-101, -103])
})

it('decodes a custom error with nested arguments', async () => {
  for (const [tree] of sampleArgs('refuse', 5)) {
    const data = await revertData(echo, abi, 'refuse', [tree])
    expect(decodeRevert(abi, data)).toEqual({ name: 'Refused', args: [tree, 7] })
  }
})

it('decodes a reason, and gives the meaning of each panic that Solidity raises', async () => {
  const failing = await deploy(AbiFailing)
  const revertOf = async (name, args) =>
    decodeRevert([], await revertData(failing, AbiFailing.abi, name, args))
  expect(await revertOf('say', ['no ☃'])).toEqual({ name: 'Error', args: ['no ☃'] })
  for (const [code, meaning] of [
    [0x01n, /assert/],
    [0x11n, /underflow/],
    [0x12n, /by zero/],
    [0x21n, /enum/],
    [0x31n, /pop/],
    [0x32n, /out of bounds/],
    [0x41n, /memory/],
    [0x51n, /uninitialized/],
  ]) {
    const expected = { name: 'Panic', args: [code], meaning: expect.stringMatching(meaning) }
    expect(await revertOf('panic', [code, 0])).toEqual(expected)
  }
})

it('decodes the revert of an OpenZeppelin token with an ABI that lacks its errors', async () => {
  const token = await deploy(Token, ['Token', 'TKN', 5n])
  const functions = Token.abi.filter(({ type }) => type === 'function')
  const data = await revertData(token, functions, 'transfer', [alice, 6n])
  expect(decodeRevert(functions, data)).toEqual({
    name: 'ERC20InsufficientBalance',
    args: [from, 5n, 6n],
  })
})
