import { expect } from '@playwright/test'
import { join } from 'node:path'
import { test } from './fixtures.ts'

const opened = ({ page }, stem) => expect(page.getByRole('heading', { name: stem })).toBeVisible()

test('a flag and a note are made from the keyboard, kept, found again and undone', async ({
  editing,
  start,
  scratch,
}) => {
  await editing.press('Control+Shift+F', 'Control+m')
  await editing.page.keyboard.type('a cough')
  await editing.press('Enter')
  await expect(editing.editor).toBeFocused()
  await editing.press('Control+m')
  await editing.page.keyboard.type(', not kept')
  await editing.press('Escape')
  await expect(editing.editor).toBeFocused()
  await editing.saved()

  const studio = await start(join(scratch, 'demo'))
  await studio.page.getByRole('searchbox').fill('COUGH')
  await expect(studio.rows('Utterances')).toHaveText([/demo_001.*To check.*a cough$/])
  await studio.page.getByRole('searchbox').clear()
  await studio.button('Flagged 1').click()
  await expect(studio.rows('Utterances')).toHaveText([/demo_001/])
  await studio.button('Undo').click()
  await expect(studio.button('Has a note 0')).toBeVisible()
  await studio.button('Undo').click()
  await expect(studio.page.getByRole('heading', { name: 'No utterance matches' })).toBeVisible()
})

test('a note stays with its utterance on moving on, with the syllable being composed', async ({
  editing: studio,
}) => {
  const { page } = studio
  const input = await page.context().newCDPSession(page)
  const compose = (text) =>
    input.send('Input.imeSetComposition', { text, selectionStart: 1, selectionEnd: 1 })
  await studio.press('Control+m')
  for (const text of ['ㄱ', '기']) await compose(text)
  await input.send('Input.insertText', { text: '기' })
  for (const text of ['ㅊ', '치', '침']) await compose(text)
  await expect(page.getByLabel('Note on demo_001')).toHaveValue('기침')
  await studio.button('Next utterance').click()
  await opened(studio, 'demo_002')
  await expect(studio.editor).toBeFocused()

  await studio.press('Control+m')
  await expect(page.getByLabel('Note on demo_002')).toBeFocused()
  await page.keyboard.type('too quiet')
  await studio.goTo('Corpus')
  await studio.button('Has a note 2').click()
  await expect(studio.rows('Utterances')).toHaveText([/demo_001.*기침$/, /demo_002.*too quiet$/])
})
