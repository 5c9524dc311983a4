import { expect } from '@playwright/test'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from './fixtures.ts'

/** No two share a triphone, so the longer comes first. */
const BY_LENGTH = ['해바라기 꽃이 피었습니다', '고구마 두 상자', '소 한 필']
const TEXT = BY_LENGTH.toReversed().join('\n')

test('madi script prints a sentence a line, and refuses wrong usage', ({ madi, scratch }) => {
  writeFileSync(join(scratch, 'text.txt'), TEXT)
  writeFileSync(join(scratch, 'struck.txt'), BY_LENGTH[0])
  const script = (flags) => madi('script', 'text.txt', ...flags.split(' '))
  expect(script('--sentences 2').stdout).toBe(`${BY_LENGTH[0]}\n${BY_LENGTH[1]}\n`)
  expect(JSON.parse(script('--exclude struck.txt --json').stdout).sentences).toMatchObject([
    { line: 2 },
    { line: 1 },
  ])
  expect(script('--sentences 0').status).toBe(2)
  expect(script('--min-words 9')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('9 to 20 words'),
  })
})

test('a script is chosen, loses a sentence, is saved and becomes prompts', async ({ start, scratch }) => {
  const studio = await start(join(scratch, 'project'))
  const { page } = studio
  const sentences = studio.rows('Script').locator('[lang=ko]')
  await studio.goTo('Record')
  await studio.button('Script').click()
  await page.getByLabel('Text to choose from').fill(TEXT)
  await page.getByLabel('Sentences, at most').fill('2')
  await page.keyboard.press('Enter')
  await expect(sentences).toHaveText(BY_LENGTH.slice(0, 2), { timeout: 30_000 })
  await expect(studio.rows('Script').last()).toContainText('_-g+o')

  await studio.button(`Strike: ${BY_LENGTH[0]}`).press('Enter')
  await expect(sentences).toHaveText(BY_LENGTH.slice(1))
  await expect(studio.button(`Strike: ${BY_LENGTH[1]}`)).toBeFocused()

  await studio.pick(studio.button('Save as text…'), join(scratch, 'mine.txt'), true)
  await expect(page.getByText(/^Wrote/)).toBeVisible()
  expect(readFileSync(join(scratch, 'mine.txt'), 'utf8')).toBe(`${BY_LENGTH[1]}\n${BY_LENGTH[2]}\n`)
  await studio.button('Add to the prompts').click()
  await expect(page.getByText('2 prompts added.')).toBeVisible()

  await studio.button(`Allow again: ${BY_LENGTH[0]}`).click()
  await expect(sentences).toHaveText(BY_LENGTH.slice(0, 2))
})
