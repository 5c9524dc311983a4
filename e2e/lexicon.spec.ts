import { expect } from '@playwright/test'
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from './fixtures.ts'
import { DEMO, demoPhones } from './studio.ts'

const field = (page, name) => page.getByRole('textbox', { name, exact: true })

test('an exception is made from a tried sentence, typed through an IME, undone and exported', async ({
  madi,
  start,
  scratch,
}) => {
  madi('demo', 'demo')
  const studio = await start(join(scratch, 'demo'))
  const { page } = studio
  await studio.button('Lexicon').click()
  await field(page, 'Try a sentence').fill('게임을 2개')
  const words = studio.rows('Words of the sentence')
  await expect(words).toHaveText([/^게임을게g e이i믈m eu lc$/, /^두/, /^개/])
  await words.first().click()
  await expect(field(page, 'Spelling')).toHaveValue('게임')
  await expect(field(page, 'Pronunciation 1')).toBeFocused()
  await studio.press('Enter')
  await expect(page.getByRole('alert')).toHaveText(/The pronunciation is missing/)

  const ime = await page.context().newCDPSession(page)
  const compose = async (...stages) => {
    for (const text of stages)
      await ime.send('Input.imeSetComposition', { text, selectionStart: 1, selectionEnd: 1 })
  }
  await compose('ㄲ', '께')
  await ime.send('Input.insertText', { text: '께' })
  await compose('ㅇ', '이', '임')
  await expect(page.getByRole('region', { name: 'By this entry' })).toContainText('께gg e임i mc')
  await expect(page.getByRole('region', { name: 'By the rules' })).toContainText('게g e임i mc')
  await ime.send('Input.insertText', { text: '임' })
  await studio.press('Enter')
  await expect(studio.rows('Entries')).toHaveText(['게임[께임]'])
  await expect(words.first()).toContainText('께gg e')

  await studio.button('Delete').click()
  await expect(words.first()).toContainText('게g e')
  await studio.button('Undo').click()
  await expect(studio.rows('Entries')).toHaveCount(1)

  const file = join(scratch, 'lexicon.xml')
  await studio.pick(studio.button('XML…'), file, true)
  await expect(page.getByText(`Wrote 1 word to ${file}`)).toBeVisible()
  expect(readFileSync(file, 'utf8')).toContain('<HW>게임</HW>')
})

test('a large dictionary is imported, scrolled and searched, and the missing words are filled in', async ({
  madi,
  start,
  scratch,
}) => {
  mkdirSync(join(scratch, 'in'))
  copyFileSync(join(DEMO, 'demo_001.flac'), join(scratch, 'in', 'u1.flac'))
  writeFileSync(join(scratch, 'in', 'u1.txt'), 'The dog saw the bee, dog.')
  const filler = Array.from({ length: 5000 }, (_, n) => `w${String(n).padStart(4, '0')} w\n`).join('')
  writeFileSync(join(scratch, 'en.dict'), `THE DH AH\nSAW S AO\nLOST\n${filler}`)
  madi('import', 'p', 'in')
  const studio = await start(join(scratch, 'p'))
  const { page } = studio
  await studio.button('Lexicon').click()
  await studio.pick(studio.button('Import a dictionary…'), join(scratch, 'en.dict'), true)
  await expect(page.getByText(/Line 3: "LOST": The pronunciation is missing/)).toBeVisible()
  const entries = studio.rows('Entries')
  await entries.first().click()
  await page.getByRole('list', { name: 'Entries' }).hover({ position: { x: 9, y: 9 } })
  await page.mouse.wheel(0, 1e6)
  await expect(entries.last()).toHaveText('w4999w')
  await page.getByRole('searchbox').fill('the')
  await expect(entries).toHaveText(['THEDH AH'])
  await page.getByRole('searchbox').clear()

  await studio.button(/^Missing words/).click()
  const missing = studio.rows('Missing words')
  await expect(missing).toHaveText([/2 ×\s*dog\s*u1/, /1 ×\s*bee/])
  await studio.button(/dog$/).click()
  await expect(field(page, 'Spelling')).toHaveValue('dog')
  await field(page, 'Pronunciation 1').fill('D AO G')
  await studio.press('Enter')
  await expect(field(page, 'Spelling')).toHaveValue('bee')
  await expect(missing).toHaveCount(1)
  expect(madi('lexicon', 'p', '--missing').stdout).toBe('bee\t1\tu1\n')
  await studio.button('u1').click()
  await expect(studio.editor).toBeVisible()
})

test("the word under the editor's cursor opens in the lexicon", async ({ editing: studio }) => {
  const grid = readFileSync(join(DEMO, 'demo_001.TextGrid'), 'utf8')
  const [, firstWord] = /text = "([가-힣]+)"/.exec(grid.split('name = "words"')[1])
  await studio.click('Spectrum', demoPhones('demo_001')[1].middle)
  await studio.press('Control+Shift+L')
  const spelling = field(studio.page, 'Spelling')
  await expect(spelling).toHaveValue(/./)
  expect(firstWord).toContain(await spelling.inputValue())
})

test('what was typed is stored when another entry is opened, or stays if it is refused', async ({
  editing: studio,
}) => {
  const { page } = studio
  await studio.goTo('Corpus')
  await studio.button('Lexicon').click()
  await field(page, 'Try a sentence').fill('게임 버스')
  const words = studio.rows('Words of the sentence')
  await words.first().click()
  await field(page, 'Pronunciation 1').fill('께임')
  await words.last().click()
  await expect(field(page, 'Spelling')).toHaveValue('버스')
  await expect(studio.rows('Entries')).toHaveText(['게임[께임]'])

  await field(page, 'Pronunciation 1').fill('뻐s')
  await studio.rows('Entries').click()
  await expect(page.getByRole('alert')).toContainText('mixes Hangul with other signs')
  await expect(field(page, 'Pronunciation 1')).toHaveValue('뻐s')
  await studio.button('Close the entry').click()
  await studio.rows('Entries').click()
  await expect(field(page, 'Pronunciation 1')).toHaveValue('께임')
})
