import { expect } from '@playwright/test'
import { copyFileSync, cpSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { editUtterance } from '../main/corpus/history.ts'
import { Project } from '../main/corpus/project.ts'
import { remarkOn } from '../main/corpus/remarks.ts'
import { findUtteranceId, loadUtterance } from '../main/corpus/utterances.ts'
import { writeTextGrid } from '../main/labels/textgrid-writer.ts'
import { test as base } from './fixtures.ts'
import { DEMO, demoPhones } from './studio.ts'
import { runByName } from './tour.ts'

const IMAGE = '<img src=x onerror=alert(1)>'
const ESCAPE = '\x1b]0;title\x07\x1b[2J\x9b31m'
const TEXTS = [
  IMAGE,
  '=cmd()',
  '../x',
  "'); DROP TABLE tiers; --",
  '__proto__',
  'constructor',
  '{0} @:x | $& {count}',
  ESCAPE,
]
/** Readers turn the control characters of a label into their pictures. */
const LABELS = TEXTS.filter((text) => text !== ESCAPE)
const ALL = TEXTS.join(' ')
/** What the system lets a file be called. */
const STEMS = TEXTS.filter((text) => !(process.platform === 'win32' ? /[/<|:\p{Cc}]/u : /\//).test(text))
const [STEM] = STEMS
const PHONES = demoPhones('demo_001')
const FIRST_SPOKEN = 1

function textGrid() {
  const tierOf = (name, labelOf) => ({
    name,
    kind: 'interval',
    items: PHONES.map(({ start, end, label }, at) => ({
      start: start / 16_000,
      end: end / 16_000,
      label: label === '_' ? '' : labelOf(at - FIRST_SPOKEN),
    })),
  })
  const textAt = (at) => TEXTS[at % TEXTS.length]
  const tiers = ['phones', 'words', ...TEXTS].map((name) => tierOf(name, textAt))
  return writeTextGrid(tiers, PHONES.at(-1).end / 16_000)
}

async function watchForMarkup(page) {
  await page.evaluate(() => {
    window.injected = 0
    const look = () => (window.injected += document.querySelectorAll('[onerror]').length)
    new MutationObserver(look).observe(document, { subtree: true, childList: true })
  })
}

async function shows(place, texts = LABELS) {
  for (const text of texts) await expect(place).toContainText(text)
  await expect(place.page().locator('body')).not.toContainText(/native code|\[object |undefined|NaN/)
}

/** Gives a phone and an interval of another tier a label, and the utterance a note, under the name `ALL`. */
function correct(folder, label) {
  const [project, authorBefore] = [Project.open(folder), process.env.MADI_AUTHOR]
  process.env.MADI_AUTHOR = ALL
  const id = findUtteranceId(project, STEM)
  for (const tier of [0, 2])
    editUtterance(project, id, loadUtterance(project, id).revision, {
      type: 'relabel',
      tier,
      index: 2,
      label,
    })
  remarkOn(project, id, { note: `${label} ${ALL}` })
  process.env.MADI_AUTHOR = authorBefore ?? ''
  project.close()
}

const test = base.extend({
  env: ({ env }, use) => use({ ...env, MADI_AUTHOR: ALL }),
  async imported({ madi, scratch }, use) {
    const folder = join(scratch, 'in')
    mkdirSync(folder)
    for (const stem of STEMS) {
      copyFileSync(join(DEMO, 'demo_001.flac'), join(folder, `${stem}.flac`))
      writeFileSync(join(folder, `${stem}.TextGrid`), textGrid())
      writeFileSync(join(folder, `${stem} alone.TextGrid`), textGrid())
    }
    writeFileSync(
      join(folder, 'texts.tsv'),
      STEMS.slice(0, -1)
        .map((stem) => `${stem}\t학생이 ${LABELS.join(' 그리고 ')} 간다.\n`)
        .join(''),
    )
    await use(madi('import', 'project', 'in'))
  },
})

test('hostile names and labels reach a terminal as text', async ({ imported, madi, scratch }) => {
  const built = madi('build', 'project', '--out', 'voice', '--json')
  const runs = [imported, built, madi('compare', 'project', 'in'), madi('info', ESCAPE)]
  const printed = runs.map(({ stdout, stderr }) => stdout + stderr).join('')
  expect(runs.map(({ status }) => status)).toEqual([0, 0, 0, 1])
  expect(printed).not.toMatch(/[^\P{Cc}\t\r\n]/u)
  expect(printed).toContain(String.raw`\u001b]0;title\u0007\u001b[2J\u009b31m`)
  expect(JSON.parse(built.stdout).unitsByPhone.map(({ phone }) => phone)).toEqual(
    expect.arrayContaining(LABELS),
  )
  expect(readdirSync(scratch).sort()).toEqual(['in', 'project', 'voice'])
})

// In Korean, as the server's sentences then pass through their translation too.
test('hostile names and labels stay text on every screen', async ({ imported, start, scratch }) => {
  expect(imported.status).toBe(0)
  const studio = await start(join(scratch, 'project'))
  const { page } = studio
  const main = page.getByRole('main')
  await watchForMarkup(page)
  const goTo = (position) =>
    page.getByRole('banner').getByRole('navigation').getByRole('button').nth(position).click()

  await shows(main, [...STEMS, ...LABELS])
  await runByName(page, 'Language: 한국어')
  await main.locator('footer').getByRole('button').last().click()
  await shows(
    main,
    STEMS.map((stem) => `${stem} alone.TextGrid`),
  )
  await runByName(page, 'Edit the phone set')
  await shows(main)

  await runByName(page, 'Go to Label')
  await main.getByRole('listitem').getByText(STEM, { exact: true }).click()
  await expect(page.getByRole('heading', { name: STEM })).toBeVisible()
  await expect(page.locator('[data-editor]')).toHaveAttribute('aria-busy', 'false')
  await shows(main)
  await studio.press('Period', 'Period', 'ArrowRight')
  await shows(main, [ALL])
  await studio.press('Control+m')
  await page.locator('textarea').fill(`note ${ALL}`)
  await studio.press('Enter')
  await shows(main, [`note ${ALL}`])
  await expect(page.getByRole('banner').getByTitle(STEM)).toBeVisible()
  await studio.press('Control+z')
  await shows(page.getByRole('status').filter({ has: page.getByRole('button') }), [STEM])
  await studio.press('Control+y')

  await runByName(page, 'Search the corpus')
  await page.keyboard.type('__proto__')
  await shows(page.getByRole('complementary').getByRole('listitem').nth(1), ['__proto__', 'constructor'])
  await runByName(page, 'Show the hits as a sheet')
  await expect(page.locator('[data-sheet] canvas').first()).toBeVisible()
  await runByName(page, 'Replace labels')
  await page.locator('#new-label').fill(IMAGE)
  await shows(page.getByRole('dialog'), [IMAGE, '__proto__', STEM])
  await studio.press('Escape')

  await goTo(0)
  await runByName(page, 'Progress of the corpus')
  await shows(main, [ALL])
  await goTo(3)
  await main.locator('output').filter({ hasNotText: /^0$/ }).first().click()
  await shows(main, STEMS)
  await goTo(4)
  await shows(main, [IMAGE, '=cmd()'])
  await runByName(page, 'Build voice')
  await expect(main.locator('canvas')).toBeVisible({ timeout: 60_000 })
  await main.locator('canvas').hover()
  await shows(main, [IMAGE])

  expect(await page.evaluate(() => window.injected)).toBe(0)
  await expect(page.getByRole('alert')).toHaveCount(0)
})

test('hostile text stays text in a merge, a comparison and the choice of channels', async ({
  imported,
  madi,
  start,
  scratch,
}) => {
  expect(imported.status).toBe(0)
  const [ours, theirs, file] = ['project', 'constructor', `${STEM}.json`].map((name) => join(scratch, name))
  cpSync(ours, theirs, { recursive: true })
  correct(ours, '__proto__')
  correct(theirs, IMAGE)
  const runs = [madi('corrections', theirs, '--out', file), madi('merge', ours, file, '--dry-run')]
  expect(runs.map(({ status }) => status)).toEqual([0, 0])
  expect(runs.map(({ stdout, stderr }) => stdout + stderr).join('')).not.toMatch(/[^\P{Cc}\t\r\n]/u)

  const studio = await start(ours)
  const { page } = studio
  const main = page.getByRole('main')
  await watchForMarkup(page)
  await studio.button('Team').click()
  await studio.button('Agreement').click()
  await studio.pick(studio.button('A project or label folder…'), theirs)
  await shows(main, [STEM, '=cmd()'])
  await studio.button('Corrections').click()
  await studio.pick(studio.button('Merge a file…'), file, true)
  await expect(studio.rows('Conflicts')).toHaveCount(3)
  await shows(page.getByRole('list', { name: 'Conflicts' }), [STEM, `${IMAGE} ${ALL}`, `__proto__ ${ALL}`])
  await studio.button('Theirs for the rest').click()
  await studio.button('Merge').click()
  await expect(page.getByRole('heading', { name: 'Nothing to merge' })).toBeVisible()
  await runByName(page, 'Language: 한국어')
  await studio.press('Control+z')
  await shows(page.getByRole('status').filter({ has: page.getByRole('button') }), [ALL])

  await runByName(page, 'Go to Label')
  await main.getByRole('listitem').getByText(STEM, { exact: true }).click()
  await expect(page.getByRole('heading', { name: STEM })).toBeVisible()
  await runByName(page, 'Choose channels')
  await shows(page.getByRole('dialog'), [STEM])

  expect(await page.evaluate(() => window.injected)).toBe(0)
  await expect(page.getByRole('alert')).toHaveCount(0)
})
