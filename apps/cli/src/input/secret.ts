import { decodeText } from '@ethwright/primitives'
import { Failure } from '../failure.js'
import { askHidden } from '../terminal.js'
import { readInput } from './file.js'

/**
 * The text of the file that `option` names, or else what is typed at a hidden prompt. The path is
 * never shown, since it may be the secret itself.
 */
export async function readSecret(
  path: string | undefined,
  option: string,
  prompt: string,
): Promise<string> {
  // Read as a file, a terminal would echo the secret.
  if (path === undefined || (path === '-' && process.stdin.isTTY)) {
    return askHidden(`${prompt}: `, `pass ${option}`)
  }
  return decodeText(await readInput(path, `the ${option}`), { name: `The ${option}` })
}

/** The one line of a password file. Its spaces are part of the password; empty lines are not. */
export async function readPassword(
  path: string | undefined,
  option = '--password-file',
  prompt = 'Password',
): Promise<string> {
  const lines = (await readSecret(path, option, prompt)).split(/[\r\n]+/)
  const [line = lines.find(Boolean) ?? '', extra] = lines.filter((text) => text.trim())
  if (extra) throw new Failure(`The ${option} has several lines, where it must have one`)
  return line
}

/** A password to encrypt with. One that is typed is asked for twice. */
export async function readNewPassword(path: string | undefined): Promise<string> {
  const password = await readPassword(path, undefined, 'New password')
  if (!password.trim()) throw new Failure('The password is empty, so it would protect nothing')
  if (path === undefined && password !== (await readPassword(path, undefined, 'Repeat it'))) {
    throw new Failure('The two passwords differ; nothing was stored')
  }
  return password
}
