import { computed, ref } from 'vue'
import type { Sitting } from '../../common/api/listening-test.ts'
import { messageOf } from '../../common/errors.ts'
import { call } from '../app/api.ts'
import { usePlayer } from '../app/player.ts'
import { delay, latestOnly } from '../app/timing.ts'
import { useWrites } from '../app/writes.ts'
import { decodeStimulus, playStimulus, type Stimulus } from './stimulus.ts'

/** Before each stimulus that starts by itself, so that it does not run on from the last. */
const GAP_MS = 400

/** One listener's way through their trials. */
export function useSitting({ listenerId, kind, answers: given }: Sitting) {
  const answers = ref([...given])
  const firstOpen = computed(() => {
    const at = answers.value.indexOf(null)
    return at < 0 ? answers.value.length : at
  })
  /** Null on the instructions, and one past the last trial at the end. */
  const position = ref<number | null>(given.includes(null) ? null : given.length)
  const isOnTrial = computed(() => position.value !== null && position.value < given.length)
  const answer = computed(() => (isOnTrial.value ? answers.value[position.value!]! : null))

  /** A side is the place of a stimulus in its trial. */
  const sides = kind === 'scores' ? [0] : [0, 1]
  const [playingSide, heardSides] = [ref<number | null>(null), ref(new Set<number>())]
  const [isSaving, problem] = [ref(false), ref('')]
  /** Only what was heard to its end can be judged, so a key that is pressed twice answers once. */
  const canAnswer = computed(
    () => isOnTrial.value && (answer.value !== null || heardSides.value.size === sides.length),
  )
  const beginPlaying = latestOnly()
  let stimuli: Promise<Stimulus[]> | undefined

  function stop(): void {
    beginPlaying()
    usePlayer().stop()
    playingSide.value = null
  }

  async function fetchStimuli(): Promise<Stimulus[]> {
    const { wavsBase64 } = await call('listening/trial', { listenerId, position: position.value! })
    return Promise.all(wavsBase64.map(decodeStimulus))
  }

  async function play(wanted = sides, firstGapMs = 0): Promise<void> {
    if (!isOnTrial.value) return
    stop()
    const isLatest = beginPlaying()
    problem.value = ''
    try {
      const fetched = await (stimuli ??= fetchStimuli())
      for (const side of wanted) {
        await delay(side === wanted[0] ? firstGapMs : GAP_MS)
        if (!isLatest()) return
        playingSide.value = side
        await playStimulus(fetched[side]!)
        if (!isLatest()) return
        playingSide.value = null
        heardSides.value.add(side)
      }
    } catch (error) {
      if (!isLatest()) return
      stop()
      stimuli = undefined
      problem.value = messageOf(error)
    }
  }

  const canGoTo = (next: number) => next >= 0 && next <= firstOpen.value && !isSaving.value

  async function goTo(next: number): Promise<void> {
    if (!canGoTo(next)) return
    stop()
    position.value = next
    stimuli = undefined
    heardSides.value = new Set()
    await play(sides, GAP_MS)
  }

  /** Goes on only when the answer is on disk. */
  async function give(value: number): Promise<void> {
    if (!canAnswer.value || isSaving.value) return
    const at = position.value!
    isSaving.value = true
    try {
      await useWrites().enqueue(() => call('listening/answer', { listenerId, position: at, answer: value }))
    } catch (error) {
      problem.value = messageOf(error)
      return
    } finally {
      isSaving.value = false
    }
    answers.value[at] = value
    if (position.value === at) await goTo(firstOpen.value)
  }

  /** An answer that is still being saved starts no further trial. */
  function leave(): void {
    stop()
    position.value = null
  }

  return {
    ...{ answers, firstOpen, position, isOnTrial, answer, sides, playingSide, heardSides },
    ...{ canAnswer, problem, play, canGoTo, goTo, give, leave },
  }
}
