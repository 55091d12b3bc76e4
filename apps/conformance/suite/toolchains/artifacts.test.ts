import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { isAvailable, startAnvil } from '@ethwright/testkit'
import { findNode22 } from '@ethwright/testkit/nodes'
import { expect, it, onTestFinished } from 'vitest'
import { folderOf, projectWith } from './project.js'

const solidity = (text) => `// SPDX-License-Identifier: MIT\npragma solidity ^0.8.28;\n${text}`
const token = (version) =>
  solidity(
    `contract Token { function v${version}() external pure returns (uint8) { return ${version}; } }`,
  )

const sourcesIn = (folder) => ({
  [`${folder}/Vault.sol`]: solidity(`
    interface IVault { function twice(uint256 value) external view returns (uint256); }
    library Math { function double(uint256 value) external pure returns (uint256) { return value * 2; } }
    contract Vault is IVault {
      event Opened(uint256 indexed bonus);
      uint256 immutable bonus;
      constructor(uint256 bonus_) { bonus = bonus_; emit Opened(bonus_); }
      function twice(uint256 value) external view returns (uint256) { return Math.double(value) + bonus; }
    }
    contract package {}`),
  [`${folder}/Types.sol`]: solidity('struct Pair { uint256 a; uint256 b; }'),
  [`${folder}/v1/Token.sol`]: token(1),
  [`${folder}/v2/Token.sol`]: token(2),
  [`${folder}/Vault.t.sol`]: solidity('contract VaultTest { function testNothing() external {} }'),
  [`${folder}/test/Token.sol`]: token(3),
})

const FOUNDRY = {
  ...sourcesIn('src'),
  'foundry.toml': '[profile.default]\nbuild_info = true\nextra_output_files = ["abi", "metadata"]',
  'lib/forge-std/src/Vm.sol': solidity('interface Vm { function warp(uint256) external; }'),
  'test/Base.sol': solidity('import "forge-std/Vm.sol"; contract Base { Vm vm; }'),
  'script/Deploy.s.sol': solidity('contract Deploy { function run() external {} }'),
}

/** Uses the module, with types, and the compiler's own file, without. */
const PROGRAM = `
  import { defineContract, deploy, receiptEvents } from '@ethwright/contract'
  import { createClient, getAccounts, http } from '@ethwright/rpc-core'
  import { sendTransaction, type TransactionSource } from '@ethwright/transaction'
  import { nodeSigner } from '@ethwright/wallet'
  import artifact from './artifact.json' with { type: 'json' }
  import * as contracts from './contracts.js'
  declare const process: { env: { URL: string } }

  const client = createClient({ transport: http(process.env.URL) })
  const signer = nodeSigner(client, (await client.send(getAccounts()))[0])
  const mine = async (source: TransactionSource) => (await sendTransaction(client, signer, source)).wait()
  const libraries = { Math: (await mine(deploy(contracts.Math))).contractAddress! }

  const first = await mine(deploy({ ...contracts.Vault, libraries, args: [1n] }))
  const typed = defineContract({ ...contracts.IVault, address: first.contractAddress! })
  const result: bigint = await client.send(typed.read('twice', [20n]))
  // @ts-expect-error
  const misspelt = () => typed.read('thrice', [20n])

  const second = await mine(deploy({ ...artifact, libraries, args: [2n] }))
  const untyped = defineContract({ abi: artifact.abi, address: second.contractAddress! })
  const events = receiptEvents(untyped, second, 'Opened').length
  console.log(\`\${result} \${await client.send(untyped.read('twice', [20n]))} \${events}\`)`

const hasNode22 = isAvailable('Node.js 22 or later on the PATH', findNode22() !== undefined)

it.for([
  ['Foundry', 'out', 'out/Vault.sol/Vault.json', 0],
  ['Hardhat 2', 'artifacts', 'artifacts/contracts/Vault.sol/Vault.json', 2],
  ['Hardhat 3', 'artifacts', 'artifacts/contracts/Vault.sol/Vault.json', 3],
])('deploys and calls what %s compiles', async ([, folder, artifact, hardhat], { skip }) => {
  skip(hardhat === 3 && !hasNode22, 'Hardhat 3 needs Node.js 22')
  const project = projectWith(hardhat ? sourcesIn('contracts') : FOUNDRY)
  await (hardhat ? project.compileWithHardhat(hardhat) : project.run('forge build'))

  const written = await project.run(`ethwright abi types ${folder} --out app/contracts.ts`)
  expect(written).toContain(': IVault, Math, Vault, package_, v1_Token, v2_Token\n')
  const chosen = await project.run(
    `ethwright abi types ${folder} --include v2/Token.sol:Token --out one.ts; cat one.ts`,
  )
  expect(chosen).toMatch(/export const Token = \{\s+abi: \[\s+\{"type":"function","name":"v2"/)

  project.write('app/main.ts', PROGRAM)
  project.write('app/package.json', '{ "type": "module" }')
  const compilerOptions = {
    strict: true,
    module: 'nodenext',
    target: 'es2022',
    outDir: 'dist',
    types: [],
  }
  project.write('app/tsconfig.json', JSON.stringify({ compilerOptions }))
  symlinkSync(
    join(folderOf('@ethwright/dapp'), 'node_modules'),
    join(project.folder, 'app/node_modules'),
  )
  const anvil = await startAnvil()
  onTestFinished(() => anvil.stop())
  const script = `cp ${artifact} app/artifact.json; tsc -p app; node --no-warnings app/dist/main.js`
  expect(await project.run(script, { URL: anvil.url })).toBe('41 42 1\n')
})
