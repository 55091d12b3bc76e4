import {
  domainSeparator,
  encodeType,
  inspectTypedData,
  type TypedData,
  type TypedDataInput,
  type TypedDataOptions,
} from '@ethwright/eip712/core'
import { throwIfAborted, toAddress } from '@ethwright/primitives/core'
import { Budget } from './budget.js'
import { settingOf } from './call.js'
import { type Candidate, closest, describeBy, orTooLarge } from './choose.js'
import { type Datum, equals } from './data/datum.js'
import { messageDatum, readTypedData } from './data/message.js'
import { checkDelegateCall } from './delegate-call.js'
import { type Description, type DescriptionWarning, warning } from './description.js'
import type { Binding } from './descriptor/binding.js'
import { checkOptions } from './errors.js'
import { createAsk } from './facts.js'
import { descriptorsOf, type Registry } from './registry.js'
import { render } from './render.js'
import type { DescribeOptions } from './transaction.js'

/** Options of {@link describeTypedData}. */
export interface DescribeTypedDataOptions extends DescribeOptions, TypedDataOptions {
  /** Who signs, for descriptors that show it. */
  readonly from?: string | undefined
}

/**
 * What a signature over typed data will allow, in the words of the descriptor that is bound to its
 * domain and its exact type, or `null` if none is. Typed data that cannot be hashed throws.
 *
 * @example
 * const description = await describeTypedData(registry, permit, { lookUp })
 */
export async function describeTypedData(
  registry: Registry,
  typedData: TypedDataInput,
  options?: DescribeTypedDataOptions,
): Promise<Description | null> {
  const descriptors = descriptorsOf(registry)
  checkOptions(options, ['lookUp', 'signal', 'from', 'compat'])
  const { lookUp, signal, from, compat } = options ?? {}
  throwIfAborted(signal)
  const { parsed, warnings } = readTypedData(typedData, { compat })
  const { types, primaryType } = parsed
  if (primaryType === 'EIP712Domain') return null

  // A key of the domain that its type leaves out is not signed, and so binds nothing.
  const domain = messageDatum(types, 'EIP712Domain', parsed.domain, 'domain')
  const chainId = memberOf(domain, 'chainId')
  const contract = memberOf(domain, 'verifyingContract')
  const container = {
    chainId: chainId?.kind === 'integer' ? chainId.value : undefined,
    to: contract?.kind === 'address' ? contract.value : undefined,
    from: from === undefined ? undefined : toAddress(from, 'from'),
    value: 0n,
  }
  const type = encodeType(types, primaryType, { compat })
  const separator = domainSeparator(parsed, { compat })
  const candidates: Candidate[] = []
  for (const descriptor of descriptors) {
    const format = descriptor.messages.get(type)
    const binding = descriptor.eip712
    if (format && binding && fitsDomain(binding, domain, separator)) {
      candidates.push({ descriptor, binding, format })
    }
  }

  const chain = container.chainId === undefined ? undefined : Number(container.chainId)
  const ask = createAsk(lookUp, { chainId: chain, signal })
  const choice = await closest(candidates, container, ask, 'domain.verifyingContract')
  if (!choice.candidates.length) return null
  const message = messageDatum(types, primaryType, parsed.message, 'message')
  const delegated = checkDelegateCall(primaryType, message, ask)
  const job = { descriptors, ask: delegated.ask, budget: new Budget(), depth: 0 }
  const describe = (candidate: Candidate) => {
    const setting = settingOf(job, candidate.descriptor, container)
    const described = render(candidate.format, message, setting, job.budget)
    return described.catch(orTooLarge(candidate, 'message'))
  }
  const known = [...delegated.warnings, ...warnings, ...unlimitedApprovals(parsed, { compat })]
  return describeBy(choice, describe, known)
}

function memberOf(struct: Datum, name: string): Datum | undefined {
  return struct.kind === 'struct' ? struct.members.get(name) : undefined
}

function fitsDomain(binding: Binding, domain: Datum, separator: string): boolean {
  if (binding.domainSeparator && binding.domainSeparator !== separator) return false
  return binding.domain.every(([name, expected]) => {
    const signed = memberOf(domain, name)
    return signed !== undefined && equals(signed, expected)
  })
}

/** Permits are known by their types, so these hold however a descriptor shows the amount. */
function unlimitedApprovals(typedData: TypedData, options: TypedDataOptions): DescriptionWarning[] {
  return inspectTypedData(typedData, options)
    .filter(({ code }) => code === 'unlimited-approval')
    .map(({ path }) => warning('unlimited-amount', path, 'lets the spender take any amount'))
}
