import { styleText } from 'node:util'

const paint = (style: 'bold' | 'dim', text: string) =>
  process.stdout.isTTY && process.stdout.hasColors() ? styleText(style, text) : text

let count = 0

/** Prints a numbered heading, and under it a row for each fact. */
export function step(title: string, facts: Record<string, unknown>): void {
  console.log(`\n${paint('bold', `${++count}. ${title}`)}`)
  for (const [label, value] of Object.entries(facts)) {
    const text = `${value}`.replaceAll('\n', `\n${' '.repeat(16)}`)
    console.log(`   ${paint('dim', label.padEnd(12))} ${text}`)
  }
}
