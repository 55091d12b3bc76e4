import { escapeText } from '@ethwright/primitives/core'
import { constantAtom, rawText } from './data/datum.js'
import { type Roots, selectItems } from './data/select.js'
import { dereference, isReference, type JsonObject } from './descriptor/json.js'
import { parsePath } from './descriptor/path.js'
import { Misfit } from './errors.js'

/** @limit Length of an `interpolatedIntent`, in characters. A longer one is left out. */
const MAX_SENTENCE = 1024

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
  function textsAt(text: string): (string | undefined)[] {
    if (isReference(text)) {
      const constant = constantAtom(dereference(descriptor, text), text)
      return [shown.get(text) ?? (constant && rawText(constant))]
    }
    const path = parsePath(text)
    try {
      const values = path ? selectItems(roots, { datum: roots.data, turns: [] }, path) : []
      return values.map(({ datum }) => shown.get(datum.path))
    } catch (error) {
      if (error instanceof Misfit) return []
      throw error
    }
  }

  let sentence = ''
  for (const [token, path] of template.matchAll(/\{\{|\}\}|\{([^{}]*)\}|[^{}]+|[{}]/g)) {
    if (token === '{' || token === '}') return undefined
    if (path === undefined) {
      sentence += escapeText(token === '{{' || token === '}}' ? token.charAt(0) : token)
    } else {
      const texts = textsAt(path.trim())
      if (!texts.length || texts.includes(undefined)) return undefined
      sentence += texts.join(' and ')
    }
    // A long value could push the end of the sentence out of sight.
    if (sentence.length > MAX_SENTENCE) return undefined
  }
  return sentence
}
