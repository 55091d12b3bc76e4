import { inspect } from 'node:util'
import { rejectionOf, thrownBy } from '@ethwright/testkit'
import { expect, it, vi } from 'vitest'
import { classifyRpcError, createClient, eip1193, getChainId, personalSign } from '../index.js'
import { account } from '../node.fixture.js'

const through = (request) => createClient({ transport: eip1193({ request }) })
const errorFor = (thrown) => rejectionOf(through(() => Promise.reject(thrown)).send(getChainId()))

it("keeps a wallet's code, and asks the person once", async () => {
  const request = vi.fn().mockRejectedValue(Object.assign(new Error('No'), { code: 4001 }))
  const error = await rejectionOf(through(request).send(personalSign(account(1), 'A')))
  expect(error).toMatchObject({
    code: 'rpc.node-error',
    details: { code: 4001, message: 'No', inDoubt: false },
  })
  expect(classifyRpcError(error).kind).toBe('user-rejected')
  expect(request.mock.calls).toEqual([[{ method: 'personal_sign', params: ['0x41', account(1)] }]])
})

it('finds a revert inside a nested Error', async () => {
  const originalError = Object.assign(new Error('execution reverted'), { data: '0x12345678' })
  const error = await errorFor({ code: -32603, message: 'Internal', data: { originalError } })
  expect(classifyRpcError(error)).toEqual({ kind: 'reverted', revertData: '0x12345678' })
})

it('is in doubt when the provider itself breaks, and shows only the origin of its node', async () => {
  const error = await errorFor(
    new Error('POST https://me:SECRET@node.example/SECRET?k=SECRET failed'),
  )
  expect(error.details).toMatchObject({
    inDoubt: true,
    message: 'POST https://node.example failed',
  })
  expect(inspect(error)).not.toContain('SECRET')
})

it('stops waiting for a prompt on abort', async () => {
  const controller = new AbortController()
  const sent = through(() => new Promise(() => {})).send(getChainId(), controller)
  controller.abort()
  await expect(sent).rejects.toMatchObject({ code: 'signal.aborted' })
})

it('says so when there is no wallet', () => {
  expect(thrownBy(() => eip1193(undefined)).message).toContain('is a wallet installed?')
})
