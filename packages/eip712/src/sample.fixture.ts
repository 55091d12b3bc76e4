import fc from 'fast-check'

/** Fields from text such as `'uint8 x,P[] items'`. */
export function fields(text: string) {
  return text
    .split(',')
    .filter(Boolean)
    .map((field) => ({ name: field.split(' ')[1], type: field.split(' ')[0] }))
}

/** Typed data whose primary type is `M`, with `structs` written as for {@link fields}. */
export function sample(structs: Record<string, string>, message: unknown, overrides = {}) {
  const types = Object.fromEntries(
    Object.entries(structs).map(([name, text]) => [name, fields(text)]),
  )
  return { domain: { name: 'T', chainId: 1 }, types, primaryType: 'M', message, ...overrides }
}

/** Typed data with the one field `x`. */
export function single(type: string, x: unknown) {
  return sample({ M: `${type} x` }, { x })
}

const hex = (minLength: number, maxLength = minLength) =>
  fc.uint8Array({ minLength, maxLength }).map((bytes) => `0x${Buffer.from(bytes).toString('hex')}`)
const text = fc.string({
  unit: fc.oneof(
    fc.constantFrom('a', '"', '\\', '\n'),
    fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
  ),
})
const atomicType = fc.oneof(
  fc.constantFrom('address', 'bool', 'string', 'bytes'),
  fc
    .integer({ min: 1, max: 32 })
    .chain((n) => fc.constantFrom(`bytes${n}`, `uint${n * 8}`, `int${n * 8}`)),
)
const dimensions = fc.array(fc.constantFrom('[]', '[1]', '[2]'), { maxLength: 2 })
const NAMES = ['Order', 'asset', 'Zone', 'Order2', 'Order_', 'B']

function anyValue(types, type: string, depth: number): fc.Arbitrary<unknown> {
  const [, item, length] = /^(.*)\[(\d*)\]$/.exec(type) ?? []
  if (item) {
    if (!length && depth > 3) return fc.constant([])
    const bounds = { minLength: Number(length), maxLength: length ? Number(length) : 2 }
    return fc.array(anyValue(types, item, depth + 1), bounds)
  }
  if (types[type]) {
    const members = types[type].map((field) => [field.name, anyValue(types, field.type, depth + 1)])
    return fc.record(Object.fromEntries(members), { noNullPrototype: true })
  }
  if (type === 'bool') return fc.boolean()
  if (type === 'string') return text
  if (type === 'address') return hex(20)
  if (type === 'bytes') return hex(0, 150)
  const size = Number(/\d+/.exec(type))
  if (type.startsWith('bytes')) return hex(size)
  const min = type.startsWith('int') ? -(2n ** BigInt(size - 1)) : 0n
  return fc.bigInt(min, min + 2n ** BigInt(size) - 1n)
}

/** A struct refers to later ones freely, and to any through a dynamic array, so values can end. */
function structAt(index: number, names: string[], recursive: boolean) {
  const later = names.slice(index + 1)
  const withDimensions = (base) => fc.tuple(base, dimensions).map(([a, b]) => a + b.join(''))
  const other = recursive ? fc.constantFrom(...names).map((name) => `${name}[]`) : atomicType
  return fc
    .tuple(
      fc.array(fc.oneof(withDimensions(atomicType), atomicType, other), {
        minLength: 1,
        maxLength: 3,
      }),
      fc.tuple(...later.slice(0, 1).map((name) => withDimensions(fc.constant(name)))),
      fc.subarray(later.slice(1, 3)),
    )
    .map((types) => types.flat().map((type, i) => ({ name: `f${i}`, type })))
}

/** Random typed data over a random graph of structs. */
export function anyTypedData({ recursive }: { recursive: boolean }) {
  const domain = fc.record(
    {
      name: text,
      version: fc.constantFrom('1', '2.0'),
      chainId: fc.integer({ min: 1 }),
      verifyingContract: hex(20),
      salt: hex(32),
    },
    { requiredKeys: [], noNullPrototype: true },
  )
  return fc
    .shuffledSubarray(NAMES, { minLength: 1, maxLength: 4 })
    .chain((names) =>
      fc.record(Object.fromEntries(names.map((name, i) => [name, structAt(i, names, recursive)])), {
        noNullPrototype: true,
      }),
    )
    .chain((types) => {
      const primaryType = Object.keys(types)[0] as string
      return fc
        .tuple(domain, anyValue(types, primaryType, 0))
        .map(([domain, message]) => ({ domain, types, primaryType, message }))
    })
}
