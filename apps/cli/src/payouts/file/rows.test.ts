import { seed } from '@ethwright/testkit'
import { formatUnits } from 'ethers'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { Failure } from '../../failure.js'
import { toTextCell } from './cells.js'
import { openPayoutSheet, readPayoutFile } from './rows.js'

const A = '0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAed'
const B = '0xfB6916095ca1df60bB79Ce92cE3Ea74c37c5d359'
const CLEAN = `id,to,amount\ninv-1,${A},12.5\nné-2,${B},3\n`
const PAYOUTS = [
  ['inv-1', A.toLowerCase(), 12_500_000n],
  ['né-2', B.toLowerCase(), 3_000_000n],
]

async function read(contents, settings = {}) {
  const bad = []
  const sheet = openPayoutSheet(typeof contents === 'string' ? Buffer.from(contents) : contents)
  const all = { token: undefined, decimals: 6, decimalMark: undefined, ...settings }
  const file = await readPayoutFile(sheet, all, ({ row, problem }) =>
    bad.push(`${row}: ${problem}`),
  )
  const payouts = []
  for await (const { id, to, amount } of file.payouts()) payouts.push([id, to, amount])
  return { bad, payouts }
}

const amountsIn = (delimiter, ...amounts) =>
  [['id', 'to', 'amount'], ...amounts.map((amount, i) => [i, A, `"${amount}"`])]
    .map((cells) => cells.join(delimiter))
    .join('\n')

describe('a file gives the same payments as a clean one', () => {
  it.each([
    ['as it is', CLEAN],
    ['with semicolons and a decimal comma', CLEAN.replaceAll(',', ';').replace('.', ',')],
    ['with tabs', CLEAN.replaceAll(',', '\t')],
    ['with a quoted decimal comma', CLEAN.replace('12.5', '"12,5"')],
    [
      'in UTF-16 with a mark and CRLF',
      Buffer.from(`\ufeff${CLEAN.replaceAll('\n', '\r\n')}`, 'utf16le'),
    ],
    ['in big-endian UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le').swap16()],
    ['with a UTF-8 mark and CR alone', `\ufeff${CLEAN.replaceAll('\n', '\r')}`],
    ['with decomposed accents', CLEAN.normalize('NFD')],
    ['under a title', `sep=,\n"June payouts, 5" disks\n,,\n${CLEAN}`],
    ['with empty rows', `${CLEAN.replaceAll('\n', '\n,,\n\n')} , ,`],
    [
      'with spaces, and a delimiter after each row',
      `id , to , amount\n inv-1 , ${A} , "12.5",\nné-2,\u00a0${B}\u200b,3 ,`,
    ],
    [
      'with other columns in another order and case',
      `AMOUNT;Note;To; Id ;\n12.5;"a;\nb, ""c""";${A.toLowerCase()};inv-1;\n3;5" pipe;="${B}";né-2;`,
    ],
    [
      'with an empty cell between tabs',
      `id\tnote\tto\tamount\ninv-1\t\t${A}\t12.5\nné-2\t\t${B}\t3`,
    ],
  ])('%s', async (_, contents) => {
    expect(await read(contents)).toEqual({ bad: [], payouts: PAYOUTS })
  })

  it('in a Windows code page, unless an id depends on which', async () => {
    const file = Buffer.from(`id,to,amount,name\ninv-1,${A},12.5,Müller\nné-2,${B},3,\n`, 'latin1')
    expect(await read(file)).toEqual({
      bad: ['3: id "né-2" is in an unknown encoding; save the file as UTF-8'],
      payouts: [PAYOUTS[0]],
    })
  })
})

describe('an amount', () => {
  it.each([
    [',', ['1,250.5', '1 250.50', "1'250.5", '1.250,5'], 1_250_500_000n],
    [';', ['1.250.000', '1,250,000', '12,50,000', '1\u202f250\u202f000,00'], 1_250_000_000_000n],
    [',', ['1.250', '1.25'], 1_250_000n],
    [';', ['0,125', '0.125', ',125', '1,25E-01'], 125_000n],
    ['\t', ['1.250', '1.25'], 1_250_000n],
  ])('between %j is read when it has one meaning: %j', async (delimiter, amounts, units) => {
    const { bad, payouts } = await read(amountsIn(delimiter, ...amounts))
    expect([bad, payouts.map(([, , amount]) => amount)]).toEqual([[], amounts.map(() => units)])
  })

  it.each([
    [',', ['1,250'], '"1,250" may be 1250 or 1.250'],
    [';', ['1,250', '0,5'], '"1,250" may be 1250 or 1.250'],
    [';', ['1.250'], '"1.250" may be 1.250 or 1250'],
    [',', ['1.250', '0,5'], '"1.250" may be 1.250 or 1250'],
    [',', ['1.23457E+11'], 'a spreadsheet may have rounded it'],
    [',', ['1.23457E-01'], 'a spreadsheet may have rounded it'],
    [',', ['0.0000001'], 'more than 6 decimal places'],
    [',', ['-5'], 'is negative'],
    [',', ['0.00'], 'is zero'],
    [',', ['12,34,5'], 'is not a number'],
    [',', ['$5'], 'is not a number'],
    [',', ['0x10'], 'is not a number'],
    [',', [''], 'amount is empty'],
  ])('between %j is refused with its row: %j', async (delimiter, amounts, problem) => {
    const { bad } = await read(amountsIn(delimiter, ...amounts))
    expect(bad).toEqual([expect.stringMatching(/^2: amount /)])
    expect(bad[0]).toContain(problem)
  })

  it('is read by the decimal mark that is given', async () => {
    const amountBy = async (decimalMark) =>
      (await read(amountsIn(';', '1,250'), { decimalMark })).payouts[0][2]
    expect([await amountBy(','), await amountBy('.')]).toEqual([1_250_000n, 1_250_000_000n])
    expect((await read(amountsIn(';', '0.5'), { decimalMark: ',' })).bad[0]).toContain(
      'decimal comma',
    )
  })
})

describe('a bad row is named', () => {
  it.each([
    [`x,5.17703E+47,1`, 'to "5.17703E+47" is a number, as a spreadsheet makes of an address'],
    [`x,${BigInt(A)},1`, `to "${BigInt(A)}" is a number`],
    [`x,${A.replace('aA', 'Aa')},1`, 'fails its checksum'],
    [`x,${A.slice(0, -1)},1`, 'is not 0x and 40 hex digits'],
    [`x,0x${'0'.repeat(40)},1`, 'is the zero address'],
    [` inv-1,${B},1`, 'id "inv-1" is also that of row 4'],
    [`1.23457E+15,${B},1`, 'cut short'],
    [`a\u202eb,${B},1`, 'id "a\\u{202e}b" has a control or invisible character'],
    [`x,${B},1,5`, 'amount "1,5" is cut in two'],
    [`x,${B},1,250.00`, 'is cut in two'],
    [`x,${B},1,thanks`, 'it has 4 cells, and the header has 3'],
    ['Total,,15.5', 'to is empty'],
  ])('%s', async (line, problem) => {
    const { bad } = await read(`Title\n\n${CLEAN}\n${line}\n`)
    expect(bad).toEqual([expect.stringMatching(/^7: /)])
    expect(bad[0]).toContain(problem)
  })

  it('when a quote takes in the rows below, or never ends', async () => {
    const rows = `id,to,amount,note\n1,${A},1,"big\n2,${B},2,5"\n`
    expect((await read(rows)).bad).toEqual([
      expect.stringMatching(/^2: a quote in it is not closed/),
    ])
    await expect(read(`${CLEAN}"x,${A},1\n`)).rejects.toThrow(
      'Row 4: a quote in it is never closed',
    )
  })

  it('when it is of another token than the one to be paid', async () => {
    const token = `0x${'70'.repeat(20)}`
    const cells = [B, 'USDC', 'eth', token, '']
    const file = ['id,to,amount,token', ...cells.map((cell, i) => `p${i},${A},1,${cell}`)].join(
      '\n',
    )
    const inEther = await read(file, { symbol: 'ETH' })
    expect(inEther.payouts.map(([id]) => id)).toEqual(['p2', 'p4'])
    expect(inEther.bad[1]).toContain('no --token was given')
    const inTokens = await read(file, { token, symbol: 'USDC' })
    expect(inTokens.payouts.map(([id]) => id)).toEqual(['p1', 'p3', 'p4'])
    expect(inTokens.bad[0]).toContain('is not the one given with --token')
  })

  it('and so is a column that is missing or doubled', async () => {
    await expect(read(`id,address,amount\n1,${A},1`)).rejects.toThrow('no column called to')
    await expect(read('id,to,amount,Amount\n')).rejects.toThrow('two columns called amount')
    await expect(read('id,to,amount\n')).rejects.toThrow('no rows')
  })
})

describe('properties', () => {
  const runs = { seed, numRuns: 150 }

  it('an exported id never starts a formula, and is read back with its amount', async () => {
    const unit = fc.constantFrom(...`=+-@'",; ab1`)
    const ids = fc.string({ unit, minLength: 1 }).filter((id) => id === id.trim())
    const amounts = fc.bigInt(1n, 2n ** 200n)
    const property = fc.asyncProperty(ids, amounts, async (id, amount) => {
      expect(toTextCell(id)).not.toMatch(/^"\s*[=+\-@]/)
      const { payouts } = await read(
        `id,to,amount\n${toTextCell(id)},${A},${formatUnits(amount, 6)}`,
      )
      expect(payouts).toEqual([[id, A.toLowerCase(), amount]])
    })
    await fc.assert(property, runs)
  })

  it('a mangled file is read or refused, and never crashes', async () => {
    const edits = fc.array(
      fc.tuple(fc.nat(CLEAN.length), fc.constantFrom(...Buffer.from('",;\t\r\n.e\0'), 0xff)),
      { minLength: 1 },
    )
    const property = fc.asyncProperty(edits, async (changes) => {
      const bytes = Buffer.from(CLEAN)
      for (const [at, byte] of changes) bytes[at] = byte
      const outcome = await read(bytes).catch((error) => error)
      expect(outcome instanceof Failure || /^file\./.test(outcome.code) || 'bad' in outcome).toBe(
        true,
      )
    })
    await fc.assert(property, runs)
  })
})
