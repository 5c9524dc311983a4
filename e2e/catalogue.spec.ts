import { expect } from '@playwright/test'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from './fixtures.ts'
import { runByName } from './tour.ts'

test('the catalogue is edited, checked as it is typed, exported, and sent to the prompt list', async ({
  madi,
  start,
  scratch,
}) => {
  madi('demo', 'demo')
  const studio = await start(join(scratch, 'demo'))
  const { page } = studio
  const [form, rows] = [page.locator('form'), studio.rows('Diphone catalogue')]
  const field = (name) => form.getByRole('textbox', { name })
  await studio.goTo('Record')
  await runByName(page, 'Diphone catalogue')
  await expect(studio.button(/^All groups/)).toContainText('/ 1,692')

  await rows.first().getByRole('button').click()
  await expect(field('What to read')).toHaveValue('어가다')
  await field('What to read').fill('가다')
  await expect(form).toContainText('It is said without gv a.')
  await field('What to read').fill('아가')
  await expect(form).toContainText('It is said with gv a.')
  await studio.press('Enter')
  await expect(rows.first()).toContainText('아가')
  await studio.button('Take out').click()
  await expect(rows.first()).toContainText('gv ae')
  await page.getByRole('button', { name: 'Undo' }).filter({ hasText: 'Undo' }).click()
  await expect(rows.first()).toContainText('아가')

  await studio.button('Add a diphone').click()
  await field('Left phone').fill('_')
  await field('Right phone').fill('q')
  await expect(form).toContainText('"q" is not a symbol of kr1.')
  await field('Right phone').fill('r')
  await expect(field('What to read')).toHaveValue('라마')
  await studio.press('Enter')
  await expect(studio.button(/^8\. Pause/)).toContainText('/ 19')

  const file = join(scratch, 'catalogue.txt')
  madi('catalogue', 'demo', '--export', file)
  expect(readFileSync(file, 'utf8')).toMatch(/^gv\ta\t아가$[^]*^_\tr\t라마$/m)
  await runByName(page, 'Go back to the default catalogue')
  await expect(rows.first()).toContainText('어가다')
  await studio.pick(studio.button('Import a catalogue'), file, true)
  await expect(rows.first()).toContainText('아가')

  const { diphones } = JSON.parse(madi('catalogue', 'demo', '--missing', '--json').stdout)
  const missing = diphones.filter(({ group }) => group === 8).length
  expect(missing).toBeLessThan(19)
  await studio.button(/^8\. Pause/).click()
  await studio.button(`Record only what is missing (${missing})`).click()
  await expect(page.getByText(`${missing} prompts added.`)).toBeVisible()
})
