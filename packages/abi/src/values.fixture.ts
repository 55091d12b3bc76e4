import { isError } from '@ethwright/primitives'
import { seed } from '@ethwright/testkit'
import fc from 'fast-check'
import { expect } from 'vitest'

export const runs = (numRuns) => ({ seed, numRuns })

/** Hex for a list of words, each a number or hex digits, padded on the left. */
export const words = (...items) =>
  `0x${items.map((item) => item.toString(16).padStart(64, '0')).join('')}`

/** The value that `action` gives, or the code that it throws. Any other error fails the test. */
export function attempt(action) {
  try {
    return { value: action() }
  } catch (error) {
    expect(isError(error), `${error}`).toBe(true)
    expect(error.message).not.toMatch(/[\n\u202e]/)
    return { code: error.code }
  }
}

export const alice = '0x5aaeb6053f3e94c9b9a09f33669435e7ef1beaed'
export const bob = '0xfb6916095ca1df60bb79ce92ce3ea74c37c5d359'
export const mistyped = '0x5AAeb6053F3E94C9b9A09f33669435E7Ef1BeAed'

const size = fc.integer({ min: 1, max: 32 })

export const elementaryType = fc.oneof(
  fc.constantFrom('address', 'bool', 'bytes', 'string'),
  size.map((n) => `uint${n * 8}`),
  size.map((n) => `int${n * 8}`),
  size.map((n) => `bytes${n}`),
)

function anyParameter(depth) {
  const elementary = elementaryType.map((type) => ({ type }))
  if (depth === 0) return elementary
  return fc.oneof(
    elementary,
    fc
      .tuple(anyParameter(depth - 1), fc.constantFrom('[]', '[]', '[1]', '[2]', '[3]'))
      .map(([item, suffix]) => ({ ...item, type: item.type + suffix })),
    anyParameters(depth - 1).map((components) => ({ type: 'tuple', components })),
  )
}

/** One to four random parameters, all named or all unnamed. */
export function anyParameters(depth = 3) {
  return fc
    .tuple(fc.array(anyParameter(depth), { minLength: 1, maxLength: 4 }), fc.boolean())
    .map(([list, named]) => (named ? list.map((item, i) => ({ ...item, name: `p${i}` })) : list))
}

export const hexOf = (minLength, maxLength = minLength) =>
  fc.uint8Array({ minLength, maxLength }).map((bytes) => `0x${Buffer.from(bytes).toString('hex')}`)

/** A random value for a parameter, in the form that decoding gives. */
export function anyValue({ type, components }) {
  const [, item, length] = /^(.*)\[(\d*)\]$/.exec(type) ?? []
  if (item) {
    const bounds = length ? { minLength: +length, maxLength: +length } : { maxLength: 3 }
    return fc.array(anyValue({ type: item, components }), bounds)
  }
  if (type === 'tuple') {
    return anyValues(components).map((values) =>
      components[0].name
        ? Object.fromEntries(values.map((v, i) => [components[i].name, v]))
        : values,
    )
  }
  if (type === 'bool') return fc.boolean()
  if (type === 'address') return hexOf(20)
  if (type === 'string') return fc.string({ unit: 'grapheme', maxLength: 20 })
  if (type === 'bytes') return hexOf(0, 70)
  const width = Number(/\d+/.exec(type)[0])
  if (type.startsWith('bytes')) return hexOf(width)
  const min = type.startsWith('int') ? -(2n ** BigInt(width - 1)) : 0n
  const integer = fc.bigInt({ min, max: min + 2n ** BigInt(width) - 1n })
  return width <= 48 ? integer.map(Number) : integer
}

export const anyValues = (parameters) => fc.tuple(...parameters.map(anyValue))

export const anyCase = anyParameters().chain((parameters) =>
  fc.tuple(fc.constant(parameters), anyValues(parameters)),
)

/** `value` with its addresses in lowercase, for comparing with libraries that checksum them. */
export function lowercased(value) {
  if (typeof value === 'string') return /^0x\w{40}$/.test(value) ? value.toLowerCase() : value
  if (Array.isArray(value)) return value.map(lowercased)
  if (typeof value !== 'object') return value
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, lowercased(item)]))
}
