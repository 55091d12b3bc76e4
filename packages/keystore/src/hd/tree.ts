import { type Address, publicKeyToAddress } from '@ethwright/primitives'
import { HDKey } from '@scure/bip32'
import { destroyed } from '../destroyed.js'
import { type Phrase, type PhraseOptions, phraseToSeed } from './mnemonic.js'
import { formatPath, invalidPath, isWithin, MAX_DEPTH, type Path } from './path.js'

/** The keys below one extended key. */
export interface KeyTree {
  /** Lends the node at `path`, which must not be kept. */
  withNode<Result>(path: Path, use: (node: HDKey) => Result): Result
  destroy(): void
}

/** A tree that owns `root`, which stands at `rootPath`. `owner` is what errors call it. */
export function keyTree(root: HDKey, rootPath: Path, owner: 'wallet' | 'keystore'): KeyTree {
  // The nodes down to the latest path. Each level costs a point multiplication, and accounts that
  // are derived in turn share all but their last levels.
  const branch = [root]
  const steps: number[] = []
  const cutTo = (length: number) => {
    for (const node of branch.splice(length)) node.wipePrivateData()
    steps.splice(Math.max(length - 1, 0))
  }
  return {
    withNode(path, use) {
      if (!branch.length) throw destroyed(owner)
      if (!isWithin(path, rootPath)) {
        throw invalidPath(
          `${formatPath(path)} cannot be derived: this ${owner} holds only the keys under ${formatPath(rootPath)}`,
        )
      }
      const wanted = path.slice(rootPath.length)
      if (root.depth + wanted.length > MAX_DEPTH) {
        throw invalidPath(`The path ends more than ${MAX_DEPTH} levels below the master key`)
      }
      let shared = 0
      while (shared < steps.length && steps[shared] === wanted[shared]) shared++
      cutTo(shared + 1)
      let node = branch[shared] as HDKey
      for (const step of wanted.slice(shared)) {
        node = node.deriveChild(step)
        branch.push(node)
        steps.push(step)
      }
      return use(node)
    },
    destroy: () => cutTo(0),
  }
}

export function masterKey(phrase: Phrase, options?: PhraseOptions): HDKey {
  const seed = phraseToSeed(phrase, options)
  const master = HDKey.fromMasterSeed(seed)
  seed.fill(0)
  return master
}

/** Lends the private key at `path`, and wipes it afterwards. */
export function withPrivateKey<Result>(
  tree: KeyTree,
  path: Path,
  use: (key: Uint8Array) => Result,
): Result {
  const key = tree.withNode(path, (node) => node.privateKey as Uint8Array)
  try {
    return use(key)
  } finally {
    key.fill(0)
  }
}

export function xprvAt(tree: KeyTree, path: Path): string {
  return tree.withNode(path, (node) => node.privateExtendedKey)
}

export function addressAt(tree: KeyTree, path: Path): Address {
  return tree.withNode(path, (node) => publicKeyToAddress(node.publicKey as Uint8Array))
}
