import { printRow, verdict } from '../report.js'
import type { Section } from '../section.js'
import { countInstantiations, TYPE_BUDGET, TYPED_FILES } from './instantiations.js'

const percent = (share: number) => `${Math.round(share * 100)}%`

export const types: Section<string> = {
  columns: ['Type instantiations', 'Ethwright', 'viem', 'Share', 'Goal'],
  rows: { instantiations: 'Export a client, and use a contract with a 200-item ABI' },
  print(title) {
    const ours = countInstantiations(TYPED_FILES.ethwright)
    const theirs = countInstantiations(TYPED_FILES.viem)
    const counts = [ours, theirs].map((count) => count.toLocaleString('en-US'))
    const share = ours / theirs
    printRow(title, ...counts, percent(share), verdict(percent(TYPE_BUDGET), share <= TYPE_BUDGET))
  },
}
