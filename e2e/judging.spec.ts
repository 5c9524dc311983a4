import { expect } from '@playwright/test'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from './fixtures.ts'
import { twoVoices } from './two-voices.ts'

const rowsOf = (csv) => csv.trim().split('\r\n').slice(1)

async function show(studio, view) {
  await studio.goTo('Listen')
  await studio.button(view).click()
}

test('coverage counts a typed text, and exports what is missing', async ({ madi, start, scratch }) => {
  const studio = await start(twoVoices(madi, scratch).project)
  const { page } = studio
  await show(studio, 'Text coverage')
  await page.getByRole('textbox').fill('n a zz\nn a zz\nm a zz\nn a qq')
  await studio.press('Control+Enter')
  await expect(page.getByRole('row', { name: /^Lacking/ })).toHaveText(/qq zz\s*4\s*33.3%\s*2\s*\d/)
  await page.getByRole('combobox', { name: 'Best match' }).selectOption('Lacking')
  await expect(studio.rows('Commonest missing triphones')).toHaveText([/a0zz4#\s*3/, /a0qq4#\s*1/])

  const file = join(scratch, 'missing.csv')
  await studio.pick(studio.button('All as CSV…'), file, true)
  await expect(page.getByText(`Wrote ${file}`)).toBeVisible()
  writeFileSync(join(scratch, 'text.txt'), await page.getByRole('textbox').inputValue())
  expect(readFileSync(file, 'utf8')).toBe(
    madi('coverage', '온음성', '--text-file', 'text.txt', '--csv').stdout,
  )

  await page.getByRole('textbox').fill('n a')
  await expect(page.getByText('The text or the voice has changed.')).toBeVisible()

  await page.getByRole('textbox').fill('나무가 쾌활하다')
  await studio.button('Measure').click()
  await expect(page.getByText('1 sentence')).toBeVisible()
  const row = studio.rows('Commonest missing triphones').filter({ hasText: 'Similar' }).last()
  const triphone = await row.locator('strong').innerText()
  await row.click()
  await expect(page.getByRole('application')).toBeVisible()
  await expect(page.getByText(triphone)).toBeVisible()
})

test('a blind test is taken by keys, outlasts a kill, and gives its results', async ({
  madi,
  start,
  scratch,
}) => {
  const { project, file: otherVoice } = twoVoices(madi, scratch)
  let studio = await start(project)
  await show(studio, 'Listening test')
  await studio.pick(studio.button('Add a voice…'), otherVoice)
  await studio.page.getByRole('textbox', { name: 'Sentences' }).fill('나무\n바다')
  await studio.button('Make the test').click()
  await studio.page.getByRole('textbox', { name: 'Name of the listener' }).fill('Mina')

  const received = []
  studio.page.on('response', (response) => received.push(response.text().catch(() => '')))
  async function score(key, trial) {
    const dialog = studio.page.getByRole('dialog')
    await expect(dialog.getByRole('status')).toHaveText([`${trial} of 4`, /Give your|You have answered/])
    await expect(dialog).not.toContainText('음성')
    // The second press finds the next sentence unheard.
    await studio.press(key, key)
  }
  await studio.press('Enter')
  await expect(studio.button('Begin')).toBeVisible()
  await studio.press('Space')
  await score('1', 1)
  await expect(studio.page.getByText('2 of 4', { exact: true })).toBeVisible()
  await studio.press('ArrowLeft')
  await score('5', 1)
  await score('4', 2)
  await expect(studio.page.getByText('3 of 4', { exact: true })).toBeVisible()
  const bodies = (await Promise.all(received)).join()
  expect([bodies.includes('wavsBase64'), bodies.includes('음성')]).toEqual([true, false])

  studio = await start(project)
  await show(studio, 'Listening test')
  await studio.button('Resume').click()
  await studio.button('Begin').click()
  await score('3', 3)
  await score('2', 4)
  await studio.button('Finish').click()
  await expect(studio.rows('Listeners')).toHaveText([/Mina\s*4 of 4\s*Finished/])

  await studio.button('Results').click()
  const file = join(scratch, 'answers.csv')
  await studio.pick(studio.button('Answers as CSV…'), file, true)
  await expect(studio.page.getByText(`Wrote ${file}`)).toBeVisible()
  const csv = readFileSync(file, 'utf8')
  expect(madi('listening', 'demo', 'Test 1', '--csv', 'answers').stdout).toBe(csv)
  const answers = rowsOf(csv).map((row) => row.split(',').slice(4, 6))
  expect(answers.map(([, given]) => given)).toEqual(['5', '4', '3', '2'])
  const means = studio.page.getByRole('table', { name: 'Mean opinion score' })
  for (const voice of ['온음성', '작은음성']) {
    const [one, other] = answers.filter(([heard]) => heard === voice).map(([, given]) => Number(given))
    await expect(means.getByRole('row', { name: voice }).locator('strong')).toHaveText(
      ((one + other) / 2).toFixed(2),
    )
  }
})
