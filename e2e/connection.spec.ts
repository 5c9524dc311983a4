// These work the server's process, so they run in a browser even where Electron is there.
import { expect } from '@playwright/test'
import { spawnSync } from 'node:child_process'
import { cpSync, readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { Project } from '../main/corpus/project.ts'
import { test as base } from './fixtures.ts'
import { DEMO, demoPhones, storedLabels, Studio } from './studio.ts'

const vowel = demoPhones('demo_001')[6]
const saving = ({ page }) => page.getByRole('status', { name: 'Saving' })
const trouble = ({ page }) => page.getByRole('alert', { name: 'Changes cannot be saved' })

async function labelling(page, { url }) {
  const studio = new Studio({ page })
  await page.goto(url.href)
  await studio.goTo('Label')
  await studio.drawn()
  await studio.click('Phones', vowel.start)
  return studio
}

/** The steps of the log that stand. */
function stepsIn(folder) {
  const project = Project.open(folder)
  const steps = project.all(`SELECT name FROM steps WHERE state = 'applied' ORDER BY id`)
  project.close()
  return steps.map(({ name }) => name.replace(' in demo_001', ''))
}

const test = base.extend({
  async folder({ madi, scratch }, use) {
    madi('import', 'demo', join(DEMO, 'demo_001.flac'), join(DEMO, 'demo_001.TextGrid'), '--lx', '2')
    await use(join(scratch, 'demo'))
  },
  server: async ({ serve, folder }, use) => use(await serve(folder)),
  studio: async ({ page, server }, use) => use(await labelling(page, server)),
})

test('a server that dies shows while idle, and writes of every kind wait for the next one', async ({
  studio,
  server,
  serve,
  folder,
  context,
}) => {
  const { page } = studio
  await studio.goTo('Breaks')
  await expect(page.getByLabel('Level 4 from')).toBeVisible()
  await studio.goTo('Label')
  await studio.drawn()
  await studio.click('Phones', vowel.start)
  await studio.saved()
  await server.stop()
  await expect(saving(studio)).toHaveText('No connection')
  await expect(trouble(studio)).toContainText(`madi serve --port ${server.url.port}`)
  await studio.expectAccessible('[role=alert]')

  await studio.press('ArrowRight', 'Alt+ArrowUp', 'Delete', 'Control+Shift+F', 'Control+m')
  await page.getByLabel('Note on demo_001').fill('a cough')
  await studio.press('Enter')
  await studio.goTo('Breaks')
  await page.getByLabel('Level 4 from').fill('900')
  await studio.press('Enter')
  await page.getByLabel('Level 4 from').fill('950')
  await studio.press('Enter')
  await studio.button('Undo').click()
  await expect(trouble(studio)).toContainText('7 changes are not saved yet')
  await expect(saving(studio)).toHaveText('Not saved: no connection')

  const asked = page.waitForEvent('dialog')
  await page.evaluate(() => void setTimeout(() => location.reload()))
  await (await asked).dismiss()

  // With a new token, and without the project.
  const next = await serve('--port', server.url.port)
  await expect(trouble(studio)).toContainText('Madi has been restarted')
  await (await context.newPage()).goto(next.url.href)
  await studio.button('Open it again').click()
  await studio.saved()
  await expect(trouble(studio)).toBeHidden()
  await expect(page.getByLabel('Level 4 from')).toHaveValue('900')
  expect(stepsIn(folder)).toEqual([
    'move boundary',
    'correct closures',
    'set flag',
    'write note',
    'set pause thresholds',
  ])
})

test('a frozen server shows too, and an undo whose answer is lost is made once', async ({
  studio,
  server,
  folder,
}) => {
  test.skip(process.platform === 'win32', 'Windows cannot stop a process.')
  await studio.press('ArrowRight', 'ArrowRight')
  await studio.saved()
  process.kill(server.pid, 'SIGSTOP')
  await expect(saving(studio)).toHaveText('Waiting for Madi')
  await expect(trouble(studio)).not.toContainText('madi serve')
  await studio.press('ArrowRight')
  await expect(saving(studio)).toHaveText('Not saved yet')
  process.kill(server.pid, 'SIGCONT')
  await studio.saved()

  await studio.page.route('**/history/undo', (route) => route.fetch().then(() => route.abort()), { times: 1 })
  await studio.press('Control+z')
  await expect(studio.page.getByText('Undone: move boundary')).toBeVisible()
  expect(stepsIn(folder)).toEqual(['move boundary', 'move boundary'])
  expect(await server.stop('SIGTERM'), 'an open page does not keep the server from ending').toEqual([0, null])
})

test('an edit of a project that has gone to another disk waits until the project is back', async ({
  studio,
  folder,
}) => {
  test.skip(process.platform === 'win32', 'Windows cannot move an open project.')
  function moveByCopying(from, to) {
    cpSync(from, to, { recursive: true })
    rmSync(from, { recursive: true })
  }
  await studio.press('ArrowRight')
  await studio.saved()
  moveByCopying(folder, `${folder} away`)
  await expect(trouble(studio)).toContainText('moved, replaced or deleted')
  await studio.press('Control+Shift+F')
  await expect(trouble(studio)).toContainText('1 change is not saved yet')

  moveByCopying(`${folder} away`, folder)
  await studio.button('Open it again').click()
  await studio.saved()
  expect(stepsIn(folder)).toEqual(['move boundary', 'set flag'])
})

test('an edit that the disk refuses stays on screen as not saved, and lands when there is room', async ({
  studio,
  server,
  folder,
  madi,
  scratch,
}) => {
  const limitFiles = (bytes) => spawnSync('prlimit', [`--pid=${server.pid}`, `--fsize=${bytes}:`]).status
  test.skip(limitFiles(0) !== 0, 'It takes prlimit to limit the files of a running process.')
  await studio.press('ArrowRight', 'ArrowRight')
  await expect(trouble(studio)).toContainText(/has room.*2 changes are not saved yet/)
  await expect(saving(studio)).toHaveText('Not saved')
  expect(await studio.selectedSample()).toBe(vowel.start + 32)

  const api = (path) => new URL(`/api/${path}`, server.url).href
  const upload = await studio.page.request.put(api('upload?name=a.wav'), { data: 'sound' })
  expect((await upload.json()).error).toMatch(/Cannot copy a\.wav into .*Use another disk/)
  rmSync(join(folder, 'cache'), { recursive: true, force: true })
  expect((await studio.page.request.get(api('outline?id=1'))).status()).toBe(200)
  expect(readdirSync(folder).filter((name) => /writing|dropped|cache/.test(name))).toEqual([])

  limitFiles('unlimited')
  await studio.saved()
  expect(storedLabels(madi, scratch)[6].start).toBe(vowel.start + 32)
})

for (const other of ['tab', 'server']) {
  test(`a window follows another ${other}'s edits, and asks before it undoes one`, async ({
    studio,
    server,
    serve,
    folder,
    context,
  }) => {
    const second = await labelling(await context.newPage(), other === 'tab' ? server : await serve(folder))
    await second.press('Shift+ArrowRight')
    await expect(studio.readout).toContainText(`sample ${vowel.start + 160}`)
    await studio.press('ArrowRight')
    await expect(second.readout).toContainText(`sample ${vowel.start + 176}`)

    await studio.press('Control+z', 'Control+z', 'Control+z')
    await expect(studio.page.getByRole('alert')).toContainText('was made elsewhere by tester')
    await studio.saved()
    expect(stepsIn(folder)).toEqual(['move boundary'])
    await studio.button('Undo it anyway').click()
    await expect(second.readout).toContainText(`sample ${vowel.start}`)
  })
}
