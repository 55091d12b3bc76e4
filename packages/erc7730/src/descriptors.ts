export type { DescriptorFiles } from './registry.js'
export { standardDescriptors } from './standards/files.js'
