/** What the exit status tells a script. `unknownOutcome` is neither a yes nor a no. */
export const EXIT = { failed: 1, usage: 2, unknownOutcome: 3 } as const

/** A failure that the command words itself. It is shown as one line. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly exitCode: number = EXIT.failed,
  ) {
    super(message)
  }
}

/** A command line that cannot be right, whatever the files and the chain hold. */
export function usageError(message: string): Failure {
  return new Failure(message, EXIT.usage)
}
