import { expect } from '@playwright/test'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from './fixtures.ts'
import { MADI } from './shells.ts'
import { DEMO, demoPhones } from './studio.ts'

const STEM = 'demo_001'

test('import, info, breaks, build and export print the JSON that scripts rely on', ({ madi, scratch }) => {
  const json = (...args) => JSON.parse(madi(...args, '--json').stdout)
  const phones = demoPhones(STEM)
  const spoken = phones.filter(({ label }) => label !== '_')
  const [audio, labels] = ['flac', 'TextGrid'].map((extension) => join(DEMO, `${STEM}.${extension}`))

  expect(json('import', 'p', audio, labels, 'absent.wav', '--lx', '2')).toMatchObject({
    imported: [{ file: labels }, { file: audio }],
    skipped: [{ file: join(scratch, 'absent.wav'), reason: expect.stringContaining('no such file') }],
    warnings: [],
  })
  expect(json('info', 'p')).toEqual({
    utterances: 1,
    seconds: phones.at(-1).end / 16_000,
    phones: spoken.length,
  })
  expect(json('breaks', 'p', '--thresholds', '50,400')).toMatchObject({
    thresholdsMs: [50, 400],
    pauses: { 2: 0, 3: 2, 4: 1 },
  })
  expect(json('breaks', 'p').thresholdsMs).toEqual([50, 400])

  const pairs = new Set(phones.slice(1).map(({ label }, at) => `${phones[at].label} ${label}`))
  expect(json('build', 'p', '--out', 'v')).toMatchObject({
    units: spoken.length,
    unitTypes: expect.any(Number),
    diphones: pairs.size,
  })
  expect(readdirSync(join(scratch, 'v')).sort()).toEqual([
    '.madi-build',
    '.madi-files',
    'WAV',
    'diphones.seg',
    'pho',
    'report.json',
    'units.db',
  ])
  expect(json('export', 'p', '--format', 'pho', '--out', 'x').files).toBe(1)
  expect(readdirSync(join(scratch, 'x'))).toEqual([`${STEM}.pho`])
})

test('say speaks text and a .pho, and tells wrong usage from a phone that is lacking', ({
  madi,
  scratch,
}) => {
  madi('import', 'p', ...['flac', 'TextGrid'].map((extension) => join(DEMO, `${STEM}.${extension}`)))
  madi('build', 'p', '--out', 'v')
  const say = (...args) => madi('say', 'v', ...args, '--out', 'said.wav', '--json')

  const { units } = JSON.parse(say('학생', '--weights', 'pitch=2', '--join-threshold', '1').stdout)
  expect(units.map(({ wantedPhone }) => wantedPhone).join(' ')).toBe('h a gc ss ae ng')
  writeFileSync(join(scratch, 'a.pho'), '_ 100\nh 100\na 300 50 150\n_ 100\n')
  expect(JSON.parse(say('--pho', 'a.pho', '--impose').stdout).seconds).toBe(0.6)
  expect(readFileSync(join(scratch, 'said.wav')).length).toBe(44 + 2 * 0.6 * 16_000)

  expect(say('--phones', 'h zh')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('no phone "zh"'),
  })
  for (const args of [[], ['학생', '--pho', 'a.pho'], ['학생', '--impose'], ['학생', '--weights', 'tone=1']])
    expect(say(...args).status).toBe(2)
})

test('convert prints a file as it stands', ({ madi, scratch }) => {
  writeFileSync(join(scratch, 'a.lab'), '0 1000000 a\n1000000 1000000 sp\n')
  expect(JSON.parse(madi('convert', 'a.lab', '--to', 'json').stdout)).toMatchObject({
    tiers: [
      {
        name: 'phones',
        items: [
          { start: 0, end: 0.1, label: 'a' },
          { start: 0.1, end: 0.1, label: 'sp' },
        ],
      },
    ],
  })
})

test('epochs prints one time a line from Lx or the speech, and export writes them for Festival', ({
  madi,
  scratch,
}) => {
  const audio = join(DEMO, `${STEM}.flac`)
  const { stdout, stderr } = madi('epochs', audio)
  expect(stdout).toMatch(/^(\d+\.\d{6}\n){100,}$/)
  expect(stderr).toMatch(/Channel 2 looks like a laryngograph/)
  expect(JSON.parse(madi('epochs', audio, '--lx', '2', '--json').stdout)).toEqual({
    closures: stdout.trim().split('\n').map(Number),
    source: 'lx',
    lxChannel: 2,
    polarity: 1,
    delay: expect.any(Number),
  })
  expect(madi('epochs', audio, '--lx', 'none').stderr).toMatch(/come from the speech/)

  madi('import', 'p', audio)
  madi('export', 'p', '--format', 'pitchmarks', '--out', 'pm')
  const marks = readFileSync(join(scratch, 'pm', `${STEM}.pm`), 'utf8').split(/\s+/)
  const heard = madi('epochs', audio, '--at-microphone').stdout.trim().split('\n')
  expect(marks).toEqual(expect.arrayContaining(heard))
})

test('a failure exits 1 and wrong usage 2, each with a sentence and no stack', ({ madi }) => {
  const cases = [
    [1, /Nothing could be imported/, 'import p absent'],
    [1, /No utterance has phone labels/, 'build p --out v'],
    [1, /is not a Madi project/, 'info absent'],
    [1, /no such file/, 'epochs absent.wav'],
    [2, /cannot be used with/, 'epochs a.wav --lx 2 --lx-file b.wav'],
    [2, /--out/, 'build p'],
    [2, /the shorter first/, 'breaks p --thresholds 400,100'],
    [2, /counted from 1/, 'import p absent --lx 0'],
    [2, /textgrid, htk/, 'export p --format doc --out x'],
    [2, /neither a command nor a Madi project/, 'biuld p'],
  ]
  for (const [status, message, line] of cases) {
    const result = madi(...line.split(' '))
    expect(result, line).toMatchObject({ status, stderr: expect.stringMatching(message) })
    expect(result.stderr).not.toMatch(/^\s+at /m)
  }
})

test('Ctrl+C cancels a build, and leaves no voice behind', async ({ madi, scratch, env }) => {
  test.skip(process.platform === 'win32', 'Windows cannot send SIGINT to a child.')
  madi('demo', 'p')
  const voice = join(scratch, 'v')
  const build = spawn(process.execPath, [MADI, 'build', 'p', '--out', voice], { cwd: scratch, env })
  const exited = once(build, 'exit')
  await expect.poll(() => existsSync(voice), { intervals: [5] }).toBe(true)
  build.kill('SIGINT')
  expect(await exited).toEqual([1, null])
  expect(existsSync(voice)).toBe(false)
})

test('with no display, madi says so and serves the studio', async ({ env }) => {
  const headless = { ...env, DISPLAY: '', WAYLAND_DISPLAY: '', SSH_CONNECTION: 'set' }
  const studio = spawn(process.execPath, [MADI], { env: headless })
  const [[reason], [url]] = await Promise.all([once(studio.stderr, 'data'), once(studio.stdout, 'data')])
  const page = await fetch(String(url))
  studio.kill()
  expect(String(reason)).toMatch(/^There is no display\. Serving/)
  expect([page.status, page.headers.get('Content-Security-Policy')]).toEqual([
    200,
    expect.stringContaining("default-src 'self'"),
  ])
})

test('check lists the boundaries, most suspect first, as JSON and as a table', ({ madi }) => {
  madi('import', 'p', ...['flac', 'TextGrid'].map((extension) => join(DEMO, `${STEM}.${extension}`)))
  const times = demoPhones(STEM).map(({ end }) => Number((end / 16_000).toFixed(4)))
  const { suspects, boundaries, faults } = JSON.parse(madi('check', 'p', '--json').stdout)
  expect([boundaries, suspects.length, faults]).toEqual([times.length - 1, times.length - 1, []])
  expect(suspects[0]).toMatchObject({
    utterance: STEM,
    reasons: expect.arrayContaining([expect.any(String)]),
  })
  expect(suspects.map(({ time }) => time).sort((a, b) => a - b)).toEqual(
    times.slice(0, -1).map((time) => expect.closeTo(time, 3)),
  )
  const scores = suspects.map(({ score }) => score)
  expect(scores).toEqual(scores.toSorted((a, b) => b - a))

  expect(JSON.parse(madi('check', 'p', '--top', '3', '--json').stdout).suspects).toEqual(suspects.slice(0, 3))
  const table = madi('check', 'p', '--top', '3').stdout
  expect(table).toContain(suspects[0].reasons[0])
  expect(table).toContain(`${boundaries - 3} more`)
  expect(madi('check', 'p', '--top', 'ten').status).toBe(2)
})

test('the demo is aligned from its Hangul text alone, near to where its labels are', ({ madi }) => {
  const few =
    madi('import', 'few', join(DEMO, `${STEM}.flac`), join(DEMO, 'transcripts.txt')) && madi('align', 'few')
  expect(few).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining('too little speech') })

  const files = readdirSync(DEMO).filter((name) => /\.(flac|txt)$/.test(name))
  madi('import', 'p', ...files.map((name) => join(DEMO, name)))
  expect(madi('align', 'p', '--only', 'nobody').stderr).toContain('no utterance called nobody')
  expect(JSON.parse(madi('align', 'p', '--json').stdout)).toMatchObject({
    utterances: 40,
    aligned: 40,
    failed: [],
  })
  const { boundaries } = JSON.parse(madi('compare', DEMO, 'p', '--json').stdout)
  expect(boundaries.count).toBeGreaterThan(1300)
  expect(boundaries.within20ms).toBeGreaterThan(0.85)
})
