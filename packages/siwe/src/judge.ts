import { type ErrorOf, EthwrightError, toAddress } from '@ethwright/primitives'
import {
  chainIdOf,
  FIELDS,
  invalidField,
  isRequired,
  missingField,
  RULES,
  resourcesOf,
} from './grammar.js'
import { joinFields, splitFields } from './layout.js'
import type { RawFields, SiweField, SiweMessage } from './message.js'
import { tidyLayout } from './tidy.js'

/** What a message says for one field. `raw` is its text exactly, so escape it before showing it. */
export type SiweFieldVerdict =
  | { readonly status: 'valid'; readonly raw: string }
  | { readonly status: 'invalid'; readonly raw: string; readonly reason: string }
  | { readonly status: 'missing'; readonly required: boolean }

/** One reason why a text is not a valid sign-in message. */
export type SiweProblem = ErrorOf<
  'siwe.malformed' | 'siwe.missing-field' | 'siwe.invalid-field' | 'siwe.limit'
>

export interface Judgement {
  readonly raw: RawFields
  readonly fields: Record<SiweField, SiweFieldVerdict>
  readonly problems: SiweProblem[]
}

/** The verdict on every field of a text that is within the limit of length. */
export function judge(text: string, lenient: boolean | undefined): Judgement {
  const asWritten = judgeFields(text, lenient)
  const tidied = lenient && asWritten.problems.length ? tidyLayout(text) : undefined
  return tidied === undefined ? asWritten : judgeFields(tidied, lenient)
}

function judgeFields(text: string, lenient: boolean | undefined): Judgement {
  const { raw, misplaced } = splitFields(text)
  const fields = {} as Judgement['fields']
  const problems: SiweProblem[] = []
  for (const field of FIELDS) {
    const value = raw[field]
    if (value === undefined) {
      fields[field] = { status: 'missing', required: isRequired(field) }
      if (isRequired(field)) problems.push(missingField(field))
      continue
    }
    const reason = misplaced[field] ?? RULES[field](value, lenient)
    fields[field] = reason
      ? { status: 'invalid', raw: value, reason }
      : { status: 'valid', raw: value }
    if (reason) problems.push(invalidField(field, reason))
  }
  // Whatever is signed must be in a field, or a wallet that shows the fields would hide it.
  const canonical = joinFields(raw)
  if (!problems.length && canonical !== text) problems.push(wrongLayout(text, canonical))
  return { raw, fields, problems }
}

/** The message in fields that have been judged valid. */
export function toMessage(raw: RawFields): SiweMessage {
  return {
    ...raw,
    address: toAddress(raw.address as string),
    chainId: chainIdOf(raw.chainId as string),
    ...(raw.resources !== undefined && { resources: resourcesOf(raw.resources) }),
  } as SiweMessage
}

export function malformed(line: number, problem: string) {
  return new EthwrightError('siwe.malformed', problem, { line })
}

function wrongLayout(text: string, canonical: string) {
  const lines = text.split('\n')
  const expected = canonical.split('\n')
  const at = lines.findIndex((line, i) => line !== expected[i])
  let problem = 'is not what ERC-4361 has there'
  if (lines[at]?.endsWith('\r')) problem = 'ends in CR LF, where ERC-4361 has LF alone'
  else if (expected[at] === '') problem = 'should be blank'
  else if (lines[at] === '') problem = 'is a blank line too many'
  return malformed(at + 1, `Line ${at + 1} of the sign-in message ${problem}`)
}
