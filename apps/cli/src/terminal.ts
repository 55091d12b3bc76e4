import { openSync } from 'node:fs'
import { createInterface } from 'node:readline'
import { ReadStream } from 'node:tty'
import { Failure } from './failure.js'
import { clearProgress } from './output/progress.js'

/** Asks for a secret, which is not echoed. `instead` says what to do without a terminal. */
export function askHidden(prompt: string, instead: string): Promise<string> {
  return ask(prompt, true, instead)
}

/** Returns only if the person answers yes, or `--yes` was given. */
export async function confirm(question: string, options: { yes?: boolean }): Promise<void> {
  if (options.yes) return
  const answer = await ask(`${question} [y/N] `, false, 'pass --yes to sign without being asked')
  if (!/^y(es)?$/i.test(answer.trim())) throw new Failure('Declined; nothing was signed')
}

async function ask(prompt: string, isHidden: boolean, instead: string): Promise<string> {
  const input = openKeyboard()
  if (!input) throw new Failure(`There is no terminal to ask at; ${instead}`)
  clearProgress()
  const { stderr } = process
  // Echo is off from here on, so the prompt is written only afterwards.
  const lines = createInterface({
    input,
    output: isHidden ? undefined : stderr,
    terminal: true,
    historySize: 0,
    prompt,
  })
  if (isHidden) stderr.write(prompt)
  else lines.prompt()

  const ending = await new Promise<string | { interrupted: boolean }>((resolve) => {
    lines.once('line', resolve)
    lines.once('SIGINT', () => resolve({ interrupted: true }))
    lines.once('close', () => resolve({ interrupted: false }))
  })
  lines.close()
  if (input !== process.stdin) input.destroy()
  if (isHidden || typeof ending !== 'string') stderr.write('\n')
  if (typeof ending === 'string') return ending
  // Ctrl-C was read as a key, so the signal that it stands for is raised here.
  if (ending.interrupted) process.kill(process.pid, 'SIGINT')
  throw new Failure('No answer was given')
}

function openKeyboard(): ReadStream | undefined {
  // Nobody can agree to what they were not shown.
  if (!process.stderr.isTTY) return undefined
  if (process.stdin.isTTY && !process.stdin.readableEnded) return process.stdin
  try {
    return new ReadStream(
      openSync(process.platform === 'win32' ? '\\\\.\\CONIN$' : '/dev/tty', 'r+'),
    )
  } catch {
    return undefined
  }
}
