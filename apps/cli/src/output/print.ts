import { escapeText } from '@ethwright/primitives'
import { toJsonText } from '@ethwright/primitives/internal'
import { Failure } from '../failure.js'
import type { OutputOptions } from '../program/options.js'
import { clearProgress } from './progress.js'

// All output passes through this file, so no text from a chain or a file can hold an escape code.

/** Prints lines on standard output. It resolves to `false` once the reader has gone. */
export function print(lines: readonly string[]): Promise<boolean> {
  clearProgress()
  if (!lines.length) return Promise.resolve(true)
  return new Promise((resolve, reject) => {
    process.stdout.write(toText(lines), (error?: NodeJS.ErrnoException | null) => {
      if (!error || error.code === 'EPIPE') resolve(!error)
      else reject(new Failure(`Could not write the output (${error.code})`))
    })
  })
}

/** Prints a command's result: `json` for `--json`, and else `lines`. */
export async function printResult(
  options: OutputOptions,
  json: unknown,
  lines: readonly string[],
): Promise<void> {
  await print(options.json ? [toJson(json)] : lines)
}

/** Prints lines for a person on standard error, apart from the result. */
export function note(lines: string | readonly string[]): void {
  clearProgress()
  process.stderr.write(toText([lines].flat()))
}

/** One line of JSON, with each `bigint` as a decimal string and unsafe characters as `\u` escapes. */
export function toJson(value: unknown): string {
  const text = toJsonText(value)
  return text.replace(/[^ -~]/gu, (character) =>
    escapeText(character) === character
      ? character
      : character.replace(
          /[^ ]/g,
          (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
        ),
  )
}

/** A label, and its value as one line or several. A row without a value is left out. */
export type Row = readonly [label: string, value: string | readonly string[] | undefined | false]

/** Rows as lines, with their values in one column. */
export function table(rows: readonly Row[]): string[] {
  const shown = rows.filter(([, value]) => value)
  const width = shown.reduce((widest, [label]) => Math.max(widest, label.length), 0) + 2
  return shown.flatMap(([label, value]) =>
    [value].flat().map((line, i) => `${(i ? '' : label).padEnd(width)}${line}`),
  )
}

const toText = (lines: readonly string[]) => lines.map((line) => `${escapeText(line)}\n`).join('')
