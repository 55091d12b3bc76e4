export type { KeystoreErrors } from '../errors.js'
export {
  type AddOptions,
  type FolderEntry,
  type FolderListing,
  type KeystoreFolder,
  keystoreFolder,
  type SkippedFile,
} from './folder.js'
