import { expect } from '@playwright/test'
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { toInt16 } from '../main/audio/pcm-samples.ts'
import { readAudio } from '../main/audio/read-audio.ts'
import { encodeWav } from '../main/audio/write-audio.ts'
import { speechAt, syntheticLx } from '../main/signal/synthetic-lx.ts'
import { test as base } from './fixtures.ts'

/** That of Chromium's fake microphone, which would convert any other. */
const RATE = 44_100
const { lx, closures } = syntheticLx({ sampleRate: RATE })
const speech = speechAt(closures, 30, lx.length, RATE)

const test = base.extend({
  launchOptions: [
    async ({ launchOptions }, use) => {
      const folder = mkdtempSync(join(tmpdir(), 'madi-microphone-'))
      const file = join(folder, 'lx-and-speech.wav')
      writeFileSync(file, encodeWav({ sampleRate: RATE, channels: [lx, speech] }))
      const args = ['--use-fake-device-for-media-stream', `--use-file-for-fake-audio-capture=${file}`]
      await use({ ...launchOptions, args })
      rmSync(folder, { recursive: true })
    },
    { scope: 'worker' },
  ],

  /** A new project with three prompts, and the means to record them. */
  async booth({ start, scratch, context }, use) {
    await context.grantPermissions(['microphone'])
    await context.addInitScript(() => {
      const open = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices)
      navigator.mediaDevices.getUserMedia = async (wishes) =>
        (window.stream = await open(window.wishes ?? wishes))
    })
    const folder = join(scratch, 'project', 'takes')
    const studio = await start(join(scratch, 'project'))
    const { page } = studio
    const prompter = page.getByRole('application', { name: 'Prompter' })
    await studio.goTo('Record')
    await studio.button('Add prompts…').click()
    await page.getByRole('textbox', { name: 'Prompts' }).fill('나무\n\n바다\n하늘')
    await studio.button('Add to the list').click()
    await expect(prompter).toBeFocused()
    /** Until the take in progress is a second long. */
    const speak = () => expect(prompter.getByText(/^[1-9]\d*\.\d s$/)).toBeVisible()
    await use({
      ...{ studio, page, prompter, folder, speak },
      files: () => (existsSync(folder) ? readdirSync(folder).sort() : []),
      async turnOn() {
        await studio.button('Turn the microphone on').click()
        await expect(page.getByRole('meter').first()).toBeVisible()
      },
      async take(key = 'Space') {
        await studio.press(key)
        await speak()
        await studio.press('Space')
      },
    })
  },
})

test.skip(({ electronBinary }) => Boolean(electronBinary), 'Only a browser can be given a fake microphone.')

/** The share of a take's sound that the fake microphone's loop has too, in the same order and to the bit. */
function shareHeard(take, played) {
  const RUN = 64
  // Chromium takes 32767 for the positive full scale of 16 bits.
  const bitsOf = (samples) =>
    Array.from(samples, (sample) => Math.round(sample * (sample > 0 ? 32767 : 32768)))
  const loop = `,${Array.from(played, toInt16)},`
  const runs = Array.from({ length: Math.floor(take.length / RUN) }, (_, at) =>
    bitsOf(take.subarray(at * RUN, (at + 1) * RUN)),
  ).filter((run) => run.some(Boolean))
  return runs.filter((run) => loop.includes(`,${run},`)).length / runs.length
}

test('takes are recorded by key in two channels, unaltered, and a retake keeps the earlier one', async ({
  booth,
  madi,
}) => {
  const { studio, page, prompter, folder, files, turnOn, take } = booth
  await page.getByLabel('Channels to record').selectOption('Lx on 1, microphone on 2')
  await turnOn()
  await expect(page.getByText('no processing')).toBeVisible()
  await take()
  await expect(prompter).toContainText('바다')
  expect(files()).toEqual(['rec_0001-take1.wav'])
  const { channels, sampleRate } = await readAudio(join(folder, files()[0]))
  expect(sampleRate).toBe(RATE)
  // The rest are the runs across the loop's seam, or across a gap on a busy machine.
  expect(shareHeard(channels[0], speech)).toBeGreaterThan(0.9)
  expect(shareHeard(channels[1], lx)).toBeGreaterThan(0.9)
  await expect(studio.rows('Takes')).toHaveText([/Take 1.*In the corpus/])
  await expect(studio.rows('Takes')).not.toContainText('Lx')

  await page.getByLabel('Channels to record').selectOption('Microphone on 1, Lx on 2')
  await prompter.focus()
  await take('Backspace')
  await expect(studio.rows('Takes')).toHaveText([/Take 2.*swapped.*In the corpus/, /Take 1/])
  await expect(studio.button('Use this take')).toBeEnabled()
  await studio.expectAccessible('main')
  const heard = page.waitForResponse(/take\?promptId=1&number=1/)
  await studio.button('Hear take 1').click()
  expect((await heard).ok()).toBe(true)
  await studio.button('Use this take').click()
  await expect(studio.rows('Takes')).toHaveText([/Take 2/, /Take 1.*In the corpus/])
  expect(files()).toEqual(['rec_0001-take1.wav', 'rec_0001-take2.wav'])
  expect(JSON.parse(madi('info', 'project', '--json').stdout)).toMatchObject({
    utterances: 1,
    seconds: expect.closeTo(channels[0].length / RATE, 2),
  })
  await studio.goTo('Corpus')
  await expect(page.getByRole('main').getByRole('listitem').first()).toContainText(/rec_0001.*나무/)
  expect(await page.evaluate(() => window.stream.active)).toBe(false)
})

test('a steady pace goes through the list by itself, past a skipped prompt, also by the worklet', async ({
  booth,
}) => {
  const { studio, page, prompter, folder, files, turnOn } = booth
  await page.evaluate(() => delete window.MediaStreamTrackProcessor)
  await studio.press('ArrowRight', 's', 'n')
  await page.getByLabel('Pace', { exact: true }).selectOption('2 s for each prompt')
  await turnOn()
  await studio.press('Space')
  await expect(prompter).toContainText('No prompt is left', { timeout: 30_000 })
  expect(files()).toEqual(['rec_0001-take1.wav', 'rec_0003-take1.wav'])
  const { channels } = await readAudio(join(folder, files()[1]))
  expect(channels.map(({ length }) => length / RATE)).toEqual([2.25])
  expect(shareHeard(channels[0], lx)).toBeGreaterThan(0.9)
  await expect(page.getByRole('heading', { name: '2 of 3 recorded' })).toBeVisible()
})

test('a refused microphone says so, as does one that the browser still processes', async ({
  booth,
  context,
}) => {
  const { studio, page, turnOn } = booth
  await context.grantPermissions([])
  await context.clearPermissions()
  await studio.press('Space')
  await expect(page.getByRole('alert')).toContainText('Access to the microphone was refused')

  await context.grantPermissions(['microphone'])
  await page.evaluate(() => (window.wishes = { audio: { channelCount: 1 } }))
  await page.getByLabel('Channels to record').selectOption('Lx on 1, microphone on 2')
  await turnOn()
  await expect(page.getByRole('alert')).toHaveText([
    /left gain control, echo cancellation/,
    /has one channel/,
  ])
})

test('a take in progress survives the unplugging of the microphone', async ({ booth }) => {
  const { studio, page, prompter, folder, files, turnOn, speak, take } = booth
  await turnOn()
  await studio.press('Space')
  await speak()
  // What a track does when its device goes.
  await page.evaluate(() => {
    const [track] = window.stream.getTracks()
    track.stop()
    track.dispatchEvent(new Event('ended'))
  })
  await expect(page.getByRole('alert')).toContainText('unplugged')
  await expect(studio.rows('Takes')).toHaveText([/cut short.*Use this take/])
  expect((await readAudio(join(folder, 'rec_0001-take1-cut.wav'))).channels[0].length).toBeGreaterThan(RATE)
  await expect(prompter).toContainText('나무')

  await turnOn()
  await take()
  await expect(prompter).toContainText('바다')
  expect(files()).toEqual(['rec_0001-take1-cut.wav', 'rec_0001-take2.wav'])
})

test('the next prompt waits for a take that cannot be stored yet, and a refused one can be saved', async ({
  booth,
}) => {
  const { studio, page, prompter, folder, files, turnOn, take } = booth
  const isTake = (url) => url.searchParams.has('isCutShort')
  await turnOn()
  await page.route(isTake, (route) => route.abort())
  await take()
  await expect(page.getByRole('alert')).toContainText('1 change is not saved yet')
  await expect(prompter).toContainText(/Storing the take.*나무/)
  await page.unroute(isTake)
  await expect(prompter).toContainText('바다')
  expect(files()).toEqual(['rec_0001-take1.wav'])

  await page.route(isTake, (route) => route.fulfill({ status: 400, json: { error: 'No.' } }), { times: 1 })
  await take()
  const download = page.waitForEvent('download')
  await studio.button('Save it as a file').click()
  await expect(prompter).toContainText('바다')
  await studio.button('Store it again').click()
  await expect(page.getByRole('heading', { name: '2 of 3 recorded' })).toBeVisible()
  const saved = readFileSync(await (await download).path())
  expect(saved.equals(readFileSync(join(folder, 'rec_0002-take1.wav')))).toBe(true)
})
