import {
  type Abi,
  abiConstructor,
  type ConstructorArgs,
  type ConstructorItem,
  type ImportedAbi,
  type LooseAbi,
} from '@ethwright/abi'
import {
  type Address,
  type BytesLike,
  create2Address,
  EthwrightError,
  type Hex,
  keccak256,
  toAddress,
  toHex,
} from '@ethwright/primitives/core'
import { getCode } from '@ethwright/rpc-core'
import { checkAbi } from './contract.js'
import { invalidArgument, noCode } from './errors.js'
import { type Linkable, linkBytecode } from './link.js'
import type { Overrides, OverridesOf, WriteOperation } from './operation.js'
import type { Target } from './target.js'
import { type Behaviour, requireCode, writeOperation } from './write.js'

/** A compiled contract and the arguments of its constructor. */
export type Deployment<A extends Abi = Abi> = Linkable & {
  readonly abi: A
} & ([] extends ConstructorArgs<A>
    ? { readonly args?: NoInfer<ConstructorArgs<A>> | undefined }
    : { readonly args: NoInfer<ConstructorArgs<A>> })

/** A compiled contract that was imported as JSON, and the arguments of its constructor. */
export type ImportedDeployment<A extends LooseAbi> = Linkable & {
  readonly abi: ImportedAbi<A>
  readonly args?: readonly unknown[] | undefined
}

/** What makes a deployment go through `CREATE2`. */
export interface Create2Options {
  /** 32 bytes. */
  readonly salt: BytesLike
  /** A contract that takes the salt and then the code. The default is `0x4e59b448…c0b4956c`. */
  readonly factory?: string | undefined
}

/** A deployment through `CREATE2`. Simulating it gives the address. */
export interface Create2Operation extends WriteOperation<Address> {
  /** Where the contract will be, whoever sends the transaction. */
  readonly address: Address
}

const DETERMINISTIC_DEPLOYER = '0x4e59b44847b379578588920ca78fbf26c0b4956c'

// Artifacts are spread into a deployment, so unknown keys are normal there. These never are.
const MISPLACED = /^(value|from|nonce|gas(Limit|Price)?|max\w*FeePerGas)$/

/** With an ABI that was imported as JSON, names and values are checked only when it runs. */
export function deploy<const A extends LooseAbi>(
  deployment: ImportedDeployment<A> & { readonly salt?: undefined },
  overrides?: Overrides,
): WriteOperation<Hex>
/** The same through a `CREATE2` factory. */
export function deploy<const A extends LooseAbi>(
  deployment: ImportedDeployment<A> & Create2Options,
  overrides?: Overrides,
): Create2Operation
/** A deployment through a `CREATE2` factory, which is then the constructor's `msg.sender`. */
export function deploy<const A extends Abi>(
  deployment: Deployment<A> & Create2Options,
  overrides?: OverridesOf<ConstructorItem<A>>,
): Create2Operation
/**
 * A transaction that creates a contract. The receipt has its `contractAddress`, and simulating it
 * gives the code that would be stored.
 *
 * @example
 * await sendTransaction(client, signer, deploy({ abi, bytecode, args: ['Token', 'TKN'] }))
 */
export function deploy<const A extends Abi>(
  deployment: Deployment<A> & { readonly salt?: undefined },
  overrides?: OverridesOf<ConstructorItem<A>>,
): WriteOperation<Hex>
export function deploy(
  deployment: Linkable & { abi: Abi; args?: unknown; salt?: unknown; factory?: string | undefined },
  overrides?: Overrides,
): WriteOperation {
  const abi = checkAbi(deployment?.abi)
  const misplaced = Object.keys(deployment).find((key) => MISPLACED.test(key))
  if (misplaced) throw invalidArgument(misplaced, 'belongs in the overrides, the second argument')
  const bytecode = linkBytecode(deployment)
  if (bytecode === '0x') {
    throw invalidArgument('bytecode', 'is empty, as that of an interface or abstract contract is')
  }
  const { item, encodeDeploy } = abiConstructor(abi)
  const data = encodeDeploy(bytecode, deployment.args as readonly unknown[])
  const target: Target = { abi, item, label: 'The constructor', to: null, data }
  const { salt, factory } = deployment
  if (salt !== undefined || factory !== undefined) {
    const address = toAddress(factory ?? DETERMINISTIC_DEPLOYER, 'factory')
    return throughFactory(target, address, toHex(salt as BytesLike, 'salt', 32), overrides)
  }
  const behaviour: Behaviour<Hex> = {
    mayReturnNothing: true,
    decodeResult: (code) => code,
    check: async () => undefined,
  }
  return writeOperation(target, behaviour, overrides)
}

function throughFactory(creation: Target, factory: Address, salt: Hex, overrides?: Overrides) {
  const address = create2Address({ from: factory, salt, initCodeHash: keccak256(creation.data) })
  const behaviour: Behaviour<Address> & { address: Address } = {
    address,
    mayReturnNothing: false,
    decodeResult(data) {
      if (data === '0x') throw noCode(factory, ', or else it is no CREATE2 factory')
      return toAddress(`0x${data.slice(2).slice(-40)}`, 'result')
    },
    async check(client, transaction, options) {
      const [code] = await Promise.all([
        client.send(getCode(address, transaction.block), options),
        requireCode(client, factory, transaction, options),
      ])
      if (code === '0x') return
      const message = `This code is already deployed with this salt, at ${address}`
      throw new EthwrightError('contract.already-deployed', message, { address })
    },
  }
  const data: Hex = `${salt}${creation.data.slice(2)}`
  const hint = `: either ${address} is already deployed, or the constructor reverted (simulate it without a salt to see why)`
  const target = { ...creation, label: 'The CREATE2 factory', to: factory, data, hint }
  return writeOperation(target, behaviour, overrides)
}
