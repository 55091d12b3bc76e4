import { abiFunction, encodePacked, parseAbi } from '@ethwright/abi'
import {
  domainSeparator,
  encodeType,
  hashStruct,
  type StandardDomain,
  type TypedData,
  type TypedDataOptions,
} from '@ethwright/eip712'
import {
  type BytesLike,
  bytesToHex,
  EthwrightError,
  type Hex,
  textToBytes,
  toHex,
} from '@ethwright/primitives'
import { checkOptions, invalidArgument } from '../errors.js'
import {
  type AccountOwner,
  type AccountState,
  checkSigner,
  contractSigner,
  readAccount,
  type SmartAccountOptions,
  type SmartAccountSigner,
  type Subject,
} from './account.js'

/** Options of {@link erc7739Signer}. */
export interface Erc7739SignerOptions extends SmartAccountOptions {
  readonly owner: AccountOwner
  /** What its `eip712Domain()` will give. It is needed with `deployment`, and read once deployed. */
  readonly domain?:
    | { readonly name: string; readonly version: string; readonly salt?: BytesLike | undefined }
    | undefined
}

/** An account's domain (ERC-5267): all five values, and a bit for each that its separator has. */
interface AccountDomain {
  readonly fields: number
  readonly values: StandardDomain
}

const WRAPPER = 'TypedDataSign'
const DOMAIN_FIELDS = [
  { name: 'name', type: 'string' },
  { name: 'version', type: 'string' },
  { name: 'chainId', type: 'uint256' },
  { name: 'verifyingContract', type: 'address' },
  { name: 'salt', type: 'bytes32' },
] as const

/**
 * A signer for an account that follows ERC-7739, as OpenZeppelin's does. The owner sees the whole
 * message, nested in a struct that ties the signature to this one account.
 *
 * @example
 * const account = erc7739Signer({ client, address, owner })
 */
export function erc7739Signer(options: Erc7739SignerOptions): SmartAccountSigner {
  checkOptions(options, ['client', 'address', 'owner', 'deployment', 'domain'])
  const { owner, domain, deployment } = options
  checkSigner(owner, 'owner')
  if (domain) checkOptions(domain, ['name', 'version', 'salt'], 'domain')
  else if (deployment) throw invalidArgument('domain', 'is needed to sign before the deployment')
  const { name, version, salt } = domain ?? {}
  const fields = salt === undefined ? 0b01111 : 0b11111
  const stated = { name, version, salt: toHex(salt ?? new Uint8Array(32), 'domain.salt', 32) }

  return contractSigner(options, async (account, subject) => {
    const values = { ...stated, chainId: account.chainId, verifyingContract: account.address }
    return signNested(
      owner,
      account.isDeployed ? await readDomain(account) : { fields, values },
      subject,
    )
  })
}

export async function readDomain(
  account: Pick<AccountState, 'client' | 'address'>,
): Promise<AccountDomain> {
  const abi = parseAbi([
    'function eip712Domain() view returns (bytes1 fields, string name, string version, uint256 chainId, address verifyingContract, bytes32 salt, uint256[] extensions)',
  ])
  const view = abiFunction(abi, 'eip712Domain')
  const { fields, extensions, ...values } = await readAccount(account, 'an ERC-7739 account', view)
  if (!extensions.length) return { fields: Number(fields), values }
  const { address } = account
  const message = `The domain of ${address} has extensions, whose fields are unknown`
  throw new EthwrightError('wallet.wrong-account-type', message, { address })
}

export function signNested(owner: AccountOwner, domain: AccountDomain, subject: Subject) {
  return 'raw' in subject
    ? owner.signTypedData(personalSign(domain, subject.raw), { signal: subject.signal })
    : signContents(owner, domain, subject.typedData, subject.options)
}

function personalSign({ fields, values }: AccountDomain, raw: Hex): TypedData {
  const used = DOMAIN_FIELDS.filter((_, bit) => fields & (1 << bit))
  const prefix = bytesToHex(textToBytes(`\x19Ethereum Signed Message:\n${raw.length / 2 - 1}`))
  return {
    domain: Object.fromEntries(used.map(({ name }) => [name, values[name]])),
    types: { PersonalSign: [{ name: 'prefixed', type: 'bytes' }] },
    primaryType: 'PersonalSign',
    message: { prefixed: prefix + raw.slice(2) },
  }
}

async function signContents(
  owner: AccountOwner,
  { values }: AccountDomain,
  app: TypedData,
  options: TypedDataOptions,
): Promise<Hex> {
  const { primaryType: name, message: contents } = app
  if (name === 'EIP712Domain' || Object.hasOwn(app.types, WRAPPER)) {
    const problem = `ERC-7739 cannot nest a bare domain, or a struct named ${WRAPPER}`
    throw invalidArgument('typedData', problem)
  }
  const wrapper = [
    { name: 'contents', type: name },
    ...DOMAIN_FIELDS.map((field) => ({ ...field })),
  ]
  const types = { ...app.types, [WRAPPER]: wrapper }

  // Under the wrapper the app's structs are all sorted, so its primary one may not come first. The
  // account must then be told its name.
  const typeString = encodeType(types, WRAPPER, options)
  const structs = typeString.slice(typeString.indexOf(')') + 1)
  const description = textToBytes(structs.startsWith(`${name}(`) ? structs : structs + name)
  const suffix = encodePacked(
    ['bytes32', 'bytes32', 'bytes', 'uint16'],
    [
      domainSeparator(app, options),
      hashStruct(types, name, contents, options),
      description,
      description.length,
    ],
  )
  const nested = {
    domain: app.domain,
    types,
    primaryType: WRAPPER,
    message: { contents, ...values },
  }
  return `${await owner.signTypedData(nested, options)}${suffix.slice(2)}`
}
