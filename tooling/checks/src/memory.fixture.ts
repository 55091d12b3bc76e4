// Inputs that take the most memory for their size. Each is an expression, to run in a small heap.

const MIB = 2 ** 20

/** What the cases are written with. */
export const PRELUDE = `
  import * as abi from '@ethwright/abi'
  import * as eip712 from '@ethwright/eip712'
  import * as primitives from '@ethwright/primitives'
  import * as rpc from '@ethwright/rpc-core'
  import * as transaction from '@ethwright/transaction'
  const bytes = (text) => Buffer.from(text)
  const list = (item, count) => bytes('[' + (item + ',').repeat(count - 1) + item + ']')
  const numbered = (count, make) => Array.from({ length: count }, (_, i) => make(i))
  const rlpList = (payload) => {
    const head = Buffer.of(0xfb, 0, 0, 0, 0)
    head.writeUInt32BE(payload.length, 1)
    return Buffer.concat([payload.length < 2 ** 24 ? Buffer.of(0xfa, ...head.subarray(2)) : head, payload])
  }
  const words = (...values) => Buffer.from(values.map((n) => n.toString(16).padStart(64, '0')).join(''), 'hex')
  const abiArray = (count, fill) => Buffer.concat([words(32, count), Buffer.alloc(count * 32, fill)])
  const abiString = (size, fill) => Buffer.concat([words(32, size), Buffer.alloc(size, fill)])
  const nested = (depth) => depth ? { type: 'tuple', components: [nested(depth - 1)] } : { type: 'uint256' }
  const typed = (type, x) => ({ domain: {}, types: { M: [{ name: 'x', type }], E: [] }, primaryType: 'M', message: { x } })
  const review = (data) => {
    const parsed = eip712.parseTypedData(bytes(JSON.stringify(data)))
    return [eip712.inspectTypedData(parsed), eip712.formatTypedData(parsed), eip712.printTypedData(parsed)]
  }
  const reply = (body) => {
    let at = 0
    const stream = new ReadableStream({
      pull: (out) => (at < body.length ? out.enqueue(body.subarray(at, (at += 65536))) : out.close()),
    })
    const transport = rpc.http('http://127.0.0.1', { fetch: async () => new Response(stream) })
    return transport.request({ method: 'eth_getLogs' })
  }
`

/** Inputs within the limits of bytes, which only a limit of items stops, with their errors. */
export const REFUSED = {
  'RLP of empty lists': [
    `primitives.decodeRlp(rlpList(Buffer.alloc(${32 * MIB - 8}, 0xc0)))`,
    'rlp.limit',
  ],
  'JSON of empty objects': [`primitives.decodeJson(list('{}', 5.5e6))`, 'file.limit'],
  'JSON of line breaks': [
    `primitives.decodeJson(bytes('[' + '\\n'.repeat(${16 * MIB - 2})))`,
    'file.invalid-json',
  ],
  'an ABI file of empty objects': [`abi.loadAbi(list('{}', 22e6))`, 'file.limit'],
  'an ABI of deep arrays': [
    `abi.loadAbi(numbered(6e4, () => ({ name: 'f', inputs: [{ type: 'bool' + '[]'.repeat(60) }] })))`,
    'abi.limit',
  ],
  'parameters of deep arrays': [
    `abi.decodeParameters(Array(65e3).fill('bool' + '[]'.repeat(60)), '0x')`,
    'abi.limit',
  ],
  'signatures of many parameters': [
    `abi.parseAbi('error E(' + 'a,'.repeat(2e6) + 'a)')`,
    'abi.limit',
  ],
  'ABI data of deep tuples': [
    `abi.decodeParameters([{ ...nested(60), type: 'tuple[]' }], abiArray(5e5, 0))`,
    'abi.limit',
  ],
  'typed data of empty structs': [`review(typed('E[]', Array(1e6).fill({})))`, 'eip712.limit'],
  'typed data of control characters': [
    `eip712.formatTypedData(typed('string', '\\x7f'.repeat(33e6)))`,
    'eip712.limit',
  ],
  "a node's reply of empty objects": [
    `reply(Buffer.alloc(${127 * MIB}, '{},'))`,
    'rpc.reply-too-large',
  ],
}

/** Inputs just within the limits of items too. They take longer. */
export const READ = {
  'RLP of short lists': `primitives.decodeRlp(rlpList(Buffer.alloc(2e5 * 5, 'c4c3c2c1c0', 'hex')))`,
  'RLP of hashes': `primitives.decodeRlp(rlpList(Buffer.alloc(1e6 * 33, 0xa0)))`,
  'JSON of short lists': `primitives.decodeJson(list('[[[[0]]]]', 2e5))`,
  'JSON of unlike objects': `primitives.decodeJson(bytes('[' + numbered(5e5, (i) => '{"k' + i + '":{}}') + ']'))`,
  'JSON of large numbers': `primitives.decodeJson(list('1e308', 1e6))`,
  'an artifact with a large syntax tree': `abi.loadAbi(Buffer.concat([bytes('{"abi":[],"ast":'), list('{"a":0}', 8e6), bytes('}')]))`,
  'an ABI of many functions': `abi.decodeCall(abi.loadAbi([{ type: 'fallback' }, ...numbered(65e3, (i) => ({ name: 'f' + i, inputs: [{ type: 'bool[][][]' }] }))]), '0x')`,
  'an ABI of wide functions': `abi.decodeCall(abi.loadAbi([{ type: 'fallback' }, ...numbered(4200, (i) => ({ name: 'f' + i, inputs: [nested(15)] }))]), '0x')`,
  'signatures of many functions': `abi.parseAbi(numbered(65e3, (i) => 'function f' + i + '(bool a, bool b, bool c)'))`,
  'ABI data of integers': `abi.decodeParameters(['uint256[]'], abiArray(1048e3, 0xff))`,
  'ABI data of short tuples': `abi.decodeParameters([{ ...nested(7), type: 'tuple[]' }], abiArray(1e6, 1).fill(words(36e3), 32, 64))`,
  'an ABI string of stray bytes': `abi.decodeParameters(['string'], abiString(${16 * MIB - 64}, 0xff))`,
  'typed data of many values': `review(typed('E[]', Array(262e3).fill({})))`,
  'typed data of quotes': `review(typed('string', '"'.repeat(8e6)))`,
  'typed data of long text': `eip712.hashTypedData(eip712.parseTypedData(bytes(JSON.stringify(typed('string', 'a'.repeat(33e6))))))`,
  'a transaction with a long access list': `transaction.parseTransaction(Buffer.concat([Buffer.of(1), rlpList(Buffer.concat([Buffer.from('01808080808080', 'hex'), rlpList(Buffer.alloc(34e4 * 23, 'd694' + '11'.repeat(20) + 'c0', 'hex'))]))]))`,
}
