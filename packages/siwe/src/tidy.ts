import { joinFields, TAGS } from './layout.js'
import type { RawFields } from './message.js'

/**
 * The message in the layout of ERC-4361, if it differs only in ways that leave one reading: blank
 * lines, line ends, space after a line, and the order of the fields after the URI. Every other line
 * must be exactly one field, so that nothing signed goes unread. WalletConnect's Kotlin library,
 * for one, wrote a single blank line where there was no statement.
 */
export function tidyLayout(text: string): string | undefined {
  const [greeting, address, ...lines] = text.split(/\r?\n/).filter((line) => line.trim())
  if (greeting === undefined || address === undefined) return undefined
  // Out of its place, a statement that starts like a field could be either. It is taken as the
  // field, and so refused: the URI must come first, and only once.
  const statement = tagOf(lines[0] ?? '') ? undefined : lines.shift()
  if (tagOf(lines[0] ?? '')?.[0] !== 'uri') return undefined

  const raw: RawFields = { address: address.trimEnd(), statement }
  let last: string | undefined
  for (const line of lines.map((each) => each.trimEnd())) {
    if (last === 'resources' && line.startsWith('- ')) {
      raw.resources = raw.resources ? `${raw.resources}\n${line}` : line
      continue
    }
    const [field, tag] = tagOf(line) ?? []
    if (!field || !tag || raw[field] !== undefined) return undefined
    if (field === 'resources' && line !== tag) return undefined
    raw[field] = line.slice(tag.length)
    last = field
  }
  // The first line is judged as it was written.
  return joinFields(raw).replace(/^.*/, () => greeting.trimEnd())
}

function tagOf(line: string) {
  // A field with no value has lost the space after its colon.
  return TAGS.find(([, tag]) => `${line} `.startsWith(tag))
}
