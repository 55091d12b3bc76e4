import { account, format, raw, SCHEMA } from './fields.js'

const collection = () => raw('@.to', 'Collection')
const parties = () => [account('from', 'From'), account('to', 'To')]
const data = () => raw('data', 'Data for the receiver')

function nft(path: string) {
  return { path, label: 'NFT', format: 'nftName', params: { collectionPath: '@.to' } }
}

/** A descriptor with `formats` and `setApprovalForAll`, which both standards have. */
function descriptor(standard: string, formats: object) {
  const params = { $ref: '$.metadata.enums.access' }
  return {
    $schema: SCHEMA,
    context: { contract: { implements: standard } },
    metadata: { enums: { access: { true: 'Grant', false: 'Revoke' } } },
    display: {
      formats: {
        ...formats,
        'setApprovalForAll(address operator,bool approved)': format(
          'Set access to all NFTs of a collection',
          '{approved} access for {operator} to all your NFTs of {@.to}',
          [
            { path: 'approved', label: 'Access', format: 'enum', params },
            account('operator', 'Operator'),
            collection(),
          ],
        ),
      },
    },
  }
}

export function erc721() {
  const send = (...more: object[]) =>
    format('Send NFT', 'Send {id} from {from} to {to}', [
      nft('id'),
      ...parties(),
      ...more,
      collection(),
    ])
  return descriptor('erc721', {
    'transferFrom(address from,address to,uint256 id)': send(),
    'safeTransferFrom(address from,address to,uint256 id)': send(),
    'safeTransferFrom(address from,address to,uint256 id,bytes data)': send(data()),
    'approve(address spender,uint256 id)': format('Approve NFT', 'Approve {spender} to take {id}', [
      account('spender', 'Spender'),
      nft('id'),
      collection(),
    ]),
  })
}

export function erc1155() {
  return descriptor('erc1155', {
    'safeTransferFrom(address from,address to,uint256 id,uint256 count,bytes data)': format(
      'Send NFTs',
      'Send {count} of token {id} from {from} to {to}',
      [nft('id'), raw('count', 'Count'), ...parties(), data(), collection()],
    ),
    'safeBatchTransferFrom(address from,address to,uint256[] ids,uint256[] counts,bytes data)':
      format('Send NFTs', undefined, [
        { iteration: 'bundled', fields: [nft('ids.[]'), raw('counts.[]', 'Count')] },
        ...parties(),
        data(),
        collection(),
      ]),
  })
}
