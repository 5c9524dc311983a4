import { expect } from '@playwright/test'
import { test } from './fixtures.ts'
import { demoPhones } from './studio.ts'

test('progress counts what was done, and its figures lead to their utterances', async ({
  editing: studio,
}) => {
  const { page } = studio
  await studio.press('Control+Enter')
  await expect(page.getByRole('heading', { name: 'demo_002' })).toBeVisible()
  await studio.saved()
  await studio.goTo('Corpus')
  const progress = page.getByRole('complementary', { name: 'Progress' })
  const follow = (name) => progress.getByRole('button', { name }).click()
  const checked = `${demoPhones('demo_001').length - 1} checked`

  for (const figure of [/^Done 1 /, checked, 'tester: 1 edit', 'tester: 1 done']) {
    await follow(/^To check/)
    await expect(studio.rows('Utterances').first()).toContainText('demo_002')
    await follow(figure)
    await expect(studio.rows('Utterances')).toHaveText([/demo_001/])
  }
  await studio.expectAccessible('main')

  await studio.button(/^Stop showing only/).click()
  await studio.press('Control+z')
  await expect(progress).toContainText('0% of the boundaries are checked')
  await expect(studio.rows('Utterances').first()).toContainText(/demo_001.*To check/)
  await progress.getByRole('img', { name: 'Map of the corpus' }).click({ position: { x: 35, y: 5 } })
  await expect(page.getByRole('heading', { name: 'demo_003' })).toBeVisible()
})

test('a mistyped label is listed until the phone set takes it in', async ({
  editing: studio,
  start,
  scratch,
}) => {
  const { page } = studio
  await studio.click('Phones', demoPhones('demo_001')[2].middle)
  await page.keyboard.type('qx')
  await studio.press('Enter')
  await studio.saved()
  await studio.goTo('Corpus')
  await studio.button('Phone set 1 unknown').click()
  const lacking = studio.rows('Labels that the set lacks')
  await expect(lacking).toHaveText([/qx\s*1 · /])

  await page.getByRole('radio', { name: 'a', exact: true }).check()
  const aliases = page.getByLabel('Aliases')
  await aliases.fill('qx sil')
  await aliases.press('Enter')
  await expect(page.getByRole('alert')).toHaveText('“sil” is read as a pause, so it cannot be a phone.')
  await studio.expectAccessible('main')
  await aliases.fill('qx')
  await page.getByRole('radio', { name: 'i', exact: true }).check()
  await expect(lacking).toHaveCount(0)
  await expect(aliases).toHaveValue('')
  await studio.saved()
  await studio.button('Undo').click()

  await studio.button('Add qx to the set').click()
  await expect(studio.rows('Stops').last()).toContainText('qx')
  await page.getByLabel('Class').selectOption('Nasals')
  await page.getByLabel('Similar contexts').fill('n m')
  await studio.goTo('Label')
  await studio.saved()

  const again = await start(`${scratch}/demo`)
  await again.button('Phone set').click()
  await again.rows('Nasals').getByRole('radio', { name: 'qx' }).check()
  await expect(again.page.getByLabel('Similar contexts')).toHaveValue('n m')
  await again
    .rows('Nasals')
    .getByRole('button', { name: /instance of qx/ })
    .click()
  await expect(again.page.getByRole('heading', { name: 'demo_001' })).toBeVisible()
  await expect(again.editor).toBeVisible()
})
