import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createInterface } from 'node:readline'
import { expect, onTestFinished } from 'vitest'

const program = readFileSync(new URL('./worker.fixture.ts', import.meta.url), 'utf8')

/** Starts worker.fixture.ts. `said` counts each line that it prints. */
export function startWorker(settings) {
  const args = ['--input-type=module', '-e', program, JSON.stringify(settings)]
  const options = { cwd: import.meta.dirname, stdio: ['pipe', 'pipe', 'inherit'] }
  const child = spawn(process.execPath, args, options)
  const exited = once(child, 'close').then(([code, signal]) => signal ?? code)
  const said = { started: 0, pending: 0, finished: 0, frozen: 0, fenced: 0 }
  createInterface(child.stdout).on('line', (line) => {
    said[line] = (said[line] ?? 0) + 1
  })
  function kill() {
    child.kill('SIGKILL')
    return exited
  }
  onTestFinished(kill)
  return { said, exited, kill, thaw: () => child.kill('SIGCONT') }
}

/** Checks, by the chain alone, that each payee got its one wei and that nothing else was sent. */
export async function expectPaidOnce(chain, payees) {
  const wrong = []
  for (const address of payees) {
    const balance = await chain.balanceOf(address)
    if (balance !== 1n) wrong.push({ address, balance })
  }
  expect(wrong).toEqual([])
  expect(await chain.nonceOf()).toBe(payees.length)
  expect(await chain.rpc('txpool_status')).toEqual({ pending: '0x0', queued: '0x0' })
}
