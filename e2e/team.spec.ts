import { expect } from '@playwright/test'
import { join } from 'node:path'
import { test } from './fixtures.ts'
import { DEMO, demoPhones, storedLabels } from './studio.ts'
import { twoCopies } from './two-copies.ts'

const PHONES = demoPhones('demo_001')
const storedShifts = (madi, scratch) =>
  storedLabels(madi, scratch)
    .slice(2, 6)
    .map(({ start }, at) => start - PHONES[2 + at].start)

test('conflicts are shown side by side, chosen by key, merged and undone', async ({
  madi,
  start,
  scratch,
}) => {
  const file = twoCopies(madi, scratch)
  const studio = await start(join(scratch, 'demo'))
  const { page } = studio
  await studio.button('Team').click()
  await studio.pick(studio.button('Merge a file…'), file, true)
  const rows = studio.rows('Conflicts')
  await expect(rows).toHaveText([
    /demo_001.*Ours.*−5\.0 ms.*BO.*Theirs.*\+10\.0 ms.*ANA/,
    /demo_001.*Ours.*−5\.0 ms.*Theirs.*\+15\.0 ms/,
  ])
  await expect(page.getByText('Boundaries 1')).toBeVisible()
  await expect(page.locator('[data-side][aria-busy="false"]')).toHaveCount(4)
  await expect(rows.first().getByRole('button', { name: /^Ours/ })).toBeFocused()

  await studio.press('ArrowRight')
  await expect(rows.last().getByRole('button', { name: /^Ours/ })).toBeFocused()
  const heard = page.waitForRequest(/api\/audio/)
  await studio.press('2')
  await heard
  await rows.last().getByRole('button', { name: 'demo_001' }).click()
  await expect.poll(() => studio.selectedSample().catch(() => null)).toBe(PHONES[3].start - 80)
  await studio.goTo('Corpus')
  await expect(rows.first().getByRole('button', { name: /^Theirs/ })).toHaveAttribute('aria-pressed', 'true')

  await studio.button('Merge').click()
  await expect(rows).toHaveText([/\+15\.0 ms/])
  expect(storedShifts(madi, scratch)).toEqual([160, -80, 64, -80])
  await studio.button('Ours for the rest').click()
  await studio.button('Merge').click()
  await expect(page.getByRole('heading', { name: 'Nothing to merge' })).toBeVisible()

  await studio.button('Undo').click()
  await expect(rows).toHaveCount(1)
  await studio.button('Undo').click()
  await expect(rows).toHaveCount(2)
  expect(storedShifts(madi, scratch)).toEqual([-80, -80, 0, -80])
})

test("the studio's export merges on the command line, and a wrong file is named", async ({
  madi,
  start,
  scratch,
}) => {
  twoCopies(madi, scratch)
  const studio = await start(join(scratch, 'demo'))
  await studio.button('Team').click()
  await studio.pick(studio.button('Export corrections…'), join(scratch, '보 수정.json'), true)
  await expect(studio.page.getByText(/Wrote the corrections of 1 utterance/)).toBeVisible()
  await studio.pick(studio.button('Merge a file…'), join(DEMO, 'demo_001.TextGrid'), true)
  await expect(studio.page.getByText(/it is not a corrections file/)).toBeVisible()

  const merge = (...flags) => JSON.parse(madi('merge', 'other', '보 수정.json', '--json', ...flags).stdout)
  const preview = merge('--dry-run')
  expect(preview).toMatchObject({ unresolved: 2, taken: { boundary: 1 }, authors: ['BO'] })
  expect(preview.conflicts[0]).toMatchObject({
    utterance: 'demo_001',
    ours: { times: [(PHONES[2].start + 160) / 16_000] },
    machineTimes: [PHONES[2].start / 16_000],
  })
  expect(merge('--prefer', 'theirs')).toMatchObject({ unresolved: 0, taken: { boundary: 3 } })
  expect(merge()).toMatchObject({ conflicts: [], changedUtterances: 0 })
})

test('each figure of agreement leads to its boundaries, worst first', async ({ madi, start, scratch }) => {
  twoCopies(madi, scratch)
  const { boundaries } = JSON.parse(madi('compare', DEMO, 'other', '--json').stdout)
  expect(boundaries).toMatchObject({ within10ms: (boundaries.count - 1) / boundaries.count, within20ms: 1 })

  const studio = await start(join(scratch, 'demo'))
  const places = studio.rows('Places, worst first')
  await studio.button('Team').click()
  await studio.button('Agreement').click()
  await studio.button("The machine's labels").click()
  await expect(places.first()).toHaveText(/demo_001.*\+5\.0 ms/)

  await studio.pick(studio.button('A project or label folder…'), join(scratch, 'other'))
  await expect(places.first()).toHaveText(/\+20\.0 ms/)
  await studio.button(/within 10 ms/).click()
  await expect(places).toHaveText([/\+20\.0 ms/, /\+15\.0 ms/])
  await studio.button(/^Offsets from \+12\.5 ms/).click()
  await expect(places).toHaveCount(1)
  await places.getByRole('button', { name: /demo_001/ }).click()
  await expect.poll(() => studio.selectedSample().catch(() => null)).toBe(PHONES[2].start - 80)
})
