import { describe, expect, it } from 'vitest'
import { standardDescriptors } from './descriptors.js'
import { createRegistry, describeTransaction, describeTypedData } from './index.js'
import { ALICE, BOB, descriptorOf, encode, lookUp, SHOP, USDC, warningsOf } from './shop.fixture.js'

const MEMBERS =
  'address to,uint256 value,bytes data,uint8 operation,uint256 safeTxGas,uint256 baseGas,uint256 gasPrice,address gasToken,address refundReceiver'
const EXECUTE = `execTransaction(${MEMBERS},bytes signatures)`
const BY_MODULE = 'execTransactionFromModule(address to,uint256 value,bytes data,uint8 operation)'
const SAFE_TX = `SafeTx(${MEMBERS},uint256 nonce)`

const format = {
  fields: [{ path: 'data', label: 'Call', format: 'calldata', params: { calleePath: 'to' } }],
}
const calls = descriptorOf({ [EXECUTE]: format, [BY_MODULE]: format })
const messages = {
  context: { eip712: calls.context.contract },
  display: { formats: { [SAFE_TX]: format } },
}
const registry = createRegistry({ ...standardDescriptors, calls, messages })
const options = { lookUp: { ...lookUp, standards: () => ['erc20'] } }

const TRANSFER = encode('transfer(address,uint256)', [BOB, 0n])
const argumentsOf = (operation) => [USDC, 0n, TRANSFER, operation, 0n, 0n, 0n, ALICE, ALICE]
const call = (signature, args) =>
  describeTransaction(registry, { chainId: 1, to: SHOP, data: encode(signature, args) }, options)

function sign(operation) {
  const pairs = `${MEMBERS},uint256 nonce`.split(',').map((each) => each.split(' '))
  const values = [...argumentsOf(operation), 0n]
  const typedData = {
    domain: { chainId: 1, verifyingContract: SHOP },
    types: { SafeTx: pairs.map(([type, name]) => ({ type, name })) },
    primaryType: 'SafeTx',
    message: Object.fromEntries(pairs.map(([, name], i) => [name, values[i]])),
  }
  return describeTypedData(registry, typedData, options)
}

describe.for([
  ['execTransaction', (operation) => call(EXECUTE, [...argumentsOf(operation), '0x'])],
  ['execTransactionFromModule', (operation) => call(BY_MODULE, argumentsOf(operation).slice(0, 4))],
  ['message', sign],
])("a Safe's %s", ([root, show]) => {
  it('describes a plain call to a token', async () => {
    const description = await show(0)
    expect(description.fields[0].value.interpolatedIntent).toBe(`Send 0 USDC to ${BOB}`)
    expect(warningsOf(description)).not.toContain(`delegation ${root}.operation`)
  })

  it('does not let a delegatecall pass for a transfer, and names the code that it runs', async () => {
    const description = await show(1)
    expect(description.fields[0].value).toBe(TRANSFER)
    expect(warningsOf(description)[0]).toBe(`delegation ${root}.operation`)
    expect(description.warnings[0].message).toContain(USDC)
  })
})
