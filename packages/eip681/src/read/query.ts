import { describeValue, type Hex } from '@ethwright/primitives'
import { invalidKey, invalidValue, malformed } from '../errors.js'
import { toParameterType } from '../parameter-type.js'
import { type PaymentParameter, toChainId } from '../request.js'
import { readNumber, readValue } from '../value-text.js'
import { decode, type LinkParts } from './parts.js'

/** The keys that are no ABI type, with their values. Their ranges are not checked here. */
interface Keys {
  chainId?: number
  value?: bigint
  gasLimit?: bigint
  gasPrice?: bigint
  data?: Hex
  label?: string
  message?: string
  function?: string
  amount?: string
  contractAddress?: string
  decimal?: bigint
}

// EIP-67 starts every pair with "?". A text, though, may hold one.
const PAIRS_OF_EIP_67 = /^(?:value|gas|gasLimit|gasPrice|data|bytecode|function)=/
const NEXT_OF_EIP_67 = /\?(?=(?:value|gas|gasLimit|gasPrice|data|bytecode|function)=)/

export function readQuery({ query, chain }: LinkParts) {
  const keys: Keys = {}
  const set = <Key extends keyof Keys>(key: Key, value: Required<Keys>[Key]) => {
    // Wallets differ on whether the first or the last one counts.
    if ((keys[key] ?? value) !== value) throw invalidKey(key, 'is given two values')
    keys[key] = value
  }
  const parameters: PaymentParameter[] = []
  if (chain !== undefined) set('chainId', readChainId(chain))
  for (const [key, text] of pairsOf(query)) {
    switch (key) {
      case 'chainId':
      case 'chainid':
      case 'chain_id':
        set('chainId', readChainId(text))
        break
      case 'gas':
        set('gasLimit', readNumber(text, 'gasLimit'))
        break
      case 'value':
      case 'gasLimit':
      case 'gasPrice':
      case 'decimal':
        set(key, readNumber(text, key))
        break
      case 'data':
      case 'bytecode':
        set('data', text as Hex)
        break
      case 'label':
      case 'message':
      case 'function':
      case 'amount':
      case 'contractAddress':
        set(key, text)
        break
      default:
        parameters.push(readParameter(key, text, parameters.length))
    }
  }
  const { function: call, amount, contractAddress, decimal, ...fields } = keys
  return { fields, parameters, call, walletKeys: { amount, contractAddress, decimal } }
}

export function readParameter(key: string, text: string, position: number): PaymentParameter {
  const path = `parameters[${position}]`
  const type = toParameterType(key, path)
  return { type, value: readValue(type, text, path) as PaymentParameter['value'] }
}

function pairsOf(query: string): [key: string, text: string][] {
  return query
    .split('&')
    .flatMap((pair) => (PAIRS_OF_EIP_67.test(pair) ? pair.split(NEXT_OF_EIP_67) : pair))
    .filter(Boolean)
    .map((pair) => {
      const equals = pair.indexOf('=')
      if (equals < 0) throw malformed(`has ${describeValue(pair)} where key=value is expected`)
      return [decode(pair.slice(0, equals)), decode(pair.slice(equals + 1))]
    })
}

function readChainId(text: string): number {
  // MetaMask writes it in hex.
  if (/^(\d{1,20}|0x[\da-f]{1,16})$/i.test(text)) return toChainId(BigInt(text), 'chainId')
  throw invalidValue('chainId', 'a chain id, in decimal or in hex with 0x', text)
}
