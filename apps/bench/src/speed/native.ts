import { installNative } from '@ethwright/native'
import { Engine } from 'ox/wasm'

/** Gives Ethwright and ox their faster cryptography. viem and ethers ship none. */
export async function installEngines(): Promise<void> {
  await installNative({ required: true })
  await Engine.install()
}
