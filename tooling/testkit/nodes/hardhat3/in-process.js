import { createHardhatRuntimeEnvironment } from 'hardhat/hre'

export async function connect() {
  const config = { paths: { cache: 'artifacts/cache' } }
  const { network } = await createHardhatRuntimeEnvironment(config, {}, import.meta.dirname)
  const connection = await network.create()
  return { provider: connection.provider, close: () => connection.close() }
}
