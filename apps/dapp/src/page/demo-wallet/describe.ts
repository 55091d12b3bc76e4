import type { TypedDataNode } from '@ethwright/eip712'
import type { Description } from '@ethwright/erc7730'
import { checksumAddress, formatEther } from '@ethwright/primitives'
import type { ApprovalRequest } from '@ethwright/wallet'
import { element } from '../dom.js'
import type { Market } from '../market.js'
import { showPreview } from './preview.js'
import { showDescription } from './words.js'

/** What the dialog says about a request. */
export async function describeRequest(
  request: ApprovalRequest,
  market: Market,
): Promise<{ title: string; details: Node[] }> {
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
      return {
        title: 'Sign this data?',
        details: [...inWords(request.description), signed(Object.values(request.tree))],
      }
    case 'transaction': {
      const cost = `Costs at most ${formatEther(request.maxCost)} ETH, fees included`
      return {
        title: 'Send this transaction?',
        details: [
          ...inWords(request.description),
          await showPreview(request, market),
          element('p', 'cost', cost),
          signed([request.tree.transaction]),
        ],
      }
    }
  }
}

function quote(text: string): Node {
  return element('pre', 'mono', text)
}

function inWords(description: Description | undefined): Node[] {
  return description ? [showDescription(description)] : []
}

function signed(nodes: readonly TypedDataNode[]): Node {
  return element('section', '', [element('h3', '', 'What is signed'), tree(nodes)])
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
