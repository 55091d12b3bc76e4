import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build, type Rolldown } from 'vite'
import { benchFolder } from '../peers.js'

/** What a page's scripts weigh, each file gzipped, in bytes. */
export interface PageSize {
  /** The entry and what it imports statically: what must arrive before the page can run. */
  readonly atFirst: number
  /** With every file that the page may fetch later. */
  readonly inAll: number
}

/** The files that `vite build` makes of a page's script, with Vite's default settings. */
export async function buildPage(source: string): Promise<Rolldown.OutputChunk[]> {
  const entry = join(benchFolder, 'page.js')
  const page = {
    name: 'page',
    resolveId: (id: string) => (id === entry ? id : null),
    load: (id: string) => (id === entry ? source : null),
  }
  const { output } = (await build({
    root: benchFolder,
    configFile: false,
    logLevel: 'error',
    plugins: [page],
    build: { write: false, rolldownOptions: { input: entry } },
  })) as Rolldown.RolldownOutput
  return output.filter((file) => file.type === 'chunk')
}

/** The files that a page loads before it runs. */
export function loadedAtFirst(files: readonly Rolldown.OutputChunk[]): Rolldown.OutputChunk[] {
  const loaded = new Set(files.filter(({ isEntry }) => isEntry))
  // A set's iterator also visits what is added on the way.
  for (const { imports } of loaded) {
    for (const file of files) if (imports.includes(file.fileName)) loaded.add(file)
  }
  return [...loaded]
}

/** Builds a page's script with Vite, and weighs it. */
export async function pageSize(source: string): Promise<PageSize> {
  const files = await buildPage(source)
  return { atFirst: gzippedSize(loadedAtFirst(files)), inAll: gzippedSize(files) }
}

function gzippedSize(files: readonly Rolldown.OutputChunk[]): number {
  return files.reduce((sum, { code }) => sum + gzipSync(code, { level: 9 }).length, 0)
}
