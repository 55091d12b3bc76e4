import type { CommandUnknownOpts } from 'commander'

/** The flags of Foundry's cast and forge create, and how each is spelt here. */
const FLAGS: Readonly<Record<string, string>> = {
  '--async': '--no-wait',
  '--legacy': '--gas-price',
  '--priority-gas-price': '--priority-fee',
  '--gas': '--gas-limit',
  '--chain-id': '--chain',
  '--fork-url': '--rpc-url',
  '--mnemonic-path': '--key-file',
  '--interactive': '--key-file',
  '--mnemonic-index': '--hd-path',
  '--mnemonic-derivation-path': '--hd-path',
  '--mnemonic-passphrase': '--passphrase-file',
  '--erc20': '--token',
  '--subscribe': '--follow',
  '--libraries': '--library',
  '-B': '--block',
  '-c': '--chain',
  '-f': '--from',
  '-i': '--key-file',
  '-j': '--json',
}

/** What has no flag of ours to stand for it. */
const ADVICE: Readonly<Record<string, string>> = {
  '--create': 'use ethwright deploy',
  '--constructor-args': 'put the values after the file',
  '--broadcast': 'a transaction is sent once you agree to it, or with --yes',
  '--ether': 'amounts are printed in ether, and with --json in wei',
  '-e': 'amounts are printed in ether, and with --json in wei',
  receipt: 'use ethwright tx or ethwright wait',
  'block-number': 'use ethwright block',
  'gas-price': 'use ethwright fees',
  calldata: 'use ethwright abi encode',
  'abi-encode': 'use ethwright abi encode',
  'abi-decode': 'use ethwright abi decode',
  'decode-calldata': 'use ethwright abi decode',
  'decode-transaction': 'use ethwright tx decode',
  'decode-tx': 'use ethwright tx decode',
  create: 'use ethwright deploy',
  wallet: 'use ethwright key',
}

/** The parser's complaint about an unknown option or command, with our spelling if that is cast's. */
export function withOurSpelling(message: string, command: CommandUnknownOpts): string {
  const [complaint, name = ''] = /^unknown (?:option|command) '([\w-]+)'/.exec(message) ?? []
  const flag = Object.hasOwn(FLAGS, name) && FLAGS[name]
  if (flag && (flag === '--json' || offers(command, flag)))
    return `${complaint}; cast's ${name} is ${flag} here`
  return Object.hasOwn(ADVICE, name) ? `${complaint}; ${ADVICE[name]}` : message
}

function offers({ options, commands }: CommandUnknownOpts, flag: string): boolean {
  return options.some(({ long }) => long === flag) || commands.some((each) => offers(each, flag))
}
