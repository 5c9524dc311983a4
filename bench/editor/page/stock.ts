// The peer: wavesurfer.js with its regions and spectrogram plugins, on their defaults but for size and range.
// It takes Madi's keys, and says what it shows in the same attributes.
import WaveSurfer from 'wavesurfer.js'
import Regions from 'wavesurfer.js/plugins/regions'
import Spectrogram from 'wavesurfer.js/plugins/spectrogram'
import type { StockLayout, StockUtterance } from '../page-contract.ts'

const TOP_HZ = 5000
const ZOOM_PER_WHEEL_PX = 0.003

const fetchJson = async <Value>(path: string) => (await fetch(path)).json() as Promise<Value>

const { widthPx, waveformPx, spectrogramPx } = await fetchJson<StockLayout>('/layout')
const container = document.querySelector<HTMLElement>('[data-editor]')!
container.style.width = `${widthPx}px`

const regions = Regions.create()
const spectrogram = Spectrogram.create({ height: spectrogramPx, scale: 'linear', frequencyMax: TOP_HZ })
const surfer = WaveSurfer.create({ container, height: waveformPx, plugins: [regions, spectrogram] })
let utterance: StockUtterance

// The plugin says that it is ready a moment before it has the bitmaps that it draws.
const bitmaps: Promise<unknown>[] = []
globalThis.createImageBitmap = new Proxy(createImageBitmap, {
  apply(create, _, values) {
    const bitmap = Reflect.apply(create, globalThis, values) as Promise<ImageBitmap>
    bitmaps.push(bitmap)
    return bitmap
  },
})
let changes = 0
spectrogram.on('ready', async () => {
  const drawnChange = changes
  await Promise.all(bitmaps.splice(0))
  if (drawnChange === changes) container.ariaBusy = 'false'
})

function becomeBusy(): void {
  changes++
  container.ariaBusy = 'true'
}

const pxPerSecond = () => surfer.getWrapper().clientWidth / surfer.getDuration()

function publishView(): void {
  const sampleAt = (px: number) => String(((surfer.getScroll() + px) / pxPerSecond()) * utterance.sampleRate)
  Object.assign(container.dataset, { startSample: sampleAt(0), endSample: sampleAt(widthPx) })
}

async function openNext(): Promise<void> {
  becomeBusy()
  const next = await fetchJson<StockUtterance>('/next')
  regions.clearRegions()
  // Set directly, these cause no needless redrawing of the last utterance.
  Object.assign(surfer.options, { sampleRate: next.sampleRate, minPxPerSec: 0 })
  await surfer.load(`/audio/${next.id}`)
  utterance = next
  for (const { startSample, endSample, label } of next.phones) {
    const [start, end] = [startSample / next.sampleRate, endSample / next.sampleRate]
    regions.addRegion({ start, end, content: label, drag: false })
  }
  container.dataset.utterance = String(next.id)
  publishView()
}

/** About the middle of the view. */
function zoomBy(factor: number): void {
  const middleSeconds = (surfer.getScroll() + widthPx / 2) / pxPerSecond()
  becomeBusy()
  surfer.zoom(factor * pxPerSecond())
  surfer.setScroll(middleSeconds * pxPerSecond() - widthPx / 2)
  publishView()
}

// Two phones share a boundary.
regions.on('region-update', (region, side) => {
  const all = regions.getRegions()
  const at = all.indexOf(region)
  if (side === 'end') all[at + 1]?.setOptions({ start: region.end })
  else all[at - 1]?.setOptions({ end: region.start })
})

const KEYS: Record<string, () => unknown> = {
  PageDown: openNext,
  KeyI: () => zoomBy(2),
  KeyO: () => zoomBy(0.5),
  KeyA: () => zoomBy(0),
}
addEventListener('keydown', (event) => {
  event.preventDefault()
  KEYS[event.code]?.()
})
container.addEventListener('wheel', (event) => {
  event.preventDefault()
  zoomBy(Math.exp(-event.deltaY * ZOOM_PER_WHEEL_PX))
})

await openNext()
