import type { RawFields, SiweField } from './message.js'

export const GREETING = ' wants you to sign in with your Ethereum account:'

export const TAGS: readonly (readonly [SiweField, string])[] = [
  ['uri', 'URI: '],
  ['version', 'Version: '],
  ['chainId', 'Chain ID: '],
  ['nonce', 'Nonce: '],
  ['issuedAt', 'Issued At: '],
  ['expirationTime', 'Expiration Time: '],
  ['notBefore', 'Not Before: '],
  ['requestId', 'Request ID: '],
  ['resources', 'Resources:'],
]

/** The one text that has these fields. */
export function joinFields(raw: RawFields): string {
  const origin = raw.scheme === undefined ? raw.domain : `${raw.scheme}://${raw.domain}`
  const lines = [origin + GREETING, raw.address, '']
  if (raw.statement !== undefined) lines.push(raw.statement)
  lines.push('')
  for (const [field, tag] of TAGS) {
    const text = raw[field]
    if (text !== undefined)
      lines.push(field === 'resources' && text ? `${tag}\n${text}` : tag + text)
  }
  return lines.join('\n')
}

/**
 * Finds the fields in a text, however damaged, and says which are in the wrong place. Lines that
 * belong to no field are passed over: joining the fields again shows whether there were any.
 */
export function splitFields(text: string): { raw: RawFields; misplaced: RawFields } {
  const raw: RawFields = {}
  const misplaced: RawFields = {}
  const all = text.split(/\r?\n/)
  const lines = all.slice(Math.max(all.findIndex(hasGreeting), 0))
  const tagAt = (at: number) => TAGS.findIndex(([, tag]) => lines[at]?.startsWith(tag))

  const [first = '', second] = lines
  const origin = first.slice(0, Math.max(first.search(LOOSE_GREETING), 0)).trimEnd()
  const slashes = origin.indexOf('://')
  if (slashes >= 0) raw.scheme = origin.slice(0, slashes)
  raw.domain = origin.slice(slashes < 0 ? 0 : slashes + 3) || undefined
  if (second && tagAt(1) < 0) raw.address = second

  // A statement may itself start like a field, so its place between two blank lines decides.
  const isFramed = lines[2] === '' && lines[4] === ''
  let at = isFramed ? 5 : 1
  while (at < lines.length && tagAt(at) < 0) at++
  const statement = withoutBlankEnds(lines.slice(2, at))
  if (statement || isFramed) raw.statement = statement

  for (let last = -1; at < lines.length; at++) {
    const index = tagAt(at)
    const [field, tag] = TAGS[index] ?? []
    if (!field || !tag) continue
    let value = lines[at]?.slice(tag.length)
    if (field === 'resources') {
      const start = at + 1
      while (lines[at + 1]?.startsWith('- ')) at++
      if (value) misplaced[field] = 'must list its items on lines of their own'
      value = [value, ...lines.slice(start, at + 1)].filter(Boolean).join('\n')
    }
    if (raw[field] !== undefined) misplaced[field] = 'appears more than once'
    else if (index < last) misplaced[field] = `must come before ${TAGS[last]?.[0]}`
    raw[field] ??= value
    last = Math.max(last, index)
  }
  return { raw, misplaced }
}

const LOOSE_GREETING = /wants\s+you\s+to\s+sign[\s-]+in\s+with\s+your\s+ethereum\s+account/i

/** Whether a person would read the words of a sign-in, whatever their case, spacing or padding. */
export function hasGreeting(text: string): boolean {
  return LOOSE_GREETING.test(text.replace(/\p{DI}/gu, ''))
}

function withoutBlankEnds(lines: string[]): string {
  return lines.slice(lines.findIndex(Boolean), lines.findLastIndex(Boolean) + 1).join('\n')
}
