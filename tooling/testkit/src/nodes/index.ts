export { type Controls, ganacheControls, hardhatControls } from './controls.js'
export {
  type Account,
  type DevNode,
  type InProcessNode,
  type Provider,
  type Rpc,
  rpcOverHttp,
} from './dev-node.js'
export { startGanache } from './ganache.js'
export { startControlledGeth, startGeth } from './geth.js'
export {
  type HardhatSettings,
  type HardhatVersion,
  startHardhat,
  startHardhatInProcess,
} from './hardhat.js'
export { findGeth, findNode22, nodesFolder } from './programs.js'
export { createProject, type Project } from './project.js'
export { RUNTIMES, type Runtime, runtimeBinary, runtimesFolder } from './runtimes.js'
