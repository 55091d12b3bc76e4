import { abiFunction, encodePacked, parseAbi } from '@ethwright/abi'
import { type Address, create2Address, keccak256, zeroAddress } from '@ethwright/primitives'
import type { Client } from '@ethwright/rpc-core'
import { askFactory, requireCode } from './contracts.js'

const abi = /* @__PURE__ */ parseAbi([
  'function enableModules(address[] modules)',
  'function setup(address[] owners, uint256 threshold, address to, bytes data, address fallbackHandler, address paymentToken, uint256 payment, address paymentReceiver)',
  'function createProxyWithNonce(address singleton, bytes initializer, uint256 saltNonce)',
  'function proxyCreationCode() pure returns (bytes)',
])

/** All that a new Safe's address depends on. */
export interface SafeSetup {
  readonly owners: readonly Address[]
  readonly threshold: number
  readonly salt: bigint
  readonly factory: Address
  readonly singleton: Address
  readonly moduleSetup: Address
  readonly module: Address
}

/** The address of a Safe that has the module, and the call that deploys it. */
export async function planSafe(client: Client, setup: SafeSetup, signal: AbortSignal | undefined) {
  const { owners, threshold, salt, factory, singleton, moduleSetup, module } = setup
  const initializer = abiFunction(abi, 'setup').encodeCall([
    owners,
    threshold,
    moduleSetup,
    abiFunction(abi, 'enableModules').encodeCall([[module]]),
    // The EntryPoint's calls reach the module as the Safe's fallback handler.
    module,
    zeroAddress,
    0n,
    zeroAddress,
  ])
  const view = abiFunction(abi, 'proxyCreationCode')
  const question = { kind: 'a SafeProxyFactory', to: factory, data: view.selector }
  // Ether sent to an address whose deployment cannot succeed would be lost.
  await requireCode(client, { singleton, moduleSetup }, signal)
  const creationCode = await askFactory(client, question, view.decodeResult, signal)

  const address = create2Address({
    from: factory,
    salt: keccak256(encodePacked(['bytes32', 'uint256'], [keccak256(initializer), salt])),
    initCodeHash: keccak256(encodePacked(['bytes', 'uint256'], [creationCode, BigInt(singleton)])),
  })
  const create = abiFunction(abi, 'createProxyWithNonce')
  const factoryData = create.encodeCall([singleton, initializer, salt])
  return { address, deployment: { factory, factoryData } }
}
