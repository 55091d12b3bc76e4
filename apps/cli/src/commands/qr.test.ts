import jsQR from 'jsqr'
import { expect, it } from 'vitest'
import { causeOf, jsonOf, run, stdoutOf } from '../cli.fixture.js'

const PAYEE = '0xfB6916095ca1df60bB79Ce92cE3Ea74c37c5d359'
const TOKEN = '0x89205A3A3b2A69De6Dbf7f01ED13B2108B2c43e7'
const SCALE = 4

/** What an independent reader finds in the printed lines, as a terminal would show them. */
function scan(lines, ink) {
  const rows = lines.flatMap((line) =>
    ['▀█', '▄█'].map((marks) => [...line].map((mark) => marks.includes(mark))),
  )
  const [width, height] = [rows[0].length * SCALE, rows.length * SCALE]
  const pixels = new Uint8ClampedArray(width * height * 4).map((_, i) => {
    const [x, y] = [(i >> 2) % width, Math.floor((i >> 2) / width)]
    return rows[Math.floor(y / SCALE)][Math.floor(x / SCALE)] ? ink : 255 - ink
  })
  return jsQR(pixels, width, height, { inversionAttempts: 'dontInvert' })?.data
}

it.each([
  [
    [PAYEE, '--value', '2.014ether', '--chain', 'base'],
    `ethereum:${PAYEE}@8453?value=2.014e18`,
    255,
  ],
  [
    [`ethereum:${PAYEE}@0xa`, '--token', TOKEN, '--amount', '25e6', '--light'],
    `ethereum:${TOKEN}@10/transfer?address=${PAYEE}&uint256=25000000`,
    0,
  ],
])('prints a code that holds the link for %j', async (args, link, ink) => {
  const lines = (await stdoutOf(['qr', ...args])).split('\n')
  expect(lines.pop()).toBe(link)
  expect(scan(lines, ink)).toBe(link)
})

it('prints an image, and warns of a link without a chain', async () => {
  const { stdout, stderr } = await run(['qr', PAYEE, '--svg'])
  expect(stdout).toMatch(/^<svg [^>]+><rect [^\\]+<\/svg>\n$/)
  expect(stderr).toContain('names no chain')
  expect(await jsonOf(['qr', PAYEE])).toEqual({ link: `ethereum:${PAYEE}`, svg: stdout.trim() })
})

it.each([
  [[`ethereum:${PAYEE}?value=1`, '--value', '2wei'], 2, 'already asks'],
  [[`ethereum:${PAYEE}@1`, '--chain', '10'], 2, 'is for chain 1'],
  [[PAYEE, '--amount', '5'], 2, 'needs --token'],
  [[`ethereum:${PAYEE}?data=0x${'00'.repeat(1200)}`], 1, 'a QR code holds'],
])('refuses what it cannot show as asked: %#', async (args, code, cause) => {
  expect(await causeOf(['qr', ...args], { code })).toContain(cause)
})
