import { account, allowance, amount, date, format, raw, SCHEMA } from './fields.js'

// A symbol proves nothing, so each format ends with the contract's address.
const token = () => raw('@.to', 'Token')

export function erc20() {
  return {
    $schema: SCHEMA,
    context: { contract: { implements: 'erc20' } },
    display: {
      formats: {
        'transfer(address to,uint256 amount)': format('Send', 'Send {amount} to {to}', [
          amount('amount', 'Amount', '@.to'),
          account('to', 'To'),
          token(),
        ]),
        'transferFrom(address from,address to,uint256 amount)': format(
          'Send',
          'Send {amount} from {from} to {to}',
          [
            amount('amount', 'Amount', '@.to'),
            account('from', 'From'),
            account('to', 'To'),
            token(),
          ],
        ),
        'approve(address spender,uint256 amount)': format(
          'Approve spending',
          'Approve {spender} to spend {amount}',
          [account('spender', 'Spender'), allowance('amount', 'Amount', '@.to'), token()],
        ),
      },
    },
  }
}

export function erc2612() {
  return {
    $schema: SCHEMA,
    context: { eip712: { implements: 'erc20' } },
    display: {
      formats: {
        // The deadline ends the signature. An approval that was made with it stays.
        'Permit(address owner,address spender,uint256 value,uint256 nonce,uint256 deadline)':
          format('Approve spending', 'Approve {spender} to spend {value}', [
            account('spender', 'Spender'),
            allowance('value', 'Amount', '@.to'),
            date('deadline', 'Signature valid until'),
            account('owner', 'Owner'),
            raw('nonce', 'Nonce'),
            token(),
          ]),
      },
    },
  }
}

export function erc4626() {
  const assets = () => amount('assets', 'Amount', '@.asset')
  const shares = () => amount('shares', 'Shares', '@.to')
  const vault = () => raw('@.to', 'Vault')
  const entry = () => [account('receiver', 'Shares go to'), vault()]
  const exit = () => [account('receiver', 'To'), account('owner', 'Owner of the shares'), vault()]
  return {
    $schema: SCHEMA,
    context: { contract: { implements: 'erc4626' } },
    display: {
      formats: {
        'deposit(uint256 assets,address receiver)': format(
          'Deposit',
          'Deposit {assets} for {receiver}',
          [assets(), ...entry()],
        ),
        'mint(uint256 shares,address receiver)': format(
          'Buy shares',
          'Buy {shares} for {receiver}',
          [shares(), ...entry()],
        ),
        'withdraw(uint256 assets,address receiver,address owner)': format(
          'Withdraw',
          'Withdraw {assets} of {owner} to {receiver}',
          [assets(), ...exit()],
        ),
        'redeem(uint256 shares,address receiver,address owner)': format(
          'Redeem shares',
          'Redeem {shares} of {owner} and pay {receiver}',
          [shares(), ...exit()],
        ),
      },
    },
  }
}
