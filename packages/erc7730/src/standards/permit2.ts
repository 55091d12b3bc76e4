import { account, allowance, date, format, raw, SCHEMA } from './fields.js'

const ADDRESS = '0x000000000022d473030f116ddee9f6b43ac78ba3'
const OWNER = 'Permit2'

const DETAILS = 'PermitDetails(address token,uint160 amount,uint48 expiration,uint48 nonce)'
const PERMISSIONS = 'TokenPermissions(address token,uint256 amount)'

function approval() {
  return [
    allowance('amount', 'Amount', 'token'),
    raw('token', 'Token'),
    // Permit2 takes zero for the time of the block that uses it. As 1970, it would look expired.
    { ...date('expiration', 'Approval valid until'), visible: { ifNotIn: [0] } },
  ]
}

export function permit2Messages() {
  const approve = (path: string, sentence?: string) =>
    format('Approve spending', sentence, [
      account('spender', 'Spender'),
      { path, fields: [...approval(), raw('nonce', 'Nonce')] },
      date('sigDeadline', 'Signature valid until'),
    ])
  const take = (path: string) =>
    format('Approve one transfer', `Approve {spender} to take {${path}.amount}, until {deadline}`, [
      account('spender', 'Spender'),
      { path, fields: [allowance('amount', 'Amount', 'token'), raw('token', 'Token')] },
      date('deadline', 'Signature valid until'),
      raw('nonce', 'Nonce'),
    ])
  const transfer = 'address spender,uint256 nonce,uint256 deadline'
  return {
    $schema: SCHEMA,
    // Its address follows from its code, and so is the same on every chain.
    context: { eip712: { domain: { name: 'Permit2', verifyingContract: ADDRESS } } },
    metadata: { owner: OWNER },
    display: {
      formats: {
        [`PermitSingle(PermitDetails details,address spender,uint256 sigDeadline)${DETAILS}`]:
          approve(
            'details',
            'Approve {spender} to spend {details.amount}, until {details.expiration}',
          ),
        [`PermitBatch(PermitDetails[] details,address spender,uint256 sigDeadline)${DETAILS}`]:
          approve('details.[]', 'Approve {spender} to spend {details.[].amount}'),
        [`PermitTransferFrom(TokenPermissions permitted,${transfer})${PERMISSIONS}`]:
          take('permitted'),
        [`PermitBatchTransferFrom(TokenPermissions[] permitted,${transfer})${PERMISSIONS}`]:
          take('permitted.[]'),
      },
    },
  }
}

export function permit2Calls() {
  const chains = [1, 10, 56, 137, 8453, 42161, 42220, 43114, 84532, 421614, 11155111, 11155420]
  return {
    $schema: SCHEMA,
    context: {
      contract: { deployments: chains.map((chainId) => ({ chainId, address: ADDRESS })) },
    },
    metadata: { owner: OWNER },
    display: {
      formats: {
        'approve(address token,address spender,uint160 amount,uint48 expiration)': format(
          'Approve spending',
          'Approve {spender} to spend {amount}, until {expiration}',
          [account('spender', 'Spender'), ...approval()],
        ),
        'lockdown((address token,address spender)[] approvals)': format(
          'Revoke approvals',
          undefined,
          [
            {
              path: 'approvals.[]',
              fields: [raw('token', 'Token'), account('spender', 'Spender')],
            },
          ],
        ),
      },
    },
  }
}
