export { deploy, transact } from './deploy.js'
export {
  type DeployedEntryPoint,
  deployEntryPoint,
  deploySimple7702Account,
  entryPointArtifact,
  VERSIONS,
} from './entry-points.js'
export { bundlerFolder } from './installed.js'
export { deploySafe } from './safe.js'
export { type Service, startAlto, startPaymaster } from './services.js'
