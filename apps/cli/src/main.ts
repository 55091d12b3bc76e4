#!/usr/bin/env node
import { CommanderError, type CommandUnknownOpts } from 'commander'
import { EXIT, usageError } from './failure.js'
import { withOurSpelling } from './program/cast.js'
import { createProgram } from './program/program.js'

// A closed pipe must not cut a send short, so each writer decides what it means. See `print`.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {})

const program = createProgram()
let command: CommandUnknownOpts = program
program.hook('preSubcommand', (_, subcommand) => {
  command = subcommand
})

try {
  await program.parseAsync()
} catch (error) {
  if (!(error instanceof CommanderError)) await fail(error)
  else if (error.exitCode === 0) process.exitCode = 0
  else if (error.code === 'commander.help') process.exitCode = EXIT.usage
  else await fail(usageError(withOurSpelling(withoutValues(error.message), command)))
}

async function fail(error: unknown): Promise<void> {
  const { reportFailure } = await import('./output/explain.js')
  process.exitCode = reportFailure(error)
}

/** The parser quotes what it does not know, which may be a secret under a misspelt option. */
function withoutValues(message: string): string {
  return message
    .replace(/^error: /, '')
    .replace(/^(unknown option '(?:--[\w-]*|-.)).*'/s, "$1'")
    .replace(/^unknown command '(?![\w-]{1,20}'($|\n)).*'/s, 'unknown command')
    .replace(/ (argument|value) '.*' (is invalid)/s, ' $2')
    .replace(/\n\((Did you mean)/, ' ($1')
}
