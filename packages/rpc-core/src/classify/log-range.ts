/** What a refusal of `eth_getLogs` says about a range that would work. */
export interface RangeHints {
  maxRange?: number
  suggestedRange?: readonly [from: number, to: number]
}

const SUGGESTION = /range[^\d"[]{0,20}\[?(0x[\da-f]+|\d+)(?:, ?|-)(0x[\da-f]+|\d+)/
const COUNT = /\b(\d{1,3}(?:,\d{3})+|\d+)(k)?\b/g
const ITEMS = /\b(logs|results|events|records|entries|bytes|mb)\b/

/** Reads the hints out of the lowercase sentences of an error. */
export function rangeHints(text: string): RangeHints {
  const hints: RangeHints = {}
  const [, from, to] = SUGGESTION.exec(text) ?? []
  // Without such a word, a range in the message is only the request, quoted back.
  const suggested = /try|should work|suggest|\buse\b/.test(text)
  if (suggested && Number(from) <= Number(to)) hints.suggestedRange = [Number(from), Number(to)]
  const maxRange = statedCap(text)
  if (maxRange) hints.maxRange = maxRange
  return hints
}

function statedCap(text: string): number | undefined {
  // Where any range is allowed up to a number of logs, the stated range is no cap.
  if (!/range|block|query must/.test(text) || /any block range/.test(text)) return
  let cap: number | undefined
  let start = 0
  for (const { 0: whole, 1: digits = '', 2: thousands, index } of text.matchAll(COUNT)) {
    const before = text.slice(Math.max(start, index - 60), index)
    start = index + whole.length
    const after = text.slice(start, start + 24)
    const isBound = /max|limit|up to|at most|than|exceed|allowed|under|within|over|> $/.test(before)
    const isQuoted =
      /\b(from|requested|got|current|actual|block)[:=]? ?$|[[(]$|with the range $/.test(before)
    const countsBlocks = /^[ -]?(block|range)/.test(after)
    const countsItems =
      ITEMS.test(/^ ?\w*/.exec(after)?.[0] ?? '') ||
      (ITEMS.test(before) && !/range|blocks/.test(before))
    const isBracketedBound = /(max\w*|limit|allowed)( \w+){0,2} \($/.test(before)
    if (!isBound || (countsItems && !countsBlocks)) continue
    if (isQuoted && !isBracketedBound) continue
    const count = Number(digits.replaceAll(',', '')) * (thousands ? 1000 : 1)
    // Messages that give both the size asked for and the cap name the cap as the smaller.
    if (count > 0 && (cap === undefined || count < cap)) cap = count
  }
  return cap
}
