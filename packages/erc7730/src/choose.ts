import { checksumAddress } from '@ethwright/primitives/core'
import { TooLarge } from './budget.js'
import { type Description, type DescriptionWarning, distinct, warning } from './description.js'
import { type Binding, deploymentKey } from './descriptor/binding.js'
import type { Descriptor, Format } from './descriptor/descriptor.js'
import { Misfit } from './errors.js'
import type { Ask } from './facts.js'
import type { Container } from './formats/cell.js'

/** A descriptor that has a format for the selector or type, and whose domain, if any, matches. */
export interface Candidate<Kind extends Format = Format> {
  readonly descriptor: Descriptor
  readonly binding: Binding
  readonly format: Kind
}

/** The candidates that are bound to a contract in the closest way, and the warning for that way. */
export interface Choice<Kind extends Format> {
  readonly candidates: readonly Candidate<Kind>[]
  readonly warnings: readonly DescriptionWarning[]
}

/** A listed deployment comes before a domain alone, and that before a standard. */
export async function closest<Kind extends Format>(
  all: readonly Candidate<Kind>[],
  { chainId, to }: Container,
  ask: Ask,
  path: string,
): Promise<Choice<Kind>> {
  const key = to && chainId !== undefined ? deploymentKey(chainId, to) : undefined
  const listed = all.filter(({ binding }) => key && binding.deployments?.has(key))
  if (listed.length) return { candidates: listed, warnings: [] }

  const unlisted = all.filter(({ binding }) => !binding.deployments)
  const byDomain = unlisted.filter(({ binding }) => !binding.standard)
  if (byDomain.length || !unlisted.length || !to || !key) {
    return { candidates: byDomain, warnings: [] }
  }

  const answer = await ask('standards', to)
  const standards: unknown[] = Array.isArray(answer) ? answer : []
  const candidates = unlisted.filter(({ binding }) => standards.includes(binding.standard))
  // ERC-20 and ERC-721 share selectors, whose last argument is an amount in one and an id in the other.
  const isAmbiguous = new Set(candidates.map(({ binding }) => binding.standard)).size > 1
  const text = `${checksumAddress(to)} is known only by its standard, and any contract can take any name`
  const warnings = [warning('unverified-contract', path, text)]
  return { candidates: isAmbiguous ? [] : candidates, warnings }
}

/** The description by the first candidate that fits, with a warning if another reads the data otherwise. */
export async function describeBy<Kind extends Format>(
  choice: Choice<Kind>,
  describe: (candidate: Candidate<Kind>) => Promise<Description>,
  warnings: readonly DescriptionWarning[],
): Promise<Description | null> {
  let first: { description: Description; file: string; text: string } | undefined
  const rivals: DescriptionWarning[] = []
  for (const candidate of choice.candidates) {
    const description = await describe(candidate).catch((error) => {
      if (!(error instanceof Misfit)) throw error
    })
    if (!description) continue
    const { file } = candidate.descriptor
    const text = JSON.stringify(description)
    first ??= { description, file, text }
    if (text === first.text) continue
    const rivalry = `this is by ${first.file}, and ${file} describes it otherwise`
    rivals.push(warning('several-descriptors', 'descriptor', rivalry))
  }
  if (!first) return null
  const all = [...warnings, ...rivals, ...first.description.warnings, ...choice.warnings]
  return { ...first.description, warnings: distinct(all) }
}

/** A description that names the action and vouches for none of its values. */
export function intentOnly(
  { descriptor, format }: Candidate,
  warnings: readonly DescriptionWarning[],
): Description {
  const { intent } = format
  return { intent, interpolatedIntent: undefined, owner: descriptor.owner, fields: [], warnings }
}

/** Half a list could pass for the whole, so past a limit no value is shown. */
export function orTooLarge(candidate: Candidate, path: string) {
  return (error: unknown): Description => {
    if (!(error instanceof TooLarge)) throw error
    const text = 'is too large to describe, so none of its values is shown'
    return intentOnly(candidate, [warning('too-large', path, text)])
  }
}
