import fc from 'fast-check'
import { expect, test } from 'vitest'
import { unnoted } from '../labels/respell.ts'
import { fileStems } from './file-stems.ts'

const LINUX = { isWindows: false, ignoresCase: false }
const WINDOWS = { isWindows: true, ignoresCase: true }
const STEMS = ['학생 1', 'a', 'A', 'CON', 'nul.x', 'console', 'a:b', '../x']

test('a stem changes only where the disk could not hold it', () => {
  expect([...fileStems(STEMS, LINUX, unnoted).values()]).toEqual(STEMS.with(-1, '..%2Fx'))
  const changes: string[] = []
  const onWindows = fileStems(STEMS, WINDOWS, (what) => changes.push(what))
  expect([...onWindows.values()]).toEqual([
    '학생 1',
    'a',
    'A~2',
    '%43ON',
    '%6Eul.x',
    'console',
    'a%3Ab',
    '..%2Fx',
  ])
  expect(changes).toHaveLength(5)
})

test('any stems get names of their own that Windows takes', () => {
  const unit = fc.constantFrom(...'aA./\\\0\n:*?"<', '~2', '%2F', 'CON', '가'.repeat(50))
  const areSafe = fc.property(
    fc.uniqueArray(fc.string({ unit, minLength: 1, maxLength: 3 }), { size: 'medium' }),
    (stems) => {
      const names = [...fileStems(stems, WINDOWS, unnoted).values()].map((stem) => `${stem}.TextGrid`)
      expect(new Set(names.map((name) => name.toLowerCase())).size).toBe(stems.length)
      for (const name of names) {
        expect(name).not.toMatch(/[/\\:*?"<\p{Cc}]|^CON\./u)
        expect(Buffer.byteLength(name)).toBeLessThanOrEqual(255)
      }
    },
  )
  fc.assert(areSafe, { seed: 1 })
})
