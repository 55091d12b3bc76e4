import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { delimiter, dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { type HardhatVersion, hardhatCommand, OFFLINE } from './hardhat.js'
import { foundryBinary, installedFile } from './programs.js'

/** A folder of contracts, as a user has one. Its tools get the solc of npm, and download nothing. */
export interface Project {
  readonly folder: string
  write(path: string, contents: string): void
  /** Puts a command on the `PATH` of {@link Project.run}, where `forge` already is. */
  install(name: string, ...command: string[]): void
  /** Runs a shell script in the folder, and gives its output. A failure throws with the output. */
  run(script: string, env?: NodeJS.ProcessEnv): Promise<string>
  /** Configures Hardhat, and compiles with it. */
  compileWithHardhat(version: HardhatVersion): Promise<string>
  remove(): void
}

const require = createRequire(import.meta.url)
const quote = (text: string) => `'${text.replaceAll("'", "'\\''")}'`

/** An empty project, with a home folder of its own and none of the developer's variables. */
export function createProject(): Project {
  const home = mkdtempSync(join(tmpdir(), 'ethwright-project-'))
  const [folder, bin] = [join(home, 'project'), join(home, 'bin')]
  for (const each of [folder, bin]) mkdirSync(each)
  const usual = {
    ...OFFLINE,
    PATH: `${bin}${delimiter}${process.env.PATH}`,
    HOME: home,
    FOUNDRY_OFFLINE: 'true',
    FOUNDRY_SOLC: fileURLToPath(new URL('../../scripts/solc.js', import.meta.url)),
  }
  const project: Project = {
    folder,
    write(path, contents) {
      mkdirSync(dirname(join(folder, path)), { recursive: true })
      writeFileSync(join(folder, path), contents)
    },
    install(name, ...command) {
      const script = `#!/bin/sh\nexec ${command.map(quote).join(' ')} "$@"\n`
      writeFileSync(join(bin, name), script, { mode: 0o755 })
    },
    run: (script, env) =>
      new Promise((resolve, reject) => {
        const options = { cwd: folder, env: { ...usual, ...env } }
        execFile('sh', ['-ec', script], options, (error, stdout, stderr) =>
          error ? reject(new Error(`${script}\n${stdout}${stderr}`)) : resolve(stdout + stderr),
        )
      }),
    compileWithHardhat(version) {
      symlinkSync(installedFile(`hardhat${version}/node_modules`), join(folder, 'node_modules'))
      project.write('package.json', JSON.stringify({ type: version === 3 ? 'module' : 'commonjs' }))
      project.write('hardhat.config.js', hardhatConfig(version))
      project.install('hardhat', ...hardhatCommand(version))
      return project.run('hardhat compile')
    },
    remove: () => rmSync(home, { recursive: true, force: true }),
  }
  project.install('forge', foundryBinary('forge', installedFile('package.json')))
  return project
}

function hardhatConfig(major: HardhatVersion): string {
  const path = require.resolve('solc/soljson.js')
  const { version } = require('solc/package.json')
  if (major === 3) return `export default ${JSON.stringify({ solidity: { version, path } })}`
  const build = { compilerPath: path, isSolcJs: true, version, longVersion: version }
  return `subtask('compile:solidity:solc:get-build', async () => (${JSON.stringify(build)}))
    module.exports = { solidity: '${version}' }`
}
