import { pathToFileURL } from 'node:url'
import { expect, it } from 'vitest'
import { entries } from './workspace.fixture.js'

// Each entry's code is beside its declarations.
const load = (specifier) => {
  const { declarations } = entries.find((entry) => entry.specifier === specifier)
  return import(pathToFileURL(declarations.replace(/\.d\.ts$/, '.js')).href)
}

const { EthwrightError, isError } = await load('@ethwright/primitives')
const { createClient } = await load('@ethwright/rpc-core')

const closed = () => Promise.reject(new EthwrightError('rpc.closed', 'Closed', {}))
const client = createClient({ transport: { request: closed }, retry: false })

/** What a program without types passes by mistake. The text is no URL and no path of a file. */
const mistakes = () => [
  [],
  [null],
  [client],
  [client, null, null, null],
  [client, {}, {}],
  ...[null, {}, [], '', 1].map((value) => Array(4).fill(value)),
]

/** React itself refuses a hook outside a component, and gives a component its props. */
const isCalledByReact = (specifier, name) =>
  specifier === '@ethwright/react' && /^(use)?[A-Z]/.test(name)

/** What a call throws before it would have to wait for anything. */
async function failureOf(call) {
  try {
    const result = call()
    const pending = result?.[Symbol.asyncIterator]?.().next() ?? result
    await Promise.race([pending, new Promise((resolve) => setImmediate(resolve))])
  } catch (error) {
    return error
  }
}

it.for(entries.filter(({ specifier }) => !specifier.endsWith('/internal')))(
  'throws only coded errors from the functions of $specifier',
  async ({ specifier }) => {
    const bare = []
    for (const [name, value] of Object.entries(await load(specifier))) {
      const isFunction = typeof value === 'function' && !/^class\b/.test(`${value}`)
      if (!isFunction || isCalledByReact(specifier, name)) continue
      for (const [at, args] of mistakes().entries()) {
        const error = await failureOf(() => value(...args))
        if (error && !isError(error)) bare.push(`${name}, mistake ${at}: ${error}`)
      }
    }
    expect(bare).toEqual([])
  },
)
