import { expect } from '@playwright/test'
import Database from 'better-sqlite3'
import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { chmodSync, cpSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { filesUnder } from '../main/files/write-aside.ts'
import { test as base } from './fixtures.ts'
import { MADI, startServer } from './shells.ts'
import { DEMO, demoPhones, Studio } from './studio.ts'

const FIRST = ['demo_001.flac', 'demo_001.TextGrid'].map((name) => join(DEMO, name))

const bytesIn = (folder) =>
  filesUnder(folder)
    // SQLite's index of its log holds no data.
    .filter((file) => !file.endsWith('-shm'))
    .map(
      (file) =>
        `${file} ${createHash('sha256')
          .update(readFileSync(join(folder, file)))
          .digest('hex')}`,
    )

/** Root obeys permission bits only once it has given up the right not to. */
const OBEDIENT =
  process.getuid?.() === 0 ? ['setpriv', '--bounding-set=-dac_override', '--inh-caps=-dac_override'] : ['env']
/** In blocks of 512 bytes. */
const filesUpTo = (blocks) => ['sh', '-c', `ulimit -f ${blocks}; exec "$@"`, 'sh']

const test = base.extend({
  async project({ madi, scratch }, use) {
    madi('import', 'project', ...FIRST)
    await use(join(scratch, 'project'))
  },
  /** Runs the command line through another command. */
  madiUnder: ({ scratch, env }, use) =>
    use(([command, ...rest], ...args) =>
      spawnSync(command, [...rest, process.execPath, MADI, ...args], { cwd: scratch, env, encoding: 'utf8' }),
    ),
})

function expectRefusal({ status, stderr }, message) {
  expect(stderr).toMatch(message)
  expect(stderr).not.toMatch(/^\s+at |unexpected/m)
  expect(status).toBe(1)
}

test('with no room, an import, a build and an export say so and leave what there was', async ({
  project,
  madi,
  madiUnder,
  scratch,
}) => {
  test.skip(process.platform === 'win32', 'Windows has no limit on the size of files.')
  const build = ['build', project, '--out', 'out/voice']
  const exportCsv = ['export', 'project', '--format', 'csv', '--out', 'out/csv']
  madi(...build)
  madi(...exportCsv)
  const before = bytesIn(join(scratch, 'out'))
  expectRefusal(madiUnder(filesUpTo(100), 'import', 'project', DEMO), /Cannot use the database: .*has room/)
  expectRefusal(madiUnder(filesUpTo(100), ...build), /Cannot write in .*voice: .*has room/)
  expect(JSON.parse(madi('info', 'project', '--json').stdout).utterances).toBe(1)
  expect(bytesIn(join(scratch, 'out'))).toEqual(before)

  expect(madi('import', 'project', DEMO).status).toBe(0)
  expectRefusal(madiUnder(filesUpTo(64), ...exportCsv), /Cannot write in .*csv: .*Use another disk/)
  expect(bytesIn(join(scratch, 'out'))).toEqual(before)
})

test('a read-only project can be looked at, built and exported, and refuses changes', async ({
  project,
  madiUnder,
  env,
  page,
}) => {
  test.skip(
    spawnSync(OBEDIENT[0], [...OBEDIENT.slice(1), 'true']).status !== 0,
    'Nothing can be made read-only.',
  )
  const run = (...args) => madiUnder(OBEDIENT, ...args)
  const before = bytesIn(project)
  const refusal = /Nothing can be stored in .*project: permission was denied\. Check who may/
  chmodSync(project, 0o555)
  const server = await startServer({ ...env, TMPDIR: dirname(project) }, [project], OBEDIENT)
  try {
    expect(JSON.parse(run('info', 'project', '--json').stdout).utterances).toBe(1)
    expect(run('export', 'project', '--format', 'htk', '--out', 'htk').stdout).toMatch(/Wrote 1 file/)
    expect(run('build', 'project', '--out', 'voice').stdout).toMatch(/Built voice/)
    expectRefusal(run('import', 'project', DEMO), refusal)
    expectRefusal(run('breaks', 'project', '--thresholds', '100,300'), refusal)
    expectRefusal(run('build', 'project', '--out', 'project/voice'), /Cannot write in .*voice: permission/)
    expectRefusal(run('import', 'project/new', DEMO), /new: permission was denied/)

    const [studio, vowel] = [new Studio({ page }), demoPhones('demo_001')[6]]
    await page.goto(server.url.href)
    await studio.goTo('Label')
    await studio.drawn()
    await expect(page.getByRole('status', { name: 'Saving' })).toHaveText('Read-only')
    await studio.click('Phones', vowel.start)
    await studio.press('ArrowRight')
    await expect(page.getByRole('alert')).toContainText(refusal)
    await expect(studio.readout).toContainText(`sample ${vowel.start}`)
    expect(bytesIn(project)).toEqual(before)
  } finally {
    await server.stop()
    chmodSync(project, 0o755)
  }
})

const NEWER = /was written by a newer Madi .* Update Madi/

test('a newer project is refused untouched, by every command and the studio', async ({
  project,
  madi,
  start,
  scratch,
}) => {
  // As a newer Madi leaves it when it is killed: the new version is in the log alone.
  const db = new Database(join(project, 'project.db'))
  db.pragma('user_version = 999')
  cpSync(project, join(scratch, 'killed'), { recursive: true })
  db.close()
  const before = [bytesIn(project), bytesIn(join(scratch, 'killed'))]

  const commands = [...madi('--help').stdout.matchAll(/^ {2}([a-z]+) .*[<[]project[>\]]/gm)].map(
    ([, name]) => name,
  )
  const argsOf = {
    import: FIRST,
    relink: [DEMO],
    merge: [FIRST[1]],
    corrections: ['--out', 'out'],
    build: ['--out', 'out'],
    mbrola: ['--out', 'out'],
    export: ['--out', 'out', '--format', 'htk'],
  }
  expect(commands).toEqual(
    expect.arrayContaining(['serve', 'demo', 'info', 'breaks', ...Object.keys(argsOf)]),
  )
  for (const command of commands) expectRefusal(madi(command, 'project', ...(argsOf[command] ?? [])), NEWER)
  expectRefusal(madi('compare', 'killed', 'project'), NEWER)

  const studio = await start()
  await studio.pick(studio.button(/Open/), project)
  await expect(studio.page.getByRole('alert')).toContainText(NEWER)
  expect([bytesIn(project), bytesIn(join(scratch, 'killed'))]).toEqual(before)
})

test('a build does not replace a newer voice', async ({ project, madi, scratch }) => {
  const voice = join(scratch, 'voice')
  madi('build', project, '--out', voice)
  const db = new Database(join(voice, 'units.db'))
  db.pragma('user_version = 999')
  db.close()
  const before = bytesIn(voice)
  expectRefusal(madi('build', project, '--out', voice), NEWER)
  expect(bytesIn(voice)).toEqual(before)
})
