export { standardDescriptors } from './standards/files.js'
