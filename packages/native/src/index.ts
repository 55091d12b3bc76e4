export type { NativeErrors } from './errors.js'
export type { InstallOptions, NativeReport } from './install.js'
export { installNative } from './node.js'
