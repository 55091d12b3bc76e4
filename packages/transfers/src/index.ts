export type { TransfersErrors } from './errors.js'
export type { PreviewedApproval, PreviewedTransfer } from './preview/events.js'
export { type Preview, type PreviewOptions, previewTransaction } from './preview/preview.js'
