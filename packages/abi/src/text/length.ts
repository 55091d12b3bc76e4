import type { Scanner } from './scanner.js'

const NUMBER = /^(0x[\da-fA-F]+|0|[1-9]\d*(e\d+)?)$/

/** An array's length, which Solidity lets be a sum of products of powers, such as `2 * 32 + 1`. */
export function readLength(scanner: Scanner): string {
  // The checks of the type refuse these, and name it.
  if (/^0\d+$/.test(scanner.peek())) return scanner.next()
  let sum = readProduct(scanner)
  for (let sign = scanner.take('+', '-'); sign; sign = scanner.take('+', '-')) {
    sum = exact(scanner, sign === '+' ? sum + readProduct(scanner) : sum - readProduct(scanner))
  }
  return `${sum}`
}

function readProduct(scanner: Scanner): number {
  let product = readPower(scanner)
  for (let sign = scanner.take('*', '/'); sign; sign = scanner.take('*', '/')) {
    const factor = readPower(scanner)
    product = exact(scanner, sign === '*' ? product * factor : product / factor)
  }
  return product
}

function readPower(scanner: Scanner): number {
  const base = readNumber(scanner)
  return scanner.take('**') ? exact(scanner, base ** readNumber(scanner)) : base
}

function readNumber(scanner: Scanner): number {
  const digits = scanner.peek().replace(/(?<=[\da-f])_(?=[\da-f])/gi, '')
  if (!NUMBER.test(digits)) throw scanner.unexpected('a number or "]"')
  const number = exact(scanner, Number(digits))
  scanner.next()
  return number
}

function exact(scanner: Scanner, number: number): number {
  if (Number.isSafeInteger(number)) return number
  throw scanner.unexpected('a whole length below 2^53')
}
