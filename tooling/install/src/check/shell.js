import { execFile } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

// With this, a project could find the checkout's packages in place of ones that it lacks.
const { NODE_PATH, ...inherited } = process.env

/**
 * What a program prints. If it fails, the error holds all of its output.
 *
 * @param {string} cwd
 * @param {string[]} command
 * @param {Record<string, string>} [env]
 * @returns {Promise<string>}
 */
export function run(cwd, [program = '', ...args], env) {
  const options = { cwd, env: { ...inherited, ...env }, timeout: 900_000, maxBuffer: 2 ** 26 }
  return new Promise((resolve, reject) => {
    execFile(program, args, options, (error, stdout) => {
      if (error) reject(new Error(`In ${cwd}: ${error.message}\n${stdout}`))
      else resolve(stdout.trim())
    })
  })
}

/**
 * Makes an empty project, and has npm install `specifiers` in it.
 *
 * @param {string} folder
 * @param {string[]} specifiers
 * @param {Record<string, string>} [overrides]
 */
export async function createProject(folder, specifiers, overrides) {
  mkdirSync(folder, { recursive: true })
  const manifest = { private: true, type: 'module', overrides }
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest))
  await install(folder, specifiers)
  return folder
}

export function install(/** @type {string} */ folder, /** @type {string[]} */ specifiers) {
  return run(folder, [
    'npm',
    'install',
    '--prefer-offline',
    '--no-audit',
    '--no-fund',
    ...specifiers,
  ])
}

/**
 * Runs one step, and says that it passed and how long it took.
 *
 * @template Result
 * @param {string} claim
 * @param {() => Promise<Result>} work
 */
export async function step(claim, work) {
  const start = Date.now()
  const result = await work()
  console.log(`ok  ${claim} (${Math.round((Date.now() - start) / 1000)} s)`)
  return result
}
