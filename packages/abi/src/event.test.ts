import { hexToBytes } from '@ethwright/primitives'
import { thrownBy } from '@ethwright/testkit'
import { id, keccak256 } from 'ethers'
import { describe, expect, it } from 'vitest'
import { abiEvent, decodeLog, matchLog, parseAbi, topicOf } from './index.js'
import { alice, bob, words } from './values.fixture.js'

const erc20 = parseAbi(['event Transfer(address indexed from, address indexed to, uint256 value)'])
const erc721 = parseAbi([
  'event Transfer(address indexed from, address indexed to, uint256 indexed tokenId)',
])
const both = [...erc20, ...erc721]
const topic = '0xddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef'
const [fromAlice, toBob] = [words(alice.slice(2)), words(bob.slice(2))]
const payment = { topics: [topic, fromAlice, toBob], data: words(5) }
const gift = { topics: [topic, fromAlice, toBob, words(5)], data: '0x' }
const eventOf = (parameters) => abiEvent(parseAbi([`event E${parameters}`]), 'E')

describe('decoding', () => {
  it.each(['Transfer', 'Transfer(address,address,uint256)', topic])(
    'finds an event by %s',
    (key) => {
      const event = abiEvent(erc20, key)
      expect([event.topic, topicOf(event.item)]).toEqual([topic, topic])
      expect(event.decodeLog(payment)).toEqual({ from: alice, to: bob, value: 5n })
    },
  )

  it('tells the Transfer of ERC-20 from that of ERC-721 by the number of topics', () => {
    expect(decodeLog(both, payment).args).toEqual({ from: alice, to: bob, value: 5n })
    expect(decodeLog(both, gift).args).toEqual({ from: alice, to: bob, tokenId: 5n })
    expect(abiEvent(both, 'Transfer').decodeLog(payment).value).toBe(5n)
    expect(abiEvent(both, 'Transfer').decodeLog(gift).tokenId).toBe(5n)
    expect(thrownBy(() => decodeLog(erc20, gift)).code).toBe('abi.no-match')
    expect(thrownBy(() => abiEvent(erc721, 'Transfer').decodeLog(payment)).code).toBe(
      'abi.no-match',
    )
  })

  it('finds each of them by the signature that its refusal lists', () => {
    const { candidates } = thrownBy(() => abiEvent(both, 'Transfer').item).details
    expect(candidates.map((key) => abiEvent(both, key).item)).toEqual(both)
  })

  it('refuses to choose between events that a log cannot tell apart', () => {
    const other = parseAbi(['event Transfer(address from, address indexed to, uint256 indexed id)'])
    expect(thrownBy(() => decodeLog([...erc20, ...other], payment)).code).toBe('abi.ambiguous')
    expect(decodeLog([...erc20, ...structuredClone(erc20)], payment).name).toBe('Transfer')
  })

  it('takes topics as bytes or in capitals', () => {
    for (const convert of [hexToBytes, (hex) => `0x${hex.slice(2).toUpperCase()}`]) {
      const log = { topics: payment.topics.map(convert), data: convert(payment.data) }
      expect(abiEvent(erc20, 'Transfer').decodeLog(log).from).toBe(alice)
      expect(decodeLog(erc20, log).args.to).toBe(bob)
    }
  })

  it('keeps the declared order in an array when a name is missing', () => {
    const event = eventOf('(uint8, uint8 indexed b, string)')
    const log = { topics: [event.topic, words(2)], data: words(1, 64, 0) }
    expect(event.decodeLog(log)).toEqual([1, 2, ''])
  })

  it('skips only the logs of other events in matchLog', () => {
    expect(matchLog(erc20, payment).name).toBe('Transfer')
    expect(matchLog(erc20, gift)).toBeUndefined()
    expect(matchLog(erc20, { topics: [], data: '0x' })).toBeUndefined()
    expect(thrownBy(() => matchLog(erc20, { ...payment, data: '0x' })).code).toBe('abi.malformed')
  })

  it('never guesses that a log is of an anonymous event', () => {
    const abi = parseAbi(['event E(uint256 indexed a) anonymous'])
    const log = { topics: [id('E(uint256)')], data: '0x' }
    expect(matchLog(abi, log)).toBeUndefined()
    expect(abiEvent(abi, 'E').decodeLog(log)).toEqual({ a: BigInt(log.topics[0]) })
  })

  it('checks topics as it checks data', () => {
    const withFrom = (from) => ({ ...payment, topics: [topic, from, toBob] })
    const dirty = withFrom(words(`ff${alice.slice(2)}`))
    expect(thrownBy(() => decodeLog(erc20, dirty))).toMatchObject({
      code: 'abi.dirty-word',
      details: { path: 'Transfer.from' },
    })
    expect(decodeLog(erc20, dirty, { lenient: true }).args.from).toBe(alice)
    expect(thrownBy(() => decodeLog(erc20, withFrom(alice))).code).toBe('hex.wrong-size')
    expect(thrownBy(() => decodeLog(erc20, null)).code).toBe('abi.invalid-value')
  })
})

describe('filters', () => {
  const { encodeTopics } = abiEvent(erc20, 'Transfer')

  it('matches any value where none is given, and any of a list', () => {
    expect(encodeTopics()).toEqual([topic])
    expect(encodeTopics({ from: alice, to: undefined })).toEqual([topic, fromAlice])
    expect(encodeTopics({ to: [alice, bob] })).toEqual([topic, null, [fromAlice, toBob]])
    expect(encodeTopics([null, bob])).toEqual([topic, null, toBob])
  })

  it('filters by zero, false and the empty string', () => {
    const event = eventOf('(uint8 indexed a, bool indexed b, string indexed c) anonymous')
    expect(event.encodeTopics({ a: 0, b: false, c: '' })).toEqual([words(0), words(0), id('')])
  })

  it.each([
    [{ value: 1n }, /"value" does not name an indexed parameter/],
    [{ form: alice }, /"form" does not name/],
    [{ to: [] }, /^Transfer.to: .* empty list/],
    [{ to: [bob, null] }, /^Transfer.to\[1\]: expected an address/],
    [[alice, bob, 1n], /2 indexed parameters, got 3/],
    [alice, /expected an object or an array/],
  ])('refuses %o, which would match more than was meant', (filter, message) => {
    expect(() => encodeTopics(filter)).toThrow(message)
  })

  it.each(['string', 'bytes', 'uint8[]', 'uint8[1]', '(bool a)'])(
    'decodes an indexed %s to a marked hash, which a filter takes back as it is',
    (type) => {
      const event = eventOf(`(${type} indexed x)`)
      const log = { topics: [event.topic, id('any')], data: '0x' }
      const { x } = event.decodeLog(log)
      expect(x).toEqual({ indexed: true, hash: id('any') })
      expect(event.encodeTopics({ x })).toEqual(log.topics)
      expect(event.encodeTopics({ x: [x, x] })[1]).toEqual([x.hash, x.hash])
    },
  )

  it('hashes a string that looks like a hash', () => {
    expect(eventOf('(string indexed x)').encodeTopics([topic])[1]).toBe(id(topic))
  })

  it('tells an array value from a list of alternatives by its depth', () => {
    const position = (x) => eventOf('(uint8[] indexed x)').encodeTopics({ x })[1]
    expect(position([1, 2])).toBe(keccak256(words(1, 2)))
    expect(position([])).toBe(keccak256('0x'))
    expect(position([[1], [2]])).toEqual([keccak256(words(1)), keccak256(words(2))])
    expect(thrownBy(() => position([1, 256])).code).toBe('abi.out-of-range')
  })

  it('serves several events of one name only where they agree', () => {
    const transfer = abiEvent(both, 'Transfer')
    expect(transfer.topic).toBe(topic)
    expect(transfer.encodeTopics({ from: alice })).toEqual([topic, fromAlice])
    expect(transfer.encodeTopics({ tokenId: 5 })).toEqual([topic, null, null, words(5)])
    expect(thrownBy(() => transfer.encodeTopics({ value: 5 })).code).toBe('abi.invalid-value')
    const overloaded = abiEvent(parseAbi(['event E(bool a)', 'event E(uint8 a)']), 'E')
    expect(thrownBy(() => overloaded.encodeTopics()).code).toBe('abi.ambiguous')
    expect(thrownBy(() => overloaded.topic).code).toBe('abi.ambiguous')
  })
})
