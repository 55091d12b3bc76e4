import type { NativeReport } from './install.js'

/** The error codes of `@ethwright/native`, each with its details. */
export interface NativeErrors {
  /** `required` was set and an engine cannot run here. Nothing was installed. */
  'native.unavailable': Pick<NativeReport, 'skipped'>
}

declare global {
  interface EthwrightErrors extends NativeErrors {}
}
