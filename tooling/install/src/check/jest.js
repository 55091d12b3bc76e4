import assert from 'node:assert/strict'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { startAnvil } from '@ethwright/testkit'
import { root } from '../workspace.js'
import { install, run } from './shell.js'

/**
 * Runs a user's test under Jest, with the configuration that the manual prints.
 *
 * @param {string} project
 * @param {(source: string) => string} adapt Gives source the import names of this kind of install.
 * @param {string[]} specifiers The entry points that must load.
 */
export async function runJest(project, adapt, specifiers) {
  const page = readFileSync(join(root, 'docs/testing.md'), 'utf8')
  const config = /`jest\.config\.cjs`:\n\n```js\n(.*?)^```/ms.exec(page)?.[1]
  assert(config, 'docs/testing.md has no jest.config.cjs')
  writeFileSync(join(project, 'jest.config.cjs'), config)
  const test = readFileSync(new URL('../../consumer/payment.test.ts', import.meta.url), 'utf8')
  writeFileSync(join(project, 'payment.test.ts'), adapt(test))
  await install(project, ['jest@30', 'ts-jest@29', '@types/jest@30', 'typescript@5'])

  const anvil = await startAnvil()
  try {
    // The manual gives this one exception.
    const loadable = specifiers.filter((specifier) => !specifier.endsWith('/native'))
    const env = { ETH_RPC_URL: anvil.url, ENTRIES: JSON.stringify(loadable) }
    // The first run converts every module within a test. The limit is only for a hang.
    const flags = ['--json', '--no-watchman', '--cacheDirectory=.cache', '--testTimeout=600000']
    const report = await run(project, ['node_modules/.bin/jest', ...flags], env)
    assert.equal(JSON.parse(report).numPassedTests, 2)
  } finally {
    await anvil.stop()
  }
}
