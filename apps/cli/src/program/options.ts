import { Option } from 'commander'

/** The option that every command has. */
export interface OutputOptions {
  readonly json?: boolean | undefined
}

/** The parser of an option that may be given several times. */
export const collect = (value: string, earlier: string[] | undefined) => [...(earlier ?? []), value]

export const examples = (...lines: string[]) =>
  `\nExamples:\n${lines.map((line) => `  ${line}`).join('\n')}`

export const rpcUrl = () =>
  new Option('-r, --rpc-url <url>', 'the node: an http or ws URL, or an .ipc path').env(
    'ETH_RPC_URL',
  )

export const chain = () => new Option('--chain <chain>', 'the chain you expect, by id or name')

export const block = () =>
  new Option('-b, --block <block>', 'a block number, hash or tag').default('latest')

export const abi = () =>
  new Option(
    '--abi <abi>',
    'a JSON file, a signature, or erc20, erc721, erc1155 or erc4626 (repeatable)',
  ).argParser(collect)

export const contract = () =>
  new Option('--contract <name>', 'the contract to take from an ABI file that holds several')

export const descriptors = () =>
  new Option('--descriptors <folder>', 'ERC-7730 files, to say in words what it does')

/** Not read from the environment, so that a command which works offline stays offline. */
export const tokenNode = () =>
  new Option('-r, --rpc-url <url>', 'a node to ask about tokens, for the description')

export const data = () => new Option('--data <hex>', 'raw calldata, in place of a function')

export const value = () =>
  new Option('--value <amount>', 'the amount to send, with its unit: 1.5ether, 20gwei or 1wei')

export const yes = () => new Option('-y, --yes', 'sign without asking')

export const confirmations = () =>
  new Option('--confirmations <count>', 'blocks to wait for, or safe or finalized (default: 1)')

export const timeout = () => new Option('--timeout <seconds>', 'how long to wait (default: 3600)')

export const ACCOUNT = 'Account:'

export const account = () =>
  new Option('--account <name>', 'a stored key, by name or address').helpGroup(ACCOUNT)

export const keystore = () => new Option('--keystore <file>', 'a keystore file').helpGroup(ACCOUNT)

export const keystoreDir = () =>
  new Option('--keystore-dir <folder>', 'where keys are stored (default: ~/.ethwright/keystores)')
    .env('ETHWRIGHT_KEYSTORE_DIR')
    .helpGroup(ACCOUNT)

export const passwordFile = () =>
  new Option('--password-file <file>', 'the password, in place of a prompt').helpGroup(ACCOUNT)

export const keyFile = () =>
  new Option('--key-file <file>', 'an unencrypted private key or phrase').helpGroup(ACCOUNT)

export const hdPath = () =>
  new Option('--hd-path <path>', "a phrase's account: an index, or a whole path").helpGroup(ACCOUNT)

export const passphraseFile = () =>
  new Option('--passphrase-file <file>', "a phrase's BIP-39 passphrase").helpGroup(ACCOUNT)

export const from = () =>
  new Option('--from <address>', "the key's address; it picks one in an HD keystore").helpGroup(
    ACCOUNT,
  )
