/**
 * Cuts a stream of JSON objects and arrays into whole texts. Nodes differ on whether a line break
 * follows each, so the brackets are counted. The function returned takes each chunk in turn, and
 * gives `false` once a text has passed `limit` characters.
 */
export function jsonSplitter(
  emit: (text: string) => void,
  limit: number,
): (chunk: string) => boolean {
  let held = ''
  let depth = 0
  let isInString = false
  let isEscaped = false
  return (chunk) => {
    let start = 0
    for (let at = 0; at < chunk.length; at++) {
      const character = chunk[at]
      if (isEscaped) isEscaped = false
      else if (isInString) {
        isEscaped = character === '\\'
        isInString = character !== '"'
      } else if (character === '"') isInString = true
      else if (character === '{' || character === '[') depth++
      else if ((character === '}' || character === ']') && --depth <= 0) {
        const text = held + chunk.slice(start, at + 1)
        if (text.length > limit) return false
        held = ''
        depth = 0
        start = at + 1
        emit(text)
      }
    }
    held += chunk.slice(start)
    return held.length <= limit
  }
}
