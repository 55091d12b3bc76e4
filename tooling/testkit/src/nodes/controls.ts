import type { Rpc } from './dev-node.js'

/** What a test may do to a development chain, in the same words for every node. */
export interface Controls {
  /** Stops making blocks, so that what is sent stays in the pool. */
  hold(): Promise<void>
  /** Mines what the pool holds, and then each transaction as it comes. A node starts this way. */
  release(): Promise<void>
  /** Makes one block of what the pool holds. */
  mine(): Promise<void>
  /** Gives a function that takes the chain back to its present head, once. */
  checkpoint(): Promise<() => Promise<void>>
  /** Makes the pool forget a transaction, and perhaps all the others. Ganache cannot. */
  evict?(hash: string): Promise<void>
}

/** The controls of Hardhat, and of anvil, which has the same methods. */
export function hardhatControls(rpc: Rpc): Controls {
  return {
    ...sharedControls(rpc),
    hold: async () => void (await rpc('evm_setAutomine', false)),
    async release() {
      await rpc('evm_setAutomine', true)
      await rpc('evm_mine')
    },
    evict: async (hash) => void (await rpc('hardhat_dropTransaction', hash)),
  }
}

/** The controls of Ganache. */
export function ganacheControls(rpc: Rpc): Controls {
  return {
    ...sharedControls(rpc),
    hold: async () => void (await rpc('miner_stop')),
    release: async () => void (await rpc('miner_start')),
  }
}

function sharedControls(rpc: Rpc): Pick<Controls, 'mine' | 'checkpoint'> {
  return {
    mine: async () => void (await rpc('evm_mine')),
    async checkpoint() {
      const id = await rpc('evm_snapshot')
      return async () => {
        if (!(await rpc('evm_revert', id))) throw new Error('The node has lost the checkpoint')
      }
    },
  }
}
