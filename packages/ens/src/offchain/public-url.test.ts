import { BlockList } from 'node:net'
import { seed } from '@ethwright/testkit'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { isPublicUrl } from '../index.js'

const isPublic = (host) => isPublicUrl(new URL(`https://${host}/`))

it.each([
  'gateway.example',
  'Gateway.Example.:8443',
  'localhost.example',
  '10.0.0.1.example',
  'bücher.example',
  '9.255.255.255',
  '11.0.0.0',
  '100.128.0.0',
  '172.15.255.255',
  '172.32.0.0',
  '223.255.255.255',
  '[2001:200::1]',
  '[2a00::1]',
])('takes %s as public', (host) => expect(isPublic(host)).toBe(true))

it.each([
  'localhost',
  'LOCALHOST.',
  'localhost..',
  'ｌｏｃａｌｈｏｓｔ',
  '%6cocalhost',
  'a.localhost',
  'printer',
  'printer.local.',
  'db.internal',
  'api.default.svc',
  'db.service.consul',
  'router.home.arpa',
  '0',
  '127.1',
  '127.0.0.1.',
  '0177.0.0.1',
  '0x7f000001',
  '2130706433',
  '①②⑦。0。0。1',
  '100.64.0.1',
  '169.254.0.1',
  '224.0.0.1',
  '255.255.255.255',
  '[::]',
  '[0:0:0:0:0:0:0:1]',
  '[::127.0.0.1]',
  '[::ffff:10.0.0.1]',
  '[64:ff9b::10.0.0.1]',
  '[2002:a00:1::]',
  '[2001::1]',
  '[2001:db8::1]',
  '[fc00::1]',
  '[FE80::1]',
  '[ff02::1]',
])('takes %s as private', (host) => expect(isPublic(host)).toBe(false))

it('takes only HTTPS', () => {
  expect(isPublicUrl(new URL('http://gateway.example/'))).toBe(false)
})

it.each(['0x7f.1', '2130706433', '0177.0.0.1', '127.1'])(
  'refuses %s from a URL class that does not normalise it',
  (hostname) => expect(isPublicUrl({ protocol: 'https:', hostname })).toBe(false),
)

it('refuses every private IPv4 address in every spelling', () => {
  const ranges = new BlockList()
  ranges.addRange('10.0.0.0', '10.255.255.255')
  ranges.addRange('127.0.0.0', '127.255.255.255')
  ranges.addRange('169.254.0.0', '169.254.255.255')
  ranges.addRange('172.16.0.0', '172.31.255.255')
  ranges.addRange('192.168.0.0', '192.168.255.255')
  const second = fc.oneof(fc.nat(255), fc.constantFrom(15, 16, 31, 32, 168, 254)).filter(Boolean)
  const check = (a, b, c, d) => {
    const dotted = `${a}.${b}.${c}.${d}`
    const whole = Buffer.from([a, b, c, d]).readUInt32BE()
    const octal = [a, b, c, d].map((part) => `0${part.toString(8)}`).join('.')
    for (const host of [dotted, whole, `0x${whole.toString(16)}`, octal]) {
      expect(isPublic(host)).toBe(!ranges.check(dotted))
    }
    expect(isPublic(`[::ffff:${dotted}]`)).toBe(false)
  }
  const first = fc.constantFrom(10, 11, 127, 128, 169, 172, 192)
  fc.assert(fc.property(first, second, fc.nat(98), fc.nat(255), check), { seed, numRuns: 500 })
})
