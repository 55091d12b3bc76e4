import { randomUUID } from 'node:crypto'
import { link, mkdir, open, rename, rm } from 'node:fs/promises'
import { dirname, join } from 'node:path'

/**
 * Creates a file that only its owner can read. It appears whole or not at all, and is on disk when
 * this resolves. Fails with `EEXIST` rather than replace anything.
 */
export async function writeNewFile(path: string, text: string): Promise<void> {
  const folder = dirname(path)
  await mkdir(folder, { recursive: true, mode: 0o700 })
  // geth ignores names that start with a dot, so it never reads half a file.
  const draft = join(folder, `.${randomUUID()}.tmp`)
  try {
    const handle = await open(draft, 'wx', 0o600)
    try {
      await handle.writeFile(text)
      await handle.sync()
    } finally {
      await handle.close()
    }
    await publish(draft, path)
  } finally {
    await rm(draft, { force: true })
  }
  await syncFolder(folder)
}

export function systemCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code
}

async function publish(draft: string, path: string): Promise<void> {
  try {
    // Unlike a rename, a link fails if the name is taken.
    await link(draft, path)
  } catch (error) {
    if (!/^(EPERM|ENOTSUP|ENOSYS|EISDIR)$/.test(systemCode(error) ?? '')) throw error
    // FAT and some shares have no links. There the name is claimed first, by an empty file.
    await (await open(path, 'wx', 0o600)).close()
    await rename(draft, path)
  }
}

async function syncFolder(folder: string): Promise<void> {
  // Windows and some file systems cannot sync a folder, and the file is in place regardless.
  const handle = await open(folder, 'r').catch(() => undefined)
  await handle?.sync().catch(() => undefined)
  await handle?.close()
}
