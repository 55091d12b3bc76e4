import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('../../..', import.meta.url))

/** Everything that is generated, none of which is committed. */
export const generated = join(root, 'tooling/manual/.site')

/** The site's pages as Markdown, laid out as in the repository so that their links hold. */
export const pages = join(generated, 'pages')

export const html = join(generated, 'html')
