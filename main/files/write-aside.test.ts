import { spawnSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { scratchFolder } from '../corpus/test-support.ts'
import { replaceFileSet } from './manifest.ts'
import { replaceFile, settleAbandoned } from './staging.ts'
import { filesUnder, writeAside } from './write-aside.ts'

function put(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), text)
  }
}
const contentsOf = (folder) =>
  Object.fromEntries(
    filesUnder(folder)
      .filter((file) => !file.startsWith('.'))
      .map((file) => [file.replaceAll('\\', '/'), readFileSync(join(folder, file), 'utf8')]),
  )
const setOf = (text, ...names) => Object.fromEntries(names.map((name) => [name, text]))
const writeSet = (folder, files) => replaceFileSet(folder, async (staging) => put(staging, files))

const OLD = setOf('old', 'units.db', 'report', 'gone', 'pho/a', 'pho/gone', 'WAV/a', 'WAV/b')
const NEW = setOf('new', 'units.db', 'report', 'pho/a', 'pho/b', 'WAV/a', 'WAV/c')
const USERS = setOf('mine', 'notes', 'pho/notes')

/** Writes `NEW` in a process that is killed just before its nth rename or removal. */
function writeUntilKilled(folder, home, nth) {
  const script = `
    import fs from 'node:fs'
    import { syncBuiltinESMExports } from 'node:module'
    import { dirname, join } from 'node:path'
    const [folder, home] = process.argv.slice(1)
    let count = 0
    for (const name of ['renameSync', 'rmSync']) {
      const call = fs[name]
      fs[name] = (...args) => (++count === ${nth} ? process.kill(process.pid, 'SIGKILL') : call(...args))
    }
    syncBuiltinESMExports()
    const { replaceFileSet } = await import('${new URL('manifest.ts', import.meta.url)}')
    const { noteWritingIn } = await import('${new URL('staging.ts', import.meta.url)}')
    noteWritingIn(folder, home)
    await replaceFileSet(folder, async (staging) => {
      for (const [name, text] of Object.entries(${JSON.stringify(NEW)})) {
        fs.mkdirSync(dirname(join(staging, name)), { recursive: true })
        fs.writeFileSync(join(staging, name), text)
      }
    })`
  const { status, stderr } = spawnSync(process.execPath, ['--input-type=module', '-e', script, folder, home])
  expect(String(stderr)).toBe('')
  return { wasKilled: status !== 0 }
}

test('a kill before any rename never mixes two sets, and the next opening leaves one of them whole', async () => {
  const outcomes = []
  for (let [nth, wasKilled] = [1, true]; wasKilled; nth++) {
    const [folder, home] = [scratchFolder(), scratchFolder()]
    await writeSet(folder, OLD)
    put(folder, USERS)
    ;({ wasKilled } = writeUntilKilled(folder, home, nth))

    const left = contentsOf(folder)
    const wholes = [OLD, NEW].map((set) => ({ ...set, ...USERS }))
    expect(Object.values(left)).not.toEqual(expect.arrayContaining(['old', 'new']))
    if ('units.db' in left) expect(wholes).toContainEqual(left)

    settleAbandoned(home)
    expect(wholes).toContainEqual(contentsOf(folder))
    expect([...readdirSync(home), ...readdirSync(folder)].filter((name) => /writing/.test(name))).toEqual([])
    outcomes.push(contentsOf(folder).report)
    // The list of files belongs to the set that stands.
    await writeSet(folder, { other: 'third' })
    expect(contentsOf(folder)).toEqual({ other: 'third', ...USERS })
  }
  expect(outcomes.join(' ')).toMatch(/^(old ){7,}(new ?){7,}$/)
}, 240_000)

test('a rename that fails takes back those before it', async () => {
  const folder = scratchFolder()
  const before = { a: 'old', 'z/notes': 'mine' }
  put(folder, before)
  await expect(
    writeAside(folder, async (staging) => put(staging, setOf('new', 'a', 'b', 'z'))),
  ).rejects.toThrow(`Cannot write in ${folder}`)
  expect([contentsOf(folder), readdirSync(folder)]).toEqual([before, ['a', 'z']])
})

test('a second set for a folder is refused while the first is being written, and spoils nothing', async () => {
  const folder = scratchFolder()
  await replaceFileSet(folder, async (staging) => {
    put(staging, OLD)
    await expect(writeSet(folder, NEW)).rejects.toThrow(/Another build or export is writing/)
  })
  expect(contentsOf(folder)).toEqual(OLD)
})

test('a file whose writing fails leaves the last one, and nothing else', () => {
  const folder = scratchFolder()
  put(folder, { a: 'old' })
  const fail = (path) => {
    writeFileSync(path, 'half')
    throw new Error('no room')
  }
  expect(() => replaceFile(join(folder, 'a'), fail)).toThrow('no room')
  expect([contentsOf(folder), readdirSync(folder)]).toEqual([{ a: 'old' }, ['a']])
})
