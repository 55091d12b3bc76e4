import { seededRandom } from '../random.js'

export type Hex = `0x${string}`

/** Draws that follow each other, for making a plan before a history begins. */
export interface Dice {
  happens(probability: number): boolean
  /** A whole number, both ends included. */
  between(least: number, most: number): number
  pick<const Item>(items: readonly Item[]): Item
}

/** Dice of their own for each `purpose`. */
export function createDice(seed: number, purpose: string): Dice {
  const random = seededRandom(keyOf(seed, purpose))
  return {
    happens: (probability) => random() < probability,
    between: (least, most) => least + Math.floor(random() * (most - least + 1)),
    pick: (items) => choose(items, random()),
  }
}

/**
 * A number from 0 up to 1 that depends on its arguments alone. Whatever is drawn during a history
 * is drawn so, which keeps one more request from changing the faults that the others meet.
 */
export function chance(...facts: readonly (string | number)[]): number {
  return seededRandom(keyOf(...facts))()
}

/** The item that a draw from 0 up to 1 falls on. */
export function choose<Item>(items: readonly Item[], draw: number): Item {
  return items[Math.floor(draw * items.length)] as Item
}

/** 32 bytes that name the facts. They stand in for a hash that nobody checks. */
export function nameOf(...facts: readonly (string | number)[]): Hex {
  const word = (salt: number) => (keyOf(salt, ...facts) >>> 0).toString(16).padStart(8, '0')
  return `0x${(word(1) + word(2)).repeat(4)}`
}

/** Folds facts into 32 bits. Numbers must be whole. */
export function keyOf(...facts: readonly (string | number)[]): number {
  let key = 0x811c9dc5
  for (const fact of facts) {
    if (typeof fact === 'number') key = fold(key, fact)
    else for (let at = 0; at < fact.length; at++) key = fold(key, fact.charCodeAt(at))
  }
  return key
}

function fold(key: number, value: number): number {
  const product = Math.imul(key ^ value, 0x9e3779b1)
  return product ^ (product >>> 15)
}
