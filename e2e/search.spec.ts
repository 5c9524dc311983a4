import { expect } from '@playwright/test'
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from './fixtures.ts'
import { DEMO, demoPhones } from './studio.ts'

const STEMS = Array.from({ length: 40 }, (_, at) => `demo_${String(at + 1).padStart(3, '0')}`)
const isVowel = (phone) => /^[wy]?[aeiou]/.test(phone?.label ?? '')

/** The demo's phones that pass a test, read from its files. */
const phonesWhere = (isWanted) =>
  STEMS.flatMap((stem) =>
    demoPhones(stem).flatMap((phone, at, all) =>
      isWanted(phone, all[at - 1], all[at + 1]) ? { ...phone, stem, before: all[at - 1] } : [],
    ),
  )
const VOWEL_JOINS = phonesWhere((phone, before) => isVowel(before) && isVowel(phone))

const tally = ({ page }) => page.getByRole('status', { name: 'Hits' })
const field = ({ page }, name) => page.getByLabel(name, { exact: true })

async function findVowelJoins(studio) {
  await studio.press('Control+f')
  await studio.button('Vowel + vowel joins not yet confirmed').click()
  await expect(tally(studio)).toHaveText(`${VOWEL_JOINS.length} hits`)
}

test('joins are corrected one after another, in a list that keeps still until it is refreshed', async ({
  editing: studio,
}) => {
  const [first, second, third] = VOWEL_JOINS
  const count = VOWEL_JOINS.length
  const row = (position) => studio.rows('Hits').nth(position).getByRole('button')
  await findVowelJoins(studio)
  await studio.expectAccessible('aside')

  await studio.press('Control+g')
  await expect(studio.readout).toContainText(`sample ${first.start}`)
  await expect(studio.editor).toBeFocused()
  // The keys come faster than the utterances load.
  await studio.press('Shift+ArrowRight', 'Control+g', 'Control+Shift+Enter', 'Delete')
  await expect(row(0)).toHaveAccessibleName(new RegExp(`^confirmed ${first.stem} `))
  await expect(row(1)).toHaveAccessibleName(new RegExp(`^confirmed ${second.stem} `))
  await expect(row(2)).toHaveAccessibleName(/^deleted/)
  await studio.press('Control+z')
  await expect(row(2)).toHaveAccessibleName(new RegExp(`^not yet confirmed ${third.stem} `))

  await studio.press('Control+Shift+g', 'Control+Shift+g')
  await expect(tally(studio)).toHaveText(`Hit 1 of ${count}`)
  await expect(studio.readout).toContainText(`sample ${first.start + 160}`)
  await studio.button('Refresh').click()
  await expect(tally(studio)).toHaveText(`${count - 2} hits`)
})

test('a search starts from any workspace, and goes past its first page', async ({ madi, start, scratch }) => {
  madi('demo', 'demo')
  const studio = await start(join(scratch, 'demo'))
  await studio.page.getByText('demo_001').waitFor()
  await studio.press('Control+f')
  await expect(studio.editor).toBeVisible()
  await expect(field(studio, 'Phone: symbols')).toBeFocused()
  await studio.page.keyboard.type('ng mc')
  await studio.press('Enter')
  const nasals = phonesWhere(({ label }) => label === 'ng' || label === 'mc')
  await expect(tally(studio)).toHaveText(`Hit 1 of ${nasals.length}`)
  await expect(studio.readout).toContainText((nasals[0].start / 16_000).toFixed(4))

  const all = phonesWhere(({ label }) => label !== '_').length.toLocaleString('en')
  await field(studio, 'Phone: class').selectOption('any phone')
  await expect(tally(studio)).toHaveText(`${all} hits`)
  await expect(studio.page.getByText('The first 1,000 are listed')).toBeVisible()
  await studio.button('List more').click()
  await expect(studio.page.getByText(`0 of ${all} confirmed`)).toBeVisible()
})

test('the sheet draws what is in view, plays a hit and opens it', async ({ editing: studio }) => {
  const { page } = studio
  await studio.press('Control+f')
  await page.keyboard.type('a')
  const hits = phonesWhere(({ label }) => label === 'a')
  await expect(tally(studio)).toHaveText(`${hits.length} hits`)
  const fetched = []
  page.on('request', (request) => request.url().includes('/api/audio') && fetched.push(request.url()))

  await studio.press('Control+Shift+s')
  const cells = page.getByRole('listbox', { name: 'Hits' }).getByRole('option')
  await expect(cells.last()).toHaveAttribute('aria-busy', 'false')
  expect(fetched.length).toBeLessThan(hits.length / 2)
  const greys = await cells
    .first()
    .locator('canvas')
    .evaluate((canvas) => {
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height / 2)
      return new Set(data.filter((_, at) => at % 4 === 0)).size
    })
  expect(greys).toBeGreaterThan(100)
  await studio.expectAccessible('main')

  await studio.press('End', 'ArrowLeft', 'Space')
  const { start, end, stem } = hits.at(-2)
  await expect.poll(() => fetched.join()).toContain(`startSample=${start}&endSample=${end}`)
  await studio.press('Enter')
  await expect(page.getByRole('heading', { name: stem })).toBeVisible()
  await expect(studio.readout).toContainText((start / 16_000).toFixed(4))
  await expect(studio.editor).toBeFocused()
})

test('a replacement is previewed, refused once stale, made, and undone in one step after a restart', async ({
  editing,
  start,
  madi,
  scratch,
}) => {
  const count = phonesWhere(
    (phone, before, after) => phone.label === 'n' && isVowel(before) && isVowel(after),
  ).length
  const stored = () => {
    madi('export', 'demo', '--format', 'htk', '--out', 'htk')
    return STEMS.map((stem) => readFileSync(join(scratch, 'htk', `${stem}.lab`), 'utf8')).join('')
  }
  const before = stored()
  const dialog = editing.page.getByRole('dialog')
  await editing.press('Control+f')
  await editing.page.keyboard.type('n')
  for (const side of ['Preceded by', 'Followed by'])
    await field(editing, `${side}: class`).selectOption('a vowel')
  await editing.press('Control+h')
  await editing.page.keyboard.type('nv')
  await expect(dialog.getByRole('alert')).toHaveText('“nv” is not in the phone set.')
  await expect(dialog.getByRole('status')).toContainText(`${count} labels`)
  await expect(dialog.getByRole('row').first()).toContainText('n → nv')
  await editing.expectAccessible('dialog')

  // As from another window.
  await editing.page.evaluate(async () => {
    const post = async (route, body) =>
      (await fetch(`/api/${route}`, { method: 'POST', body: JSON.stringify(body) })).json()
    const query = { target: 'phone', phone: ['n'], before: 'vowel', after: 'vowel' }
    const id = (await post('search/find', { query })).hits[0].utteranceId
    const { revision } = await post('utterances/get', { id })
    await post('utterances/edit', { id, revision, edit: { type: 'setDone', done: true } })
  })
  const replace = editing.button(`Replace ${count} labels`)
  await replace.click()
  await expect(dialog.getByText(/changed since the preview/)).toBeVisible()
  await replace.click()
  await expect(tally(editing)).toHaveText('0 hits')
  expect(stored().match(/ nv\b/g)).toHaveLength(count)

  const studio = await start(join(scratch, 'demo'))
  await studio.button('Undo').click()
  await expect(studio.page.getByText(`replace ${count} labels with "nv"`)).toBeVisible()
  expect(stored()).toBe(before)
})

test('lone jamo are found and replaced as the letters that are typed', async ({ madi, start, scratch }) => {
  mkdirSync(join(scratch, 'in'))
  copyFileSync(join(DEMO, 'demo_001.flac'), join(scratch, 'in', 'u.flac'))
  const rows = [...'각각'.normalize('NFD')].map((jamo, at) => `${at * 2e6} ${(at + 1) * 2e6} ${jamo}\n`)
  writeFileSync(join(scratch, 'in', 'u.lab'), rows.join(''))
  madi('import', 'jamo', 'in')
  const studio = await start(join(scratch, 'jamo'))
  await studio.goTo('Label')
  await expect(studio.editor).toBeFocused()
  await studio.press('Control+f')
  await field(studio, 'Phone: symbols').fill('ㄱ ㅏ')
  await expect(tally(studio)).toHaveText('4 hits')

  await studio.press('Control+h')
  await field(studio, 'Old label').fill('ㄱc')
  await field(studio, 'New label').fill('ㅇc')
  await studio.button('Replace 2 labels').click()
  await expect(studio.page.getByRole('dialog')).toBeHidden()
  madi('export', 'jamo', '--format', 'xlabel', '--out', 'out')
  const jamo = readFileSync(join(scratch, 'out', 'u.lab'), 'utf8').match(/[\u1100-\u11ff]/g)
  expect(jamo.join('').normalize('NFC')).toBe('강강')
  await studio.press('Control+z')
  await expect(studio.page.getByText(/^Undone: replace 2 labels/)).toBeVisible()
})
