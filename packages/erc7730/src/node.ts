export { loadDescriptors } from './folder.js'
