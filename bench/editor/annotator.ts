import { setTimeout as sleep } from 'node:timers/promises'
import { scattered, type Driver } from './driver.ts'
import type { Step } from './page-contract.ts'
import type { Corpus } from './projects.ts'

const NEXT_KEY = 'Alt+PageDown'
/** Far less than anyone spends on an utterance. */
const DWELL_MS = 400
/** These latest utterances, and the one after each, may be in the editor's memory. */
const KEPT_BY_EDITOR = 3

export type Act = () => Promise<unknown>

export interface Effort {
  /** How often each kind of step is timed. */
  steps: number
  /** The length of a continuous gesture. */
  gestureMs: number
}

/** By the name of a row of the report. */
export interface Results {
  ms: Record<string, number[]>
  framesPerSecond: Record<string, number>
}

/** Finds its way about one editor, and notes what each kind of step took. */
export class Annotator {
  readonly results: Results = { ms: {}, framesPerSecond: {} }
  /** So that the peer can be given the same utterances in the same order. */
  readonly openedIds: number[] = []
  readonly driver: Driver
  readonly corpus: Corpus
  readonly effort: Effort
  /** The stock page has no list: its next utterance is whichever Madi opened at that point. */
  readonly #hasList: boolean
  #jumps = 0

  constructor(driver: Driver, corpus: Corpus, effort: Effort, hasList: boolean) {
    this.driver = driver
    this.corpus = corpus
    this.effort = effort
    this.#hasList = hasList
  }

  /** The first step of each name is a check of the clock, and warms the page up. A step with no name is not noted. */
  async do(name: string | null, step: Step, act: Act): Promise<void> {
    if (name !== null && !this.results.ms[name]) {
      this.results.ms[name] = []
      const drawsLanes = step.changes !== 'list' && step.event !== 'pointerup'
      await (drawsLanes ? this.driver.check(step, act) : this.driver.time(step, act))
    } else {
      const ms = await this.driver.time(step, act)
      if (name !== null) this.results.ms[name]!.push(ms)
    }
    if (step.changes === 'utterance') this.openedIds.push((await this.driver.shown()).utteranceId)
  }

  wants(name: string): boolean {
    return (this.results.ms[name]?.length ?? 0) < this.effort.steps
  }

  press(name: string | null, key: string, changes: Step['changes']): Promise<void> {
    return this.do(name, { event: 'keydown', changes }, () => this.driver.page.keyboard.press(key))
  }

  async openNext(name: string | null, key = NEXT_KEY): Promise<void> {
    if (name !== null) await sleep(DWELL_MS)
    await this.press(name, key, 'utterance')
  }

  /** Opens, from the list, a labelled utterance that is not at hand and has `room` others after it. */
  async jump(name: string | null, room = 0): Promise<void> {
    if (!this.#hasList) return this.openNext(name)
    const { rows } = this.corpus
    const at = this.#farRow(room)
    const { page, probe } = this.driver
    await probe.evaluate((probe, share) => probe.reveal(share), at / rows.length)
    const row = this.driver.list.getByText(rows[at]!.stem, { exact: true })
    const { x, y, height } = (await row.boundingBox())!
    if (name !== null) await sleep(DWELL_MS)
    await this.do(name, { event: 'pointerdown', changes: 'utterance' }, () =>
      page.mouse.click(x + 5, y + height / 2),
    )
  }

  async viewSeconds(): Promise<number> {
    const { utteranceId, startSample, endSample } = await this.driver.shown()
    return (endSample - startSample) / this.corpus.rows.find(({ id }) => id === utteranceId)!.sampleRate
  }

  /** From the whole recording, towards its middle. */
  async zoomTo(seconds: number): Promise<void> {
    await this.press(null, 'Control+a', 'nothing')
    while ((await this.viewSeconds()) > seconds) await this.press(null, 'Control+i', 'view')
  }

  #farRow(room: number): number {
    const { rows } = this.corpus
    const recent = this.openedIds.slice(-KEPT_BY_EDITOR)
    const isAtHand = (at: number) => recent.includes(rows[at]!.id) || recent.includes(rows[at - 1]?.id ?? 0)
    const far = [...rows.keys()].filter(
      (at) => at + room < rows.length && rows[at]!.phones > 0 && !isAtHand(at),
    )
    if (far.length === 0) throw new Error('The corpus has too few labelled utterances.')
    return far[Math.floor(scattered(++this.#jumps) * far.length)]!
  }
}
