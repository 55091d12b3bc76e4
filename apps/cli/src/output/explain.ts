import { checksumAddress, isError } from '@ethwright/primitives'
import { EXIT, Failure } from '../failure.js'
import { note } from './print.js'

// The packages' advice names their own options.
const ADVICE = [
  ['{ lenient: true }', 'abi decode --lenient'],
  ['{ contract }', '--contract'],
  ["{ compat: 'metamask' }", '--compat metamask'],
  ['; pass { rounding } to round it', ''],
  ['by its address (see keystoreAddresses)', 'with --from'],
  [
    'call resume({ skipUnknownNonces: true })',
    'run ethwright payouts resume --skip-unknown-nonces',
  ],
  ['maxTotalFee', '--max-total-fee'],
] as const

/** Prints the cause of a failure as one line, and gives the exit status. */
export function reportFailure(error: unknown): number {
  note(`error: ${withoutUrls(explain(error))}`)
  return error instanceof Failure ? error.exitCode : EXIT.failed
}

/** The cause of a failure, in the terms of the command line. */
export function explain(error: unknown): string {
  const message = error instanceof Error ? error.message : `${error}`
  if (!isError(error)) return message
  const advised = ADVICE.reduce((text, [given, ours]) => text.replace(given, ours), message)
  // An address in a path, or in what the user wrote, has to stay as it is.
  return 'path' in error.details || 'paths' in error.details ? advised : withChecksums(advised)
}

/** A URL that was put in the wrong place is quoted as a bad value, and it may hold a key. */
function withoutUrls(text: string): string {
  const urls = process.argv.flatMap((argument) => /\b(?:http|ws)s?:\/\/\S+/i.exec(argument) ?? [])
  const originOf = (url: string) => (URL.canParse(url) ? new URL(url).origin : 'a URL')
  return urls.reduce((rest, url) => rest.replaceAll(url, () => originOf(url)), text)
}

/** Text with each lowercase address in its checksummed form. */
export function withChecksums(text: string): string {
  return text.replace(/\b0x[0-9a-f]{40}\b/g, (address) => checksumAddress(address))
}

/** Tells of the problems that work outlives, without repeating one through a long outage. */
export function warnOnce(): (error: unknown) => void {
  let last = { text: '', time: 0 }
  return (error) => {
    const text = explain(error)
    if (text === last.text && Date.now() - last.time < 60_000) return
    last = { text, time: Date.now() }
    note(`warning: ${withoutUrls(text)}`)
  }
}
