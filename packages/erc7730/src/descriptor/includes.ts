import { EthwrightError, escapeText } from '@ethwright/primitives/core'
import { pastLimit } from '../errors.js'
import { type DescriptorFile, isObject, type JsonObject, optionalText } from './json.js'

/** @limit Files that a descriptor includes, one through another. */
const MAX_INCLUDES = 8

const URL_SCHEME = /^[a-z][a-z\d+.-]+:\/\//i

/** One spelling for each path: with forward slashes, and with `.` and `..` worked out. */
export function normalizePath(path: string): string {
  const parts: string[] = []
  for (const part of path.split(/[/\\]/)) {
    if (part === '..' && parts.length && parts.at(-1) !== '..') parts.pop()
    else if (part && part !== '.') parts.push(part)
  }
  return parts.join('/')
}

/** The file at `path`, then the one that it includes, and so on. A URL is only a name: nothing is fetched. */
export function chainOfIncludes(
  path: string,
  open: (path: string) => DescriptorFile | undefined,
): DescriptorFile[] {
  const chain: DescriptorFile[] = []
  let at = path
  let file = open(at)
  while (file) {
    chain.push(file)
    const includes = optionalText(file.json.includes, `${at}: includes`)
    if (includes === undefined) break
    if (chain.length > MAX_INCLUDES) throw pastLimit(path, MAX_INCLUDES, 'included files')
    at = normalizePath(URL_SCHEME.test(includes) ? includes : `${at}/../${includes}`)
    file = open(at)
    if (!file || chain.includes(file)) {
      const advice = at.startsWith('../') ? '; give a folder that holds both' : ''
      const problem = file
        ? 'leads back to itself'
        : `is not among the files that were given${advice}`
      const message = escapeText(`${path} includes ${includes}, which ${problem}`)
      throw new EthwrightError('erc7730.invalid-include', message, { includes })
    }
  }
  return chain
}

/** `over` laid on `under`. Objects are merged key by key, and lists of fields path by path. */
export function merge(under: JsonObject, over: JsonObject): JsonObject {
  const merged = Object.assign(Object.create(null), under, over)
  for (const [key, value] of Object.entries(over)) {
    const included = under[key]
    if (key === 'fields' && Array.isArray(included) && Array.isArray(value)) {
      merged[key] = mergeFields(included, value)
    } else if (isObject(included) && isObject(value)) {
      merged[key] = merge(key === 'params' ? withoutRivals(included, value) : included, value)
    }
  }
  return merged
}

/** `token` and `tokenPath` are one parameter, so setting either replaces both. */
function withoutRivals(params: JsonObject, over: JsonObject): JsonObject {
  const rest = Object.assign(Object.create(null), params)
  for (const key of Object.keys(over)) {
    delete rest[key.endsWith('Path') ? key.slice(0, -'Path'.length) : `${key}Path`]
  }
  return rest
}

function mergeFields(under: readonly unknown[], over: readonly unknown[]): unknown[] {
  const pathOf = (field: unknown) =>
    isObject(field) && typeof field.path === 'string' ? field.path.replace(/^#\./, '') : undefined
  const places = new Map(under.map((field, i) => [pathOf(field), i]))
  places.delete(undefined)
  const merged = [...under]
  for (const field of over) {
    const place = places.get(pathOf(field))
    if (place === undefined) merged.push(field)
    else merged[place] = merge(under[place] as JsonObject, field as JsonObject)
    places.delete(pathOf(field))
  }
  return merged
}
