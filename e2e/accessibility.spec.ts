import { AxeBuilder } from '@axe-core/playwright'
import { expect } from '@playwright/test'
import { test } from './fixtures.ts'
import { LEG_TIMEOUT_MS, tour, TOUR_LEGS } from './tour.ts'

const WCAG_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa']

test.describe.configure({ timeout: LEG_TIMEOUT_MS })

for (const theme of ['light', 'dark'])
  for (const leg of TOUR_LEGS) {
    test(`every screen of ${leg} meets WCAG AA in the ${theme} theme`, async ({ madi, start, scratch }) => {
      const faults = []
      await tour({ madi, start, scratch }, leg, `Theme: ${theme}`, async (page, screen) => {
        await expect(page.locator('html')).toHaveAttribute('data-theme', theme)
        // Preloading writes a style element, which the page forbids. Legacy mode needs no second window.
        const { violations } = await new AxeBuilder({ page })
          .options({ preload: false })
          .withTags(WCAG_AA)
          .setLegacyMode()
          .analyze()
        for (const { id, nodes } of violations)
          faults.push(`${screen}: ${id} ×${nodes.length}: ${nodes[0].html} ${nodes[0].failureSummary}`)
      })
      expect(faults).toEqual([])
    })
  }

/** Tabs once round the page, and gives the controls that look the same with the focus as without. */
async function unmarkedStops(page) {
  const stops = await page.evaluateHandle(() => ({
    focusedLooks: new Map(),
    lookOf: (control) =>
      [control, ...control.children]
        .map((element) => getComputedStyle(element))
        .map(({ outlineStyle, boxShadow }) => `${outlineStyle} ${boxShadow}`)
        .join(),
  }))
  const visit = ({ focusedLooks, lookOf }) => {
    const focused = document.activeElement
    if (focusedLooks.has(focused)) return 'again'
    if (focused !== document.body) focusedLooks.set(focused, lookOf(focused))
    return focused.matches('[data-editor]') ? 'editor' : 'control'
  }
  for (let stop; stop !== 'again';) {
    if (stop === 'editor') await page.keyboard.press('Escape')
    await page.keyboard.press('Tab')
    stop = await stops.evaluate(visit)
  }
  expect(await stops.evaluate(({ focusedLooks }) => focusedLooks.size)).toBeGreaterThan(10)
  return stops.evaluate(({ focusedLooks, lookOf }) => {
    document.activeElement.blur()
    return [...focusedLooks]
      .filter(([control, look]) => lookOf(control) === look)
      .map(([control]) => control.outerHTML.slice(0, 120))
  })
}

test('every stop of the Tab key shows its focus', async ({ editing: studio }) => {
  const unmarked = new Set()
  for (const workspace of ['Corpus', 'Label', 'Breaks', 'Diphones', 'Build', 'Listen']) {
    await studio.goTo(workspace)
    await expect(studio.page.getByRole('main').getByRole('button').first()).toBeVisible()
    if (workspace === 'Diphones') {
      await expect(studio.rows('Instances').first()).toBeVisible()
      for (const html of await unmarkedStops(studio.page)) unmarked.add(html)
      await studio.editDiphones()
    }
    if (workspace === 'Label' || workspace === 'Diphones') {
      // The editor takes the focus once more when its utterance has loaded.
      await expect(studio.editor).toHaveAttribute('aria-busy', 'false')
      await expect(studio.editor).toBeFocused()
      await studio.press('F6')
    }
    for (const html of await unmarkedStops(studio.page)) unmarked.add(html)
  }
  expect([...unmarked]).toEqual([])
})

test('the arrows go through a list, and Tab leaves it', async ({ editing: studio }) => {
  await studio.editDiphones()
  await expect(studio.page.getByRole('button', { name: 'Use this one' })).toBeVisible()
  await expect(studio.editor).toHaveAttribute('aria-busy', 'false')
  const focusedRow = studio.rows('Diphones').filter({ has: studio.page.locator(':focus') })
  await studio.page.getByRole('searchbox', { name: 'Filter diphones' }).focus()
  await studio.press('Tab', 'ArrowDown')
  await expect(focusedRow).toHaveAttribute('aria-posinset', '2')
  const size = await focusedRow.getAttribute('aria-setsize')
  expect(await studio.rows('Diphones').count()).toBeLessThan(Number(size))
  await studio.press('End')
  await expect(focusedRow).toHaveAttribute('aria-posinset', size)
  await studio.press('PageUp')
  await expect(focusedRow).toHaveAttribute('aria-posinset', String(size - 10))
  await studio.press('Tab')
  await expect(studio.rows('Instances').first().getByRole('button').first()).toBeFocused()
})
