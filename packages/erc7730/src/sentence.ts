import { escapeText } from '@ethwright/primitives/core'
import { constantAtom, type Datum, rawText } from './data/datum.js'
import { type Roots, select, selectItems } from './data/select.js'
import { dereference, isReference, type JsonObject } from './descriptor/json.js'
import { type Path, parsePath } from './descriptor/path.js'
import { Misfit } from './errors.js'

/** @limit Length of an `interpolatedIntent`, in characters. A longer one is left out. */
const MAX_SENTENCE = 1024

/** Signed text that could pass for a sentence's own words, or push them out of sight. U+2800 is blank. */
const PROSE = /[\s\u2800]|.{129}/

/**
 * A template with each `{path}` replaced by the text that `shown` has for that value. It is all or
 * nothing: with one value missing, there is no sentence.
 */
export function interpolate(
  template: string,
  roots: Roots,
  descriptor: JsonObject,
  shown: ReadonlyMap<string, string>,
): string | undefined {
  function textsAt(text: string, isLast: boolean): (string | undefined)[] {
    if (isReference(text)) {
      const constant = constantAtom(dereference(descriptor, text), text)
      return [shown.get(text) ?? (constant && rawText(constant))]
    }
    const path = parsePath(text)
    if (!path) return []
    try {
      const values = selectItems(roots, { datum: roots.data, turns: [] }, path)
      const counts = isLengthOfArray(roots, path)
      return values.map(({ datum }) => {
        if (isProse(datum) && !isLast) return undefined
        return shown.get(datum.path) ?? (counts ? rawText(datum) : undefined)
      })
    } catch (error) {
      if (error instanceof Misfit) return []
      throw error
    }
  }

  let sentence = ''
  for (const match of template.matchAll(/\{\{|\}\}|\{([^{}]*)\}|[^{}]+|[{}]/g)) {
    const [token, path] = match
    if (token === '{' || token === '}') return undefined
    if (path === undefined) {
      sentence += escapeText(token === '{{' || token === '}}' ? token.charAt(0) : token)
    } else {
      const isLast = /^["'.)\s]*$/.test(template.slice(match.index + token.length))
      const texts = textsAt(path.trim(), isLast)
      if (!texts.length || texts.includes(undefined)) return undefined
      sentence += texts.join(' and ')
    }
    // A long value could push the end of the sentence out of sight.
    if (sentence.length > MAX_SENTENCE) return undefined
  }
  return sentence
}

function isProse(datum: Datum): boolean {
  return datum.kind === 'string' && PROSE.test(datum.value)
}

/** A count needs no field of its own, as it has only one format. */
function isLengthOfArray(roots: Roots, { root, steps }: Path): boolean {
  const last = steps.at(-1)
  if (last?.kind !== 'name' || last.name !== 'length') return false
  const owners = select(
    roots,
    { datum: roots.data, turns: [] },
    { root, steps: steps.slice(0, -1) },
  )
  return owners.every(({ datum }) => datum.kind === 'array')
}
