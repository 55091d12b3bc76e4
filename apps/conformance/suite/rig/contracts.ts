import { Lab } from '@ethwright/testkit/contracts/berlin/ContractLab'

/** Lab with no function marked as a read, so that those which fail can be sent. */
export const WritableLab = {
  ...Lab,
  abi: Lab.abi.map((item) =>
    item.stateMutability === 'pure' ? { ...item, stateMutability: 'nonpayable' } : item,
  ),
}

/** A contract with one read, `value()`, whose whole code is `code`. */
export function halting(code) {
  const size = (code.length / 2).toString(16).padStart(2, '0')
  const outputs = [{ type: 'uint256' }]
  const abi = [{ type: 'function', name: 'value', stateMutability: 'view', inputs: [], outputs }]
  // The constructor copies what follows its own 11 bytes, and returns it.
  return { abi, bytecode: `0x60${size}80600b6000396000f3${code}` }
}
