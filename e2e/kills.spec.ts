import { expect } from '@playwright/test'
import { kills } from '../bench/kills/index.ts'
import { test } from './fixtures.ts'

test.describe.configure({ timeout: 300_000 })

test('kills during edits, a build, an import and an export break no promise', async ({ scratch, env }) => {
  const { MADI_HOME } = process.env
  process.env.MADI_HOME = env.MADI_HOME
  const all = await Array.fromAsync(kills(scratch, 5, 20_260)).finally(
    () => (process.env.MADI_HOME = MADI_HOME ?? ''),
  )
  expect(all.filter(({ fault }) => fault !== undefined)).toEqual([])
  expect(all.map(({ work }) => work)).toEqual(['edits', 'build', 'import', 'edits', 'export'])
})
