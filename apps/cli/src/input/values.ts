import type { AbiParameter } from '@ethwright/abi'
import { decodeJson, describeValue, isError } from '@ethwright/primitives'
import { usageError } from '../failure.js'
import { componentsOf, decimalsOf, itemOf } from '../parameter.js'
import { parseFixed, parseInteger } from './numbers.js'

/** Text, or arrays and objects of it. Only a parameter's type says what the text means. */
type Written = string | Written[] | { [name: string]: Written }

const TOKEN = /"(?:[^"\\]|\\.)*"|[()]|[^\s"[\](){},:]+/g

/** The values for `parameters`, from one argument each. `owner` names them in errors. */
export function parseValues(
  parameters: readonly AbiParameter[],
  texts: readonly string[],
  owner: string,
): unknown[] {
  if (texts.length !== parameters.length) {
    const count = `${parameters.length} value${parameters.length === 1 ? '' : 's'}`
    throw usageError(`${owner} takes ${count}, got ${texts.length}`)
  }
  return parameters.map((parameter, i) =>
    parseValue(parameter, texts[i] as string, parameter.name || `value ${i + 1}`),
  )
}

/** The value that an argument stands for. The encoder checks its range, size and checksum. */
export function parseValue(parameter: AbiParameter, text: string, path: string): unknown {
  const isNested = itemOf(parameter) ?? componentsOf(parameter)
  return convert(parameter, isNested ? parseNested(text, path) : text, path)
}

/** JSON in which quotes are optional and a tuple may have round brackets, as cast writes it. */
function parseNested(text: string, path: string): Written {
  const json = text.replace(TOKEN, (token) => {
    if (token === 'null') throw usageError(`${path}: null is not a value; quote it if it is text`)
    if (token === '(' || token === ')') return token === '(' ? '[' : ']'
    return token.startsWith('"') ? token : JSON.stringify(token)
  })
  try {
    return decodeJson(json) as Written
  } catch (error) {
    const problem = isError(error, 'file.duplicate-key')
      ? 'gives one name two values'
      : 'is not a list such as [1,2] or (1,"two words")'
    throw usageError(`${path}: ${describeValue(text)} ${problem}`)
  }
}

function convert(parameter: AbiParameter, written: Written, path: string): unknown {
  const item = itemOf(parameter)
  const components = componentsOf(parameter)
  if (item && Array.isArray(written)) {
    return written.map((each, i) => convert(item, each, `${path}[${i}]`))
  }
  if (components && typeof written !== 'string') return convertTuple(components, written, path)
  if (!item && !components && typeof written === 'string') {
    return convertPlain(parameter.type, written, path)
  }
  throw usageError(`${path}: expected ${parameter.type}, got ${describeValue(written)}`)
}

function convertTuple(
  components: readonly AbiParameter[],
  written: Exclude<Written, string>,
  path: string,
): unknown {
  const isList = Array.isArray(written)
  // A member too many is passed on as it is, for the encoder to refuse.
  const members = Object.entries(written).map(([key, each], i) => {
    const member = isList ? components[i] : components.find(({ name }) => name === key)
    const at = member?.name ? `${path}.${member.name}` : `${path}[${i}]`
    return [key, member ? convert(member, each, at) : each] as const
  })
  return isList ? members.map(([, value]) => value) : Object.fromEntries(members)
}

function convertPlain(type: string, text: string, path: string): unknown {
  const decimals = decimalsOf(type)
  if (decimals !== undefined) return parseFixed(text, decimals, path)
  if (/^u?int/.test(type)) return parseInteger(text, path)
  if (type !== 'bool') return text
  if (text === 'true' || text === 'false') return text === 'true'
  throw usageError(`${path}: expected true or false, got ${describeValue(text)}`)
}
