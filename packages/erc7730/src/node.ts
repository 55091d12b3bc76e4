export { loadDescriptors } from './folder.js'
export type { DescriptorFiles } from './registry.js'
