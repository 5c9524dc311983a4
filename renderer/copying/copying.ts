import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import type { Span } from '../../common/annotation.ts'
import type { Copy, CopyRequest, Player } from '../../common/api/copying.ts'
import { messageOf } from '../../common/errors.ts'
import { amplitudeOf } from '../../common/peaks.ts'
import { msToSamples } from '../../common/time.ts'
import { call } from '../app/api.ts'
import { t } from '../app/i18n.ts'
import { useNotices } from '../app/notices.ts'
import { usePicker } from '../app/picker.ts'
import { usePlayer } from '../app/player.ts'
import { useStudio } from '../app/studio.ts'
import { latestOnly } from '../app/timing.ts'
import { useWrites } from '../app/writes.ts'
import { useCorpus } from '../corpus/corpus.ts'
import { useEditor } from '../editor/editor.ts'
import { centreOf, openingView, revealing, zoomed } from '../editor/view.ts'
import { decodeWav } from '../app/decode-wav.ts'
import { diphonesOf, matchLevels, pitchRangeOf } from './rules.ts'
import { useVoiceFiles } from './voice-files.ts'

/** Both sounds are heard and drawn at this rate. */
export const COPY_RATE = 16_000
/** A diphone is judged in about a syllable or two on either side. */
const AROUND_SAMPLES = msToSamples(350, COPY_RATE)

/** Nothing is dragged here, so phones may stand this much closer than in the editor. */
const CROWDING = 1.5

export type Side = 'recording' | 'copy'

async function compare(request: CopyRequest) {
  const made: Copy = await call('copy/make', request)
  const [recording, copy] = await Promise.all([
    decodeWav(made.recording.wavBase64, COPY_RATE),
    decodeWav(made.copy.wavBase64, COPY_RATE),
  ])
  matchLevels(recording, copy)
  return {
    ...made,
    request,
    recording: { samples: recording, hz: made.recording.hz },
    copy: { samples: copy, hz: made.copy.hz },
    amplitude: amplitudeOf(recording),
    diphones: diphonesOf(made.phones, COPY_RATE),
    rangeHz: pitchRangeOf([...made.recording.hz, ...made.points.map(({ hz }) => hz)]),
  }
}
export type Comparison = Awaited<ReturnType<typeof compare>>

/** An utterance beside the diphone voice's copy of it. */
export const useCopying = defineStore('copying', () => {
  const [corpus, files, player] = [useCorpus(), useVoiceFiles(), usePlayer()]
  const pickedId = ref(useEditor().utteranceId)
  /** Left out, it is mbrola where that is installed. */
  const wantedPlayer = ref<Player>()
  const shown = shallowRef<Comparison | null>(null)
  const problem = ref('')
  const isWaiting = ref(false)
  const side = ref<Side>('copy')
  /** Of the selected diphone. */
  const index = ref<number>()
  const widthPx = ref(window.innerWidth * 0.9)
  const view = shallowRef<Span>({ startSample: 0, endSample: 1 })
  const begin = latestOnly()
  let heard: Span | undefined

  const rows = computed(() => corpus.rows.filter(({ phones }) => phones > 0))
  const row = computed(() => rows.value.find(({ id }) => id === pickedId.value) ?? rows.value[0])
  const diphones = computed(() => shown.value?.diphones ?? [])
  const diphone = computed(() => (index.value === undefined ? undefined : diphones.value[index.value]))
  const missing = computed(() => diphones.value.flatMap(({ entry }, at) => (entry === 'missing' ? at : [])))
  const sampleCount = computed(() => shown.value?.recording.samples.length ?? 0)
  const whole = computed(() => ({ startSample: 0, endSample: sampleCount.value }))
  const axis = computed(() => ({ ...view.value, widthPx: widthPx.value }))

  async function make(): Promise<void> {
    const isLatest = begin()
    await useWrites().settled()
    if (!isLatest() || !row.value || !files.chosen) return
    const request = { id: row.value.id, voice: files.chosen, player: wantedPlayer.value }
    isWaiting.value = true
    const answer = await compare(request).catch(messageOf)
    if (!isLatest()) return
    const isSame = shown.value?.request.id === request.id
    isWaiting.value = false
    ;[shown.value, problem.value] = typeof answer === 'string' ? [null, answer] : [answer, '']
    if (!isSame || !diphone.value) index.value = undefined
    if (isSame) return
    heard = undefined
    view.value = openingView(
      { sampleRate: COPY_RATE, sampleCount: sampleCount.value },
      widthPx.value * CROWDING,
    )
  }

  function sound({ startSample, endSample }: Span): Promise<void> {
    const fromSample = Math.max(0, Math.round(startSample))
    const samples = shown.value![side.value].samples.subarray(fromSample, endSample)
    return player.play(samples, { sampleRate: COPY_RATE, fromSample, isOnce: true })
  }

  function play(span: Span, of = side.value): Promise<void> {
    ;[heard, side.value] = [span, of]
    return sound(span)
  }

  /** The other sound goes on from the same place, or if all is quiet, says what was last heard. */
  function switchSide(): Promise<void> {
    side.value = side.value === 'copy' ? 'recording' : 'copy'
    const span = heard ?? whole.value
    return sound({ ...span, startSample: player.playheadSample ?? span.startSample })
  }

  function hear(at: number): Promise<void> {
    index.value = at
    const { startSample, endSample } = diphone.value!
    view.value = revealing(view.value, diphone.value!, sampleCount.value)
    return play({ startSample: startSample - AROUND_SAMPLES, endSample: endSample + AROUND_SAMPLES })
  }

  function zoom(factor: number): void {
    view.value = zoomed(view.value, factor, centreOf(diphone.value ?? view.value), sampleCount.value)
  }

  async function save(format: 'pho' | 'wav'): Promise<void> {
    const [{ request }, name] = [shown.value!, `${row.value!.stem} copy.${format}`]
    const [file] = await usePicker().pick({
      kind: 'outputFile',
      title: t(format === 'pho' ? 'Save the .pho' : 'Save the copy as WAV'),
      defaultPath: useStudio().project!.exportFolder.replace(/[^/\\]+$/, () => name),
    })
    if (file) useNotices().tell(t('Saved as {file}', await call('copy/save', { ...request, file, format })))
  }

  return {
    ...{ pickedId, wantedPlayer, shown, problem, isWaiting, side, index, widthPx, view },
    ...{ rows, row, diphones, diphone, missing, sampleCount, whole, axis },
    ...{ make, play, switchSide, hear, zoom, save },
  }
})
