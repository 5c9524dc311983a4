// The stopwatch. It runs inside both pages, and knows them only by the attributes of `[data-editor]`.
import type { Probe, Step, Timing } from '../page-contract.ts'

const PATIENCE_MS = 60_000
const WATCHED_ATTRIBUTES = ['aria-busy', 'data-utterance', 'data-start-sample', 'data-end-sample']
const MODIFIERS = ['Control', 'Alt', 'Shift', 'Meta']

const editor = () => document.querySelector<HTMLElement>('[data-editor]')
const list = () => document.querySelector<HTMLElement>('[aria-label="Utterances"]')
const isDrawn = () => editor()?.dataset.utterance !== undefined && editor()!.ariaBusy !== 'true'

const STATE_OF = {
  utterance: () => editor()?.dataset.utterance,
  view: () => `${editor()?.dataset.startSample} ${editor()?.dataset.endSample}`,
  list: () => `${list()?.style.height} ${list()?.textContent}`,
  nothing: undefined,
}

const marker = document.createElement('div')
marker.style.cssText = 'position: fixed; height: 1px; visibility: hidden; contain: strict'
let markerPx = 0
let beforePaint: (() => void) | undefined
new ResizeObserver(() => beforePaint?.()).observe(marker)

/**
 * Looks at the next frame once all its animation callbacks have run, which is when resize observers are told.
 * Resolves when that frame has been painted.
 */
function inNextFrame<Seen>(look: () => Seen): Promise<Seen> {
  return new Promise((resolve) => {
    if (!marker.isConnected) document.documentElement.append(marker)
    markerPx = (markerPx % 2) + 1
    marker.style.width = `${markerPx}px`
    beforePaint = () => {
      beforePaint = undefined
      const seen = look()
      void scheduler.postTask(() => resolve(seen), { priority: 'user-blocking' })
    }
  })
}

/** Looking at every frame instead would take time from the work that is measured. */
function until(isOver: () => boolean): Promise<void> {
  return new Promise((resolve, reject) => {
    const fault = `The editor had not finished drawing after ${PATIENCE_MS / 1000} s.`
    const timer = setTimeout(() => reject(new Error(fault)), PATIENCE_MS)
    const observer = new MutationObserver(() => {
      if (!isOver()) return
      observer.disconnect()
      clearTimeout(timer)
      resolve()
    })
    observer.observe(document, { subtree: true, childList: true, attributeFilter: WATCHED_ATTRIBUTES })
  })
}

async function firstFrameWith(isOver: () => boolean, takesPicture = false): Promise<number | undefined> {
  for (;;) {
    if (!isOver()) await until(isOver)
    const seen = await inNextFrame(() => isOver() && { picture: takesPicture ? picture() : undefined })
    if (seen) return seen.picture
  }
}

function* elementsIn(root: ParentNode): Generator<Element> {
  for (const element of root.querySelectorAll('*')) {
    yield element
    if (element.shadowRoot) yield* elementsIn(element.shadowRoot)
  }
}

/** Takes in the pixels of every canvas, and the place of every region. */
function picture(): number {
  let digest = 0
  const take = (value: number) => (digest = (Math.imul(digest, 31) + value + (value >>> 16)) | 0)
  for (const element of elementsIn(editor()!)) {
    if (element.part.contains('region')) take(Math.round(element.getBoundingClientRect().right))
    if (!(element instanceof HTMLCanvasElement) || element.width * element.height === 0) continue
    // Reading a canvas itself could change how the browser keeps it.
    const copy = new OffscreenCanvas(element.width, element.height).getContext('2d')!
    copy.drawImage(element, 0, 0)
    new Int32Array(copy.getImageData(0, 0, element.width, element.height).data.buffer).forEach(take)
  }
  return digest
}

function onNext(type: Step['event'], act: (event: Event) => void): void {
  const listener = (event: Event) => {
    if (event instanceof KeyboardEvent && MODIFIERS.includes(event.key)) return
    removeEventListener(type, listener, true)
    act(event)
  }
  addEventListener(type, listener, { capture: true, passive: true })
}

let timing: Promise<Timing>
let frameTimes: number[] = []
let counting = new AbortController()

const probe: Probe = {
  arm({ event, changes }, takesPicture) {
    const stateOf = STATE_OF[changes]
    const before = stateOf?.()
    const isOver = () => isDrawn() && (!stateOf || stateOf() !== before)
    timing = new Promise<Event>((resolve) => onNext(event, resolve)).then(async ({ timeStamp }) => {
      const picture = await firstFrameWith(isOver, takesPicture)
      return { ms: performance.now() - timeStamp, picture }
    })
  },
  timing: () => timing,
  picture,
  async shown() {
    await firstFrameWith(isDrawn)
    const { utterance, startSample, endSample } = editor()!.dataset
    return { utteranceId: Number(utterance), startSample: Number(startSample), endSample: Number(endSample) }
  },
  reveal(share) {
    const scroller = list()!.parentElement!
    scroller.scrollTop = share * scroller.scrollHeight - scroller.clientHeight / 2
  },
  countFrames(event) {
    frameTimes = []
    counting = new AbortController()
    let isAsked = false
    const count = () => {
      if (isAsked) return
      isAsked = true
      requestAnimationFrame(() => {
        isAsked = false
        frameTimes.push(performance.now())
      })
    }
    addEventListener(event, count, { capture: true, passive: true, signal: counting.signal })
  },
  framesPerSecond() {
    counting.abort()
    return frameTimes.length < 2
      ? 0
      : (1000 * (frameTimes.length - 1)) / (frameTimes.at(-1)! - frameTimes[0]!)
  },
}

Object.assign(globalThis, { probe })
