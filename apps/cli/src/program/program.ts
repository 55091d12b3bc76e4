import { type CommandUnknownOpts, Option } from 'commander'
import { usageError } from '../failure.js'
import { addAbi, addTx } from './codecs.js'
import { addKey } from './key.js'
import { addBalance, addBlock, addCall, addFees, addLogs, addNonce } from './node.js'
import { collect } from './options.js'
import { addPayouts } from './payouts.js'
import { addQr } from './qr.js'
import { createRoot, type Program } from './root.js'
import { addDeploy, addReplacements, addSend, addWait } from './sending.js'
import { addTypedData } from './typed-data.js'

// Other tools take these, so they get an explanation rather than "unknown option".
const SECRET_OPTIONS = {
  password: '--password-file',
  'private-key': '--key-file',
  mnemonic: '--key-file',
}

export function createProgram(): Program {
  const program = createRoot()
  for (const [name, instead] of Object.entries(SECRET_OPTIONS)) {
    program.addOption(new Option(`--${name} [secret]`).hideHelp()).on(`option:${name}`, () => {
      throw usageError(`--${name} would show a secret to other users and programs; use ${instead}`)
    })
  }
  const local = [addTypedData, addTx, addAbi, addKey, addQr]
  const reading = [addBalance, addNonce, addBlock, addFees, addCall, addLogs]
  const sending = [addSend, addDeploy, addWait, addReplacements, addPayouts]
  for (const add of [...local, ...reading, ...sending]) add(program)
  refuseRepeats(program)
  return program
}

/** The parser would keep the last of two values, and so could change an amount or lift a guard. */
function refuseRepeats(command: CommandUnknownOpts): void {
  for (const option of command.options) {
    if (!option.required || option.parseArg === collect) continue
    let first: string | undefined
    command.on(`option:${option.name()}`, (value) => {
      first ??= value
      if (value !== first) throw usageError(`${option.long} is given twice, with different values`)
    })
  }
  for (const each of command.commands) refuseRepeats(each)
}
