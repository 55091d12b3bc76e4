import type { Budget } from './budget.js'
import { type Candidate, closest, describeBy, intentOnly, orTooLarge } from './choose.js'
import { decodeArguments } from './data/calldata.js'
import { childrenOf, type Datum } from './data/datum.js'
import { checkDelegateCall } from './delegate-call.js'
import { type Description, type DescriptionWarning, warning } from './description.js'
import type { CallFormat, Descriptor } from './descriptor/descriptor.js'
import type { Ask } from './facts.js'
import { etherText } from './formats/amounts.js'
import type { Call, Container, Setting } from './formats/cell.js'
import { render } from './render.js'

/** What a description shares with its nested calls. */
export interface Job {
  readonly descriptors: readonly Descriptor[]
  readonly ask: Ask
  readonly budget: Budget
  readonly depth: number
}

/** @limit Nesting of described calls, in levels. A deeper call is shown raw, with a warning. */
const MAX_NESTING = 4

const SET_APPROVAL_FOR_ALL = '0xa22cb465'

export async function describeCall(
  job: Job,
  call: Call,
  known: readonly DescriptionWarning[] = [],
): Promise<Description | null> {
  const selector = call.data.slice(0, 10)
  const candidates: Candidate<CallFormat>[] = []
  for (const descriptor of job.descriptors) {
    const format = descriptor.calls.get(selector)
    const binding = descriptor.contract
    if (format && binding) candidates.push({ descriptor, binding, format })
  }
  const choice = await closest(candidates, call, job.ask, 'to')
  if (!choice.candidates.length) return null

  const warnings = [...known]
  if (call.value) {
    const ether = await etherText(call.value, call.chainId, job.ask)
    warnings.push(warning('ether-sent', 'value', `${ether} is sent with this call`))
  }
  const describe = (candidate: Candidate<CallFormat>) => {
    const described = describeArguments(job, call, candidate)
    return job.depth ? described : described.catch(orTooLarge(candidate, 'data'))
  }
  return describeBy(choice, describe, warnings)
}

async function describeArguments(job: Job, call: Call, candidate: Candidate<CallFormat>) {
  const { descriptor, format } = candidate
  job.budget.text(call.data.length)
  const { root, warnings } = decodeArguments(format.item, call.data)
  if (!root) return intentOnly(candidate, warnings)
  const { ask, warnings: delegated } = checkDelegateCall(call.data.slice(0, 10), root, job.ask)
  const setting = settingOf({ ...job, ask }, descriptor, call)
  const description = await render(format, root, setting, job.budget)
  const all = [...delegated, ...warnings, ...operatorWarnings(call, root), ...description.warnings]
  return { ...description, warnings: all }
}

/** An operator may take every NFT, which is an unlimited approval with no amount to show it. */
function operatorWarnings(call: Call, root: Datum): DescriptionWarning[] {
  const [, approved] = childrenOf(root)
  if (!call.data.startsWith(SET_APPROVAL_FOR_ALL)) return []
  if (approved?.kind !== 'bool' || !approved.value) return []
  const text = 'lets the operator take every token of the collection, now and later'
  return [warning('unlimited-amount', approved.path, text)]
}

export function settingOf(job: Job, descriptor: Descriptor, container: Container): Setting {
  return {
    descriptor,
    container,
    ask: job.ask,
    async describeNested(call) {
      if (job.depth >= MAX_NESTING) return null
      // The look-up answers for one chain.
      const ask = call.chainId === container.chainId ? job.ask : async () => undefined
      return describeCall({ ...job, ask, depth: job.depth + 1 }, call)
    },
  }
}
