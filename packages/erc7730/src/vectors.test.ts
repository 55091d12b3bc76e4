import { loadVectors } from '@ethwright/testkit'
import { parseTransaction } from '@ethwright/transaction'
import { describe, expect, it } from 'vitest'
import { standardDescriptors } from './descriptors.js'
import { createRegistry, describeTransaction, describeTypedData } from './index.js'

const vectors = loadVectors('erc7730.json.gz')

// The cases whose expected description is not given, with what is given instead.
const EXCEPTIONS = {
  'eip712-permit-avalanche_c_chain-yetiswap.tests.json': {
    reason: 'its domain lacks a field that its type declares, so it cannot be hashed',
    outcome: 'eip712.missing-field',
  },
  'eip712-rarible-exchange-v2-meta-tx.tests.json': {
    reason: 'it signs no chainId, which ERC-7730 requires where deployments are listed',
    outcome: null,
  },
}

const comparable = ({ intent, owner, fields }) => ({
  intent,
  owner,
  fields: fields.map(({ label, value }) => ({
    label,
    value: typeof value === 'string' ? value : comparable(value),
  })),
})

function lookUpOf({ tokens, addressNames, ensNames, nftCollectionNames, blockTimestamps } = {}) {
  const from =
    (table = {}) =>
    (wanted) =>
      Object.entries(table).find(([key]) => key.toLowerCase() === `${wanted}`)?.[1]
  return {
    token: from(tokens),
    localName: from(addressNames),
    ensName: from(ensNames),
    collection: from(nftCollectionNames),
    blockTime: from(blockTimestamps),
  }
}

describe.skipIf(!vectors)('the public registry', () => {
  const registry = createRegistry({ ...standardDescriptors, ...vectors?.descriptors })
  const cases = Object.entries(vectors?.tests ?? {}).flatMap(([path, { tests, dataProvider }]) =>
    tests.map((test) => ({ ...test, file: path.split('/').at(-1), dataProvider })),
  )
  const run = ({ rawTx, from, data, dataProvider }) => {
    const options = { lookUp: lookUpOf(dataProvider) }
    return rawTx
      ? describeTransaction(registry, { ...parseTransaction(rawTx), from }, options)
      : describeTypedData(registry, data, options)
  }

  it('loads whole', () => {
    expect(registry.problems).toEqual([])
  })

  it.for(cases.filter(({ file }) => !EXCEPTIONS[file]))('$file: $description', async (test) => {
    const description = await run(test)
    expect(comparable(description)).toEqual(comparable(test.expected))
    expect(description.interpolatedIntent).toBe(test.expected.interpolatedIntent)
  })

  const excepted = cases.flatMap((test) =>
    EXCEPTIONS[test.file] ? { ...test, ...EXCEPTIONS[test.file] } : [],
  )
  it.for(excepted)('$file is not described: $reason', async (test) => {
    expect(await run(test).catch((error) => error.code)).toBe(test.outcome)
  })
})
