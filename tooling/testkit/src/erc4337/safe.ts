import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import type { DevNode } from '../nodes/dev-node.js'
import { deploy, type Hex } from './deploy.js'
import { bundlerFile } from './installed.js'

/** Puts Safe 1.4.1 and its 4337 module, for an EntryPoint 0.7, on anvil. */
export async function deploySafe(anvil: DevNode, entryPoint: Hex) {
  const put = (path: string, args?: Hex[]) => {
    const file = `@safe-global/safe-4337/build/artifacts/${path}.sol/${basename(path)}.json`
    return deploy(anvil, JSON.parse(readFileSync(bundlerFile(file), 'utf8')), args)
  }
  const core = '@safe-global/safe-contracts/contracts'
  return {
    module: await put('contracts/Safe4337Module', [entryPoint]),
    multiSend: await put(`${core}/libraries/MultiSend`),
    setup: {
      factory: await put(`${core}/proxies/SafeProxyFactory`),
      singleton: await put(`${core}/SafeL2`),
      moduleSetup: await put('contracts/SafeModuleSetup'),
    },
  }
}
