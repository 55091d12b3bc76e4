import { decodeCall } from '@ethwright/abi'
import { erc20Abi } from '@ethwright/contract'
import type { TypedDataNode } from '@ethwright/eip712'
import { checksumAddress, formatEther, type Hex } from '@ethwright/primitives'
import type { ApprovalRequest } from '@ethwright/wallet'
import { element } from '../dom.js'

/** What the dialog says about a request. */
export function describeRequest(request: ApprovalRequest): { title: string; details: Node[] } {
  switch (request.type) {
    case 'connect':
      return {
        title: 'Show this site your account?',
        details: request.accounts.map((account) => quote(checksumAddress(account))),
      }
    case 'switch-chain':
      return { title: `Switch to chain ${request.chainId}?`, details: [] }
    case 'message':
      return { title: 'Sign this message?', details: [quote(request.text ?? request.data)] }
    case 'typed-data':
      return { title: 'Sign this data?', details: [tree(Object.values(request.tree))] }
    case 'transaction': {
      const cost = `Costs at most ${formatEther(request.maxCost)} ETH, fees included`
      return {
        title: 'Send this transaction?',
        details: [
          element('p', 'cost', cost),
          ...tokenTransfer(request.transaction.data),
          tree([request.tree.transaction]),
        ],
      }
    }
  }
}

function quote(text: string): Node {
  return element('pre', 'mono', text)
}

function tokenTransfer(data: Hex): Node[] {
  try {
    const call = decodeCall(erc20Abi, data)
    if (call.name !== 'transfer') return []
    const [to, amount] = call.args
    return [quote(`Transfer ${amount} base units\nto ${checksumAddress(to)}`)]
  } catch {
    // Other call data is still shown, as bytes in the tree.
    return []
  }
}

function tree(nodes: readonly TypedDataNode[]): Node {
  const rows = nodes.map(({ name, type, value }) => {
    const label = Object.assign(element('span', 'name', name), { title: type })
    return typeof value === 'object' && value
      ? element('li', 'branch', [label, element('span', 'type', type), tree(value)])
      : element('li', 'leaf', [label, element('span', 'value mono', value ?? 'none')])
  })
  return element('ul', 'tree', rows)
}
