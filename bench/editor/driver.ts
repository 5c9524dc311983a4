import type { Browser, CDPSession, JSHandle, Locator, Page } from '@playwright/test'
import { setTimeout as sleep } from 'node:timers/promises'
import { bundle } from './bundle.ts'
import type { Probe, Shown, Step } from './page-contract.ts'

export const VIEWPORT = { width: 1920, height: 1080 }
export const FRAME_MS = 1000 / 60
/** Long enough for anything still on its way to be drawn. */
const SETTLE_MS = 500
/** An ordinary mouse reports 125 times a second. */
const MOUSE_REPORT_MS = 8
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2

export type MouseReport = Parameters<typeof mouseReport>[1]

function mouseReport(
  session: CDPSession,
  report: { type: 'mouseMoved' | 'mouseWheel'; x: number; y: number; modifiers?: number; deltaY?: number },
) {
  const extra = report.type === 'mouseWheel' ? { deltaX: 0 } : ({ button: 'left', buttons: 1 } as const)
  return session.send('Input.dispatchMouseEvent', { ...report, ...extra })
}

/** Shares from 0 to 1 that fill the range evenly and never repeat. */
export const scattered = (n: number): number => (n * GOLDEN_RATIO) % 1

interface PageInternals {
  _connection: { toImpl(page: Page): { delegate: { _mainFrameSession: { _client: CDPSession } } } }
}

/**
 * Playwright has Chromium keep a copy of every response, which would pass for a leak of 1 MB an utterance.
 * It has no public switch for that.
 */
async function stopRecordingResponses(page: Page): Promise<void> {
  const { delegate } = (page as unknown as PageInternals)._connection.toImpl(page)
  await delegate._mainFrameSession._client.send('Network.disable')
}

let probeScript: Promise<string> | undefined

/** One page, worked with real input events and timed from the inside. */
export class Driver {
  readonly page: Page
  readonly session: CDPSession
  readonly probe: JSHandle<Probe>
  #stepCount = 0

  private constructor(page: Page, session: CDPSession, probe: JSHandle<Probe>) {
    this.page = page
    this.session = session
    this.probe = probe
  }

  static async open(browser: Browser, url: string): Promise<Driver> {
    const page = await browser.newPage({ viewport: VIEWPORT, locale: 'en' })
    page.on('pageerror', (error) => console.error(`The page failed: ${error.message}`))
    await page.addInitScript(await (probeScript ??= bundle('probe.ts', 'iife')))
    await page.goto(url)
    await stopRecordingResponses(page)
    const driver = new Driver(
      page,
      await page.context().newCDPSession(page),
      await page.evaluateHandle('probe'),
    )
    await driver.shown()
    return driver
  }

  get list(): Locator {
    return this.page.getByLabel('Utterances', { exact: true })
  }

  shown(): Promise<Shown> {
    return this.probe.evaluate((probe) => probe.shown())
  }

  async laneBox(lane: string) {
    return (await this.page.locator(`[data-lane="${lane}"]`).boundingBox())!
  }

  /** The time from the input event to the end of the first frame that has all drawn. */
  async time(step: Step, act: () => Promise<unknown>): Promise<number> {
    return (await this.#run(step, act, false)).ms
  }

  /** Does the step untimed, to prove that it draws something, and nothing more after the clock would stop. */
  async check(step: Step, act: () => Promise<unknown>): Promise<void> {
    const picture = () => this.probe.evaluate((probe) => probe.picture())
    const before = await picture()
    const atStop = (await this.#run(step, act, true)).picture
    await sleep(SETTLE_MS)
    const stopped = `The clock cannot be trusted: it stopped after a ${step.event}`
    // Two copies of an utterance look alike.
    if (atStop === before && step.changes !== 'utterance') throw new Error(`${stopped} that drew nothing.`)
    if (atStop !== (await picture())) throw new Error(`${stopped}, but the page went on drawing.`)
  }

  /** Sends reports at a mouse's pace, whether or not the page keeps up. */
  async framesPerSecond(
    event: Step['event'],
    ms: number,
    reportAt: (ms: number) => MouseReport,
  ): Promise<number> {
    await this.probe.evaluate((probe, type) => probe.countFrames(type), event)
    const sent = []
    for (const start = performance.now(); performance.now() - start < ms; await sleep(MOUSE_REPORT_MS))
      sent.push(mouseReport(this.session, reportAt(performance.now() - start)))
    await Promise.all(sent)
    const rate = await this.probe.evaluate((probe) => probe.framesPerSecond())
    await this.shown()
    return rate
  }

  async #run(step: Step, act: () => Promise<unknown>, takesPicture: boolean) {
    await this.probe.evaluate((probe, [step, takesPicture]) => probe.arm(step, takesPicture), [
      step,
      takesPicture,
    ] as const)
    // Like a person's, the events fall at any moment between two frames.
    await sleep(FRAME_MS * (1 + scattered(this.#stepCount++)))
    await act()
    return this.probe.evaluate((probe) => probe.timing())
  }
}
