import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import type { Span } from '../../../common/annotation.ts'
import type { Prompt, SpeakOutputs, SpeechRequest } from '../../../common/api/speak.ts'
import { messageOf } from '../../../common/errors.ts'
import { amplitudeOf } from '../../../common/peaks.ts'
import { msToSamples, secondsToSample } from '../../../common/time.ts'
import { call } from '../../app/api.ts'
import { decodeWav } from '../../app/decode-wav.ts'
import { usePlayer } from '../../app/player.ts'
import { latestOnly } from '../../app/timing.ts'
import { centreOf, revealing, viewFrom, zoomed } from '../../editor/view.ts'
import { isInListen } from '../shown-view.ts'
import { useVoices } from '../voices.ts'
import { usePrompt } from './prompt.ts'
import { spanAround, type Placed } from './rules.ts'
import { selection } from './settings.ts'

/** A join is judged in about a syllable or two on either side. */
const AROUND_MS = 350
/** Speech opens whole if its units then have the `least` width, and otherwise at its start. */
const PX_PER_UNIT = { least: 18, usual: 28 }

export interface Spoken {
  request: SpeechRequest
  /** The voice's `modifiedMs`. */
  builtMs: number
  units: Placed[]
  warnings: string[]
  samples: Float32Array<ArrayBuffer>
  sampleRate: number
  amplitude: number
}

async function decoded({ wavBase64, sampleRate, units, warnings }: SpeakOutputs['speak/say']) {
  const samples = await decodeWav(wavBase64, sampleRate)
  const placed = units.map((unit) => ({
    ...unit,
    startSample: secondsToSample(unit.start, sampleRate),
    endSample: secondsToSample(unit.end, sampleRate),
  }))
  return { units: placed, warnings, samples, sampleRate, amplitude: amplitudeOf(samples) }
}

/** The speech that was last made, with its pins, its view and its selected unit. */
export const useSpeaking = defineStore('speaking', () => {
  const [prompt, voices, player] = [usePrompt(), useVoices(), usePlayer()]
  const spoken = shallowRef<Spoken | null>(null)
  /** Why the last prompt was not spoken. */
  const problem = ref('')
  const isWaiting = ref(false)
  /** What was last asked for, which the field may have left behind. */
  const asked = shallowRef<Prompt>()
  const pins = shallowRef<NonNullable<SpeechRequest['pins']>>([])
  const index = ref<number>()
  const widthPx = ref(window.innerWidth * 0.9)
  const view = shallowRef<Span>({ startSample: 0, endSample: 1 })
  const begin = latestOnly()

  const units = computed(() => spoken.value?.units ?? [])
  const unit = computed(() => (index.value === undefined ? undefined : units.value[index.value]))
  const sampleCount = computed(() => spoken.value?.samples.length ?? 0)
  const whole = computed(() => ({ startSample: 0, endSample: sampleCount.value }))
  const axis = computed(() => ({ ...view.value, widthPx: widthPx.value }))

  function adopt(next: Spoken): void {
    const [last, count] = [spoken.value, next.samples.length]
    const scale = last?.request.prompt === next.request.prompt && count / last.samples.length
    const { startSample, endSample } = view.value
    const pxPerUnit = widthPx.value / next.units.length
    view.value = scale
      ? viewFrom(startSample * scale, (endSample - startSample) * scale, count)
      : viewFrom(0, pxPerUnit < PX_PER_UNIT.least ? (count * pxPerUnit) / PX_PER_UNIT.usual : count, count)
    spoken.value = next
    if (!scale || !unit.value) index.value = undefined
  }

  /** Speaks what was last asked for, with the voice, settings and pins as they now are. */
  async function sayAgain(heard: 'all' | 'around' = 'all'): Promise<void> {
    const voice = voices.chosen
    if (!asked.value || !voice?.facts) return
    const isLatest = begin()
    const request = {
      voice: voice.folder,
      prompt: asked.value,
      selection: selection.value,
      imposes: prompt.imposes,
      pins: pins.value,
    }
    isWaiting.value = true
    const answer = await call('speak/say', request).then(decoded).catch(messageOf)
    if (!isLatest()) return
    isWaiting.value = false
    problem.value = typeof answer === 'string' ? answer : ''
    if (typeof answer === 'string') {
      spoken.value = null
      return player.stop()
    }
    adopt({ ...answer, request, builtMs: voice.facts.modifiedMs })
    if (isInListen('speak')) await (heard === 'around' && unit.value ? playAround() : play(whole.value))
  }

  /** Speaks the prompt. If it is the same as before, its pins stay. */
  function say(): Promise<void> {
    prompt.sortOut()
    if (JSON.stringify(prompt.current) !== JSON.stringify(asked.value)) {
      asked.value = prompt.current
      pins.value = []
    }
    return sayAgain()
  }

  function play({ startSample, endSample }: Span): Promise<void> {
    const { samples, sampleRate } = spoken.value!
    return player.play(samples.subarray(startSample, endSample), { sampleRate, fromSample: startSample })
  }

  function playAround(): Promise<void> {
    return play(spanAround(units.value, index.value!, msToSamples(AROUND_MS, spoken.value!.sampleRate)))
  }

  function select(at: number): void {
    index.value = at
    if (unit.value) view.value = revealing(view.value, unit.value, sampleCount.value)
  }

  function zoom(factor: number): void {
    view.value = zoomed(view.value, factor, centreOf(unit.value ?? view.value), sampleCount.value)
  }

  return {
    ...{ spoken, problem, isWaiting, asked, pins, index, units, unit },
    ...{ widthPx, view, axis, whole, sampleCount },
    ...{ say, sayAgain, play, playAround, select, zoom },
  }
})
