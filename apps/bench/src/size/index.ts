export { buildPage, loadedAtFirst, pageSize } from './page.js'
export { asPage, PROGRAMS } from './programs.js'
