import { expect } from '@playwright/test'
import { test } from './fixtures.ts'

const gridOf = (studio) => studio.page.getByRole('grid')
const currentOf = (studio) => gridOf(studio).locator('[aria-selected=true]')
const cellOf = (studio, name) => gridOf(studio).locator(`[title^="${name}:"]`)
const stateOf = (studio, state) => studio.rows('Diphones by state').filter({ hasText: state })

test('a candidate is heard joined, confirmed in the matrix, and opened in the editor', async ({
  editing: studio,
}) => {
  await studio.goTo('Diphones')
  await cellOf(studio, 'ss – ae').click()
  await expect(studio.page.getByRole('heading', { name: 'ss – ae' })).toBeVisible()
  await expect(currentOf(studio)).toHaveAttribute('title', /Automatic/)
  const second = studio.rows('Instances').nth(1)
  await expect(second).toContainText(/Fitness\d+Duration\d+Spectrum\d+Pitch\d+Edges\d+/)
  await expect(second.locator('svg[role=img] > line')).toHaveCount(3)
  await expect(second.locator('svg[role=img] > path')).toHaveAttribute('d', /V/)
  const stem = await second.locator('b').textContent()

  await second.getByRole('button', { name: 'Hear it joined to its neighbours' }).click()
  await expect(studio.page.getByText(/^Joined: \S+ – ss, ss – ae, ae – \S+$/)).toBeVisible()
  await second.getByRole('button', { name: 'Confirm this one' }).click()
  await expect(currentOf(studio)).toHaveAttribute('title', /Confirmed/)
  await expect(studio.rows('Instances').first()).toContainText(stem)

  await studio.press('Enter')
  await expect(studio.page.getByRole('heading', { name: stem })).toBeVisible()
  await expect(studio.button('Let Madi choose')).toBeVisible()
})

test('missing diphones borrow by keys, one or all, and Undo takes that back', async ({ editing: studio }) => {
  await studio.goTo('Diphones')
  await expect(gridOf(studio)).toBeFocused()
  await expect(currentOf(studio)).toBeVisible()
  await studio.press('PageUp', 'Home', 'ArrowDown', 'ArrowRight', 'ArrowRight')
  await expect(currentOf(studio)).toHaveAttribute('title', /^a – ae:/)
  await expect(cellOf(studio, 'g – g')).toHaveAttribute('title', /Not needed/)

  await studio.press('Alt+G')
  await expect(currentOf(studio)).toHaveAttribute('title', /Missing/)
  await expect(studio.rows('Lenders').first()).toBeVisible()
  await studio.press('Alt+B')
  await expect(studio.rows('Lenders').first()).toContainText('Stop borrowing')
  await expect(stateOf(studio, 'Borrowed')).toHaveText(/Borrowed 1$/)

  await studio.button('Borrow all missing').click()
  await expect(stateOf(studio, 'Missing')).toHaveText(/Missing 0$/)
  await expect(cellOf(studio, 'g – g')).toHaveAttribute('title', /Not needed/)
  await studio.press('Control+z')
  await expect(stateOf(studio, 'Borrowed')).toHaveText(/Borrowed 1$/)
})
