import { execFileSync } from 'node:child_process'
import { expect, it } from 'vitest'
import { PRELUDE, READ, REFUSED } from './memory.fixture.js'
import { consumer } from './workspace.fixture.js'

/** What comes of each case, in one process with a heap of 256 MB. */
function outcomes(cases) {
  const steps = Object.entries(cases).map(
    ([name, code]) => `await attempt(${JSON.stringify(name)}, () => ${code})`,
  )
  const program = `${PRELUDE}
    const outcomes = {}
    async function attempt(name, run) {
      console.error(name)
      outcomes[name] = await (async () => run())().then(() => 'read', (error) => error.code ?? error.stack)
    }
    ${steps.join('\n')}
    console.log(JSON.stringify(outcomes))`
  const args = ['--max-old-space-size=256', '--input-type=module']
  // If the process dies, the error quotes the names of the cases that it began.
  const options = { cwd: consumer, input: program, stdio: 'pipe' }
  return JSON.parse(execFileSync(process.execPath, args, options))
}

const mapValues = (record, change) =>
  Object.fromEntries(Object.entries(record).map(([name, value]) => [name, change(value)]))

it('refuses input of too many items before it fills a small heap', () => {
  const cases = mapValues(REFUSED, ([code]) => code)
  expect(outcomes(cases)).toEqual(mapValues(REFUSED, ([, error]) => error))
})

it.runIf(process.env.ETHWRIGHT_HEAVY)('reads input just within the limits in a small heap', () => {
  expect(outcomes(READ)).toEqual(mapValues(READ, () => 'read'))
})
