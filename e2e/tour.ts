// A walk through every screen, by keys and roles that are the same in either language.
import { expect } from '@playwright/test'
import { basename, dirname, join } from 'node:path'
import { twoCopies } from './two-copies.ts'
import { twoVoices } from './two-voices.ts'
import { MISMATCHED, unlabelledDemo } from './unlabelled-demo.ts'

/** Runs a command from the palette, which takes its English title in either language. */
export async function runByName(page, title) {
  await page.keyboard.press('Control+Shift+P')
  const field = page.getByRole('dialog').getByRole('combobox')
  await field.fill(title)
  const chosen = page.getByRole('dialog').getByRole('option', { selected: true })
  await expect(chosen).toHaveAttribute('aria-disabled', 'false')
  await field.press('Enter')
  await expect(page.locator('#palette-list')).toBeHidden()
}

async function tourDialogs({ page }, visit) {
  const dialog = page.getByRole('dialog')
  const visitAndClose = async (name) => {
    await expect(dialog).toBeVisible()
    await visit(name)
    await page.keyboard.press('Escape')
    await expect(dialog).toBeHidden()
  }
  for (const title of ['Settings', 'Keys and gestures']) {
    await runByName(page, title)
    await visitAndClose(title)
  }
  await page.keyboard.press('Control+P')
  await visitAndClose('Command palette')

  await runByName(page, 'Change keys')
  await dialog.getByRole('group').first().getByRole('button').first().click()
  await page.keyboard.press('Control+Z')
  await expect(dialog.getByRole('alert')).toBeVisible()
  await visit('A clash of keys')
  await page.keyboard.press('Escape')
  await visitAndClose('Change keys')

  if (await page.evaluate(() => 'madi' in window)) return
  await runByName(page, 'New project')
  await expect(dialog.getByRole('textbox').first()).not.toHaveValue('')
  await visitAndClose('Folder picker')
}

async function goTo({ page }, position) {
  const tab = page.getByRole('banner').getByRole('navigation').getByRole('button').nth(position)
  await tab.click()
  await expect(tab).toHaveAttribute('aria-current', 'page')
}

async function tourLabel({ page }, visit) {
  for (const title of ['Relabel', 'Write a note', 'Edit the transcript', 'Lanes and sound']) {
    await runByName(page, title)
    await expect(page.getByRole('application')).not.toBeFocused()
    await visit(title)
    await page.keyboard.press('Escape')
  }

  for (const [title, role] of Object.entries({
    'Choose channels': 'table',
    'Check for lost recordings': 'heading',
  })) {
    await runByName(page, title)
    await expect(page.getByRole('dialog').getByRole(role).last()).toBeVisible()
    await visit(title)
    await page.keyboard.press('Escape')
  }

  await runByName(page, 'Search the corpus')
  await expect(page.getByRole('search').locator(':focus')).toBeVisible()
  await visit('Search')
  await page.keyboard.type('a')
  await expect(page.getByRole('complementary').getByRole('listitem').nth(1)).toContainText(/demo_\d+.*\d/)
  await runByName(page, 'Show the hits as a sheet')
  await expect(page.locator('[data-sheet] canvas').first()).toBeVisible()
  await visit('Sheet of hits')
  await runByName(page, 'Replace labels')
  await expect(page.getByRole('dialog')).toBeVisible()
  await visit('Replace labels')
  await page.keyboard.press('Escape')
}

async function tourReview({ page }, visit) {
  const panel = page.getByRole('complementary')
  await runByName(page, 'Review queue')
  await expect(panel.getByRole('heading', { level: 2 })).toHaveCount(2)
  await visit('Review, never checked')
  await runByName(page, 'Check the corpus for errors')
  await expect(panel.locator('[aria-current="true"]')).toBeVisible({ timeout: 120_000 })
  await expect(page.getByRole('application')).toHaveAttribute('aria-busy', 'false')
  await page.keyboard.press('ArrowRight')
  await expect(panel.locator('section strong')).toBeVisible()
  await visit('Review queue')
  await panel.locator('[aria-pressed="false"]').click()
  await visit('Faults of the recordings')
}

async function tourLexicon({ page }, visit) {
  const main = page.getByRole('main')
  await runByName(page, 'Edit the lexicon')
  await expect(main.getByRole('heading', { level: 2 })).toHaveCount(2)
  await visit('Empty lexicon')
  await main.getByRole('textbox').fill('게임을 2개 ไทย')
  await main.getByRole('button', { name: /^게임을/ }).click()
  await main.getByRole('complementary').getByRole('textbox').last().fill('께임')
  await page.keyboard.press('Enter')
  await expect(main.getByRole('button', { name: /^게임을.*gg/ })).toBeVisible()
  await visit('Lexicon')
  await runByName(page, 'Words without a pronunciation')
  await visit('Missing words')
}

async function tourCatalogue({ page }, visit) {
  const main = page.getByRole('main')
  await runByName(page, 'Diphone catalogue')
  await expect(main.getByRole('button', { name: /어가다/ })).toBeVisible()
  await visit('Catalogue')
  await main.getByRole('combobox').selectOption('unprompted')
  await main.getByRole('button', { name: /^dd eui/ }).click()
  await main.getByRole('textbox').fill('어띄다')
  await expect(main.locator('form')).toContainText('dd i')
  await visit('A prompt that lacks its diphone')
}

async function tourRecording(studio, visit) {
  const { page } = studio
  const [main, prompter] = [page.getByRole('main'), page.getByRole('application')]
  await runByName(page, 'Add prompts')
  await page.getByRole('dialog').getByRole('textbox').fill('나무\n바다')
  await visit('Add prompts')
  await studio.press('Control+Enter')
  await expect(prompter).toBeFocused()
  // A microphone that is refused once, and then gives a tone that clips.
  await page.evaluate(() => {
    const context = new AudioContext()
    const [tone, sink] = [context.createOscillator(), context.createMediaStreamDestination()]
    tone.connect(sink)
    tone.start()
    let asked = 0
    navigator.mediaDevices.getUserMedia = async () =>
      asked++ ? sink.stream : Promise.reject(new DOMException('', 'NotAllowedError'))
  })
  await studio.press('Space')
  await expect(main.getByRole('alert')).toBeVisible()
  await visit('A refused microphone')
  await studio.press('Space')
  await expect(main.getByRole('meter').first()).toHaveAttribute('aria-valuenow', '0')
  await studio.press('Space')
  await visit('A take in progress')
  await studio.press('Space')
  await expect(prompter).toContainText('바다')
  await visit('A take with a warning')
}

async function tourCorpus(studio, visit) {
  const { page } = studio
  const main = page.getByRole('main')
  await expect(main.getByText('demo_001').first()).toBeVisible()
  await visit('Corpus')
  await main.locator('footer button').click()
  await main.getByRole('complementary').getByRole('button').last().click()
  await expect(main.getByRole('complementary').getByRole('combobox').first()).toBeVisible()
  await visit('Roles of tiers')
  await runByName(page, 'Edit the phone set')
  await expect(main.getByText('yeo', { exact: true }).first()).toBeVisible()
  await visit('Phone set')
  await tourLexicon(studio, visit)
}

async function tourEditor(studio, visit) {
  const { page } = studio
  await goTo(studio, 2)
  await expect(page.getByRole('application')).toBeFocused()
  await studio.press('Period', 'Period', 'ArrowRight', 'Control+Z')
  await visit('Label')
  await studio.press('F10', 'ArrowDown', 'ArrowRight')
  await expect(page.getByRole('menu')).toHaveCount(2)
  await visit('Menu')
  await studio.press('Tab')
  await tourLabel(studio, visit)
}

async function tourSpeaking(studio, visit) {
  const { page } = studio
  const main = page.getByRole('main')
  await goTo(studio, 6)
  await expect(main.getByRole('textbox')).toBeFocused()
  await visit('Nothing to say')
  await studio.press('Alt+k')
  await main.getByRole('textbox').fill('n a qq')
  await studio.press('Enter')
  await expect(main.getByRole('alert')).toContainText('qq')
  await visit('A lacking phone')
  await studio.press('Alt+n')
  await expect(page.getByRole('application')).toBeVisible()
  await visit('Speak')
  await studio.press('F6', 'w', 'Alt+w')
  await expect(main.getByRole('listitem').first()).toBeVisible()
  await visit('A unit, its candidates and the weights')
}

async function tourBuilding(studio, visit) {
  const { page } = studio
  const [main, editor] = [page.getByRole('main'), page.getByRole('application')]
  await goTo(studio, 3)
  await main.locator('output').first().click()
  await expect(main.getByRole('listitem').first()).toBeVisible()
  await visit('Breaks')

  await goTo(studio, 4)
  await expect(main.getByRole('grid')).toBeFocused()
  await expect(main.locator('dl').first()).toBeVisible()
  await visit('Diphone matrix')
  await page.keyboard.press('Alt+G')
  await expect(main.locator('dl')).toHaveCount(0)
  await visit('Missing diphone')
  await page.keyboard.press('Alt+Shift+M')
  await expect(editor).toBeVisible()
  await visit('Diphones')

  await runByName(page, 'Build voice')
  await expect(main.locator('canvas')).toBeVisible({ timeout: 60_000 })
  await visit('Build')
  await tourSpeaking(studio, visit)
}

async function tourPruning({ page }, visit) {
  const main = page.getByRole('main')
  const primary = main.locator('.button.primary')
  await runByName(page, 'Prune the voice')
  await expect(primary).toBeEnabled()
  await visit('Nothing to prune')
  await primary.click()
  await expect(main.getByRole('radiogroup')).toBeVisible({ timeout: 60_000 })
  await primary.click()
  await expect(main.getByRole('listitem').getByRole('button')).toHaveCount(2, { timeout: 60_000 })
  await visit('Prune')

  await runByName(page, 'Distortion against pruning rate')
  await expect(main.getByRole('heading', { level: 2 })).toBeVisible()
  await visit('Distortion, never measured')
  await primary.click()
  await expect(main.getByRole('table')).toHaveCount(2, { timeout: 60_000 })
  await visit('Distortion')

  await runByName(page, "A triphone's instances and codewords")
  await expect(main.locator('canvas')).toHaveCount(1)
  await visit('Triphone')
}

async function tourScript({ page }, visit) {
  const main = page.getByRole('main')
  await runByName(page, 'Choose a script from a text')
  await main.getByRole('textbox').fill('오늘은 하늘이 맑다\n바람이 조금 불어요\n山이 아주 높다')
  await visit('Script, not chosen')
  await page.keyboard.press('Control+Enter')
  await main.getByRole('listitem').getByRole('button').first().click({ timeout: 60_000 })
  await expect(main.locator('s')).toBeVisible()
  await visit('Script')
}

async function tourAligning(studio, visit) {
  const { page } = studio
  const [main, report] = [page.getByRole('main'), page.getByRole('complementary')]
  await expect(main.getByRole('region').getByRole('button')).toBeVisible()
  await visit('Transcripts without labels')
  await runByName(page, 'Align the corpus')
  await expect(page.getByRole('dialog')).toBeVisible()
  await visit('Align')
  await studio.press('Enter')
  const fault = report.getByRole('listitem').getByText(MISMATCHED.stem)
  await expect(fault).toBeVisible({ timeout: 120_000 })
  await visit('Alignment report')
  await fault.click()
  await expect(page.getByRole('application')).toBeVisible()
  await visit('A mismatch')
}

async function tourTeam(studio, visit, file) {
  const { page } = studio
  const [main, dialog] = [page.getByRole('main'), page.getByRole('dialog')]
  await runByName(page, "Compare with the machine's labels")
  await expect(main.getByRole('complementary').getByRole('listitem').first()).toBeVisible()
  await visit('Agreement')
  await main.getByRole('group').nth(1).getByRole('button').first().click()
  await visit('Corrections')

  if (await page.evaluate(() => 'madi' in window)) return
  await runByName(page, 'Merge corrections')
  await expect(dialog.getByRole('textbox').first()).not.toHaveValue('')
  await dialog.getByRole('textbox').first().fill(dirname(file))
  await page.keyboard.press('Enter')
  await dialog.getByRole('button', { name: basename(file) }).click()
  await main.locator('[data-side="theirs"]').first().click()
  await visit('Conflicts')
}

async function tourListeningTest({ page }, visit, kind) {
  const [main, dialog] = [page.getByRole('main'), page.getByRole('dialog')]
  await runByName(page, 'New listening test')
  await main.locator(`[type=radio][value=${kind}]`).check()
  await main.locator('textarea').fill('나무\n바다')
  await visit('New listening test')
  await main.locator('form .primary').click()
  await expect(main.locator('textarea')).toBeHidden()
  await main.getByRole('textbox').fill('민아')
  await page.keyboard.press('Enter')
  await expect(dialog).toBeVisible()
  await visit(`Instructions for ${kind}`)
  await page.keyboard.press('Space')
  await expect(dialog.getByRole('group').getByRole('button').first()).toBeEnabled()
  await visit(`A trial of ${kind}`)
  await page.keyboard.press('2')
  await expect(dialog.getByRole('progressbar')).toHaveAttribute('value', '1')
  await page.keyboard.press('Escape')
  await expect(main.getByRole('progressbar')).toHaveAttribute('value', '1')
  await visit('Listeners')
  await main.getByRole('group').last().getByRole('button').last().click()
  await visit('Results, veiled')
  await main.locator('.empty .primary').click()
  await expect(main.getByRole('table').first()).toBeVisible()
  await visit(`Results of ${kind}`)
}

async function tourJudging(studio, visit, otherVoice) {
  const { page } = studio
  const main = page.getByRole('main')
  await runByName(page, 'Coverage of a text')
  await main.getByRole('textbox').fill('나무가 쾌활하다')
  await visit('Coverage, not measured')
  await page.keyboard.press('Control+Enter')
  await expect(main.getByRole('listitem').first()).toBeVisible()
  await visit('Coverage')

  await runByName(page, 'Listening tests')
  const addVoice = main.getByRole('button', { name: /…$/ })
  await expect(addVoice).toBeVisible()
  await visit('One voice, and no test')
  if (await page.evaluate(() => 'madi' in window)) return
  await addVoice.click()
  const folder = page.getByRole('dialog').getByRole('textbox')
  await expect(folder).not.toHaveValue('')
  await folder.fill(otherVoice)
  await page.getByRole('dialog').getByRole('button').last().click()
  await expect(main.getByRole('checkbox')).toHaveCount(2)
  for (const kind of ['scores', 'preference']) await tourListeningTest(studio, visit, kind)
}

async function tourCopying(studio, visit) {
  const { page } = studio
  const main = page.getByRole('main')
  await runByName(page, "Copy a recording's prosody")
  await expect(main.locator('.empty .primary')).toBeEnabled()
  await visit('No MBROLA voice')
  await runByName(page, 'Export .pho files')
  await expect(main.getByRole('status')).toBeVisible({ timeout: 60_000 })
  await main.locator('.primary').click()
  await expect(main.locator('output')).toHaveCount(4, { timeout: 60_000 })
  await runByName(page, 'Export .pho files')
  await expect(main.locator('output')).toHaveCount(7, { timeout: 60_000 })
  await visit('MBROLA voice')
  await runByName(page, "Copy a recording's prosody")
  await expect(page.getByRole('application')).toBeFocused({ timeout: 60_000 })
  await studio.press('ArrowRight', 'ArrowRight')
  await visit('Copy prosody')
}

async function tourStart(studio, visit) {
  await expect(studio.page.getByRole('heading', { level: 1 })).toBeVisible()
  await visit('Start')
  await tourDialogs(studio, visit)
}

async function tourEmpty(studio, visit) {
  for (const position of [0, 1, 2, 3, 4, 5, 6]) {
    await goTo(studio, position)
    await expect(studio.page.getByRole('main').getByRole('heading', { level: 2 }).last()).toBeVisible()
    await visit(`Empty workspace ${position + 1}`)
  }
}

function demo(madi, scratch) {
  madi('demo', 'demo')
  return { project: join(scratch, 'demo') }
}

/** What each leg opens, and its walk. Each is a test of its own, which keeps it far from the time limit. */
const LEGS = {
  'the start screen': [() => ({}), tourStart],
  'an empty project': [(_, scratch) => ({ project: join(scratch, '빈 프로젝트') }), tourEmpty],
  Corpus: [demo, tourCorpus],
  'the catalogue': [demo, tourCatalogue],
  recording: [(_, scratch) => ({ project: join(scratch, '녹음') }), tourRecording],
  Label: [demo, tourEditor],
  'the review queue': [demo, tourReview],
  'the way to a voice': [demo, tourBuilding],
  copying: [demo, tourCopying],
  Script: [demo, tourScript],
  pruning: [demo, tourPruning],
  judging: [twoVoices, tourJudging],
  aligning: [(madi, scratch) => ({ project: unlabelledDemo(madi, scratch) }), tourAligning],
  Team: [
    (madi, scratch) => ({
      file: twoCopies(madi, join(scratch, 'team')),
      project: join(scratch, 'team', 'demo'),
    }),
    tourTeam,
  ],
}

export const TOUR_LEGS = Object.keys(LEGS)
export const LEG_TIMEOUT_MS = 240_000

/** Calls `visit(page, name)` on each screen of a leg, after running the command `setUp`. */
export async function tour({ madi, start, scratch }, leg, setUp, visit) {
  const [prepare, walk] = LEGS[leg]
  const { project, file } = prepare(madi, scratch)
  const studio = await start(project)
  await expect(studio.page.getByRole('heading', { level: 1 })).toBeAttached()
  await runByName(studio.page, setUp)
  await walk(studio, (name) => visit(studio.page, name), file)
}
