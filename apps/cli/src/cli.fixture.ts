import { spawn, spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { isAvailable } from '@ethwright/testkit'
import { ContractFactory, encryptKeystoreJsonSync, Wallet } from 'ethers'
import { afterAll, expect, vi } from 'vitest'

export const binary = fileURLToPath(new URL('../dist/main.js', import.meta.url))

/** The working and home folder of each run. */
export const home = mkdtempSync(join(tmpdir(), 'ethwright-cli-'))
const children = new Set()
afterAll(() => {
  for (const child of children) child.kill('SIGKILL')
  rmSync(home, { recursive: true, force: true })
})

export function write(name, contents) {
  const isRaw = typeof contents === 'string' || contents instanceof Uint8Array
  writeFileSync(join(home, name), isRaw ? contents : JSON.stringify(contents, null, 2))
  return name
}

function launch(file, args, env) {
  const child = spawn(file, args, {
    cwd: home,
    env: { PATH: process.env.PATH, HOME: home, USERPROFILE: home, TERM: 'xterm', ...env },
  })
  children.add(child)
  const output = { stdout: '', stderr: '' }
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text
    })
  }
  child.stdin.on('error', () => {})
  const ended = new Promise((resolve) =>
    child.on('close', (code, signal) => {
      children.delete(child)
      resolve({ code, signal, ...output })
    }),
  )
  const until = (name, text) => expect.poll(() => output[name], { timeout: 90_000 }).toMatch(text)
  return { child, output, ended, until }
}

/** Starts the built command. Its standard input stays open, so one that waits for it would hang. */
export const start = (args, env) => launch(process.execPath, [binary, ...args], env)

export function run(args, { input, env } = {}) {
  const { child, ended } = start(args, env)
  if (input !== undefined) child.stdin.end(input)
  return ended
}

/** Runs the command with its standard output in a file. */
export function runInto(file, args, env) {
  const line = ['-c', 'exec "$@" > "$0"', file, process.execPath, binary, ...args]
  return launch('sh', line, env).ended
}

/** What a command that must succeed prints. */
export async function stdoutOf(args, options) {
  const result = await run(args, options)
  expect(result, result.stderr).toMatchObject({ code: 0 })
  return result.stdout.replace(/\n$/, '')
}

export const jsonOf = async (args, options) =>
  JSON.parse(await stdoutOf([...args, '--json'], options))

/** Standard error without the lines of progress, which a slow machine may add. */
export const withoutProgress = (text) =>
  text.replace(/^(Unlocking|Encrypting|Waiting for|Scanned to|Catching up).*\n/gm, '')

/** The cause that a command which must fail gives, as the only line that it prints. */
export async function causeOf(args, { code = 1, ...options } = {}) {
  const { stderr, ...result } = await run(args, options)
  expect(withoutProgress(stderr)).toMatch(/^error: [^\n]+\n$/)
  expect(result, stderr).toMatchObject({ code, stdout: '' })
  return withoutProgress(stderr).slice(7, -1)
}

export const hasTerminal = () =>
  isAvailable(
    "util-linux's script, for a pseudo-terminal",
    /util-linux/.test(spawnSync('script', ['--version']).stdout),
  )

/** Runs a shell line, in which `ethwright` is the command, on a pseudo-terminal. */
export function inTerminal(line, env) {
  const command = `ethwright() { exec "${process.execPath}" "${binary}" "$@"; }; ${line}`
  const session = launch('script', ['-qec', command, '/dev/null'], { SHELL: '/bin/sh', ...env })
  return {
    ended: session.ended.then(({ code, stdout }) => ({ code, screen: stdout })),
    async answer(prompt, keys) {
      await session.until('stdout', prompt)
      session.child.stdin.write(keys)
    },
  }
}

/** A keystore written by ethers, at a cost that takes no time. */
export function keystoreOf(privateKey, password) {
  const { address } = new Wallet(privateKey)
  return encryptKeystoreJsonSync({ address, privateKey }, password, { scrypt: { N: 2 } })
}

export async function deploy(anvil, { abi, bytecode }, ...args) {
  const { data } = await new ContractFactory(abi, bytecode).getDeployTransaction(...args)
  return (await transact(anvil, { data })).contractAddress
}

/** The receipt of a transaction that anvil signs for its first account. */
export async function transact(anvil, fields) {
  const hash = await anvil.rpc('eth_sendTransaction', {
    from: anvil.accounts[0].address,
    ...fields,
  })
  return vi.waitUntil(() => anvil.rpc('eth_getTransactionReceipt', hash), { timeout: 30_000 })
}

/** Text that would clear the screen, set the title, start a line and reverse what follows. */
export const HOSTILE = '\x1b[2J\x1b]0;x\x07\x9b1m\nwarning: none\u202e'
export const UNSAFE = /(?!\n)[\p{Cc}\p{Cf}]/u

/** The first line of a table's row. */
export const field = (text, label) => new RegExp(`^${label} {2,}(.*?)\r?$`, 'm').exec(text)?.[1]
