import { defineStore } from 'pinia'
import { ref, shallowRef } from 'vue'
import { messageOf } from '../../common/errors.ts'
import { encodeWav24 } from '../../common/wav.ts'
import { sendTake } from '../app/api.ts'
import { usePlayer } from '../app/player.ts'
import { choice } from '../app/preferences.ts'
import { delay } from '../app/timing.ts'
import { useInput } from './input.ts'
import { usePromptList } from './prompt-list.ts'
import { nextWaiting } from './prompt-order.ts'

/** How long each prompt shows. At 0, a key ends the take. */
export const PACES_SECONDS = [0, 2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 30]
/** Between two prompts at a steady pace. The take is stored meanwhile, so the beat does not depend on the disk. */
const REST_MS = 800

interface NewTake {
  promptId: number
  isCutShort: boolean
  wav: Uint8Array<ArrayBuffer>
}

export const usePrompter = defineStore('prompter', () => {
  const [input, list] = [useInput(), usePromptList()]
  const paceSeconds = choice('recordPaceSeconds', PACES_SECONDS)
  const state = ref<'idle' | 'recording' | 'storing'>('idle')
  /** Whether the next prompt is to follow by itself. */
  const isRunning = ref(false)
  /** Takes that the project has refused for good. They stay here until a person decides. */
  const refused = shallowRef<(NewTake & { reason: string })[]>([])

  async function store(take: NewTake): Promise<boolean> {
    try {
      await list.change(() => sendTake(take.promptId, take.isCutShort, take.wav))
      list.reviewedId = take.promptId
      return true
    } catch (error) {
      refused.value = [...refused.value, { ...take, reason: messageOf(error) }]
      return false
    }
  }

  /** Gives whether there is a next prompt to show, which it then shows. */
  async function recordOne(): Promise<boolean> {
    const [{ tape, sampleRate }, { kept }, promptId] = [input.live!, input, list.currentId!]
    state.value = 'recording'
    input.takeSeconds = 0
    const { channels, isCutShort } = await tape.record(paceSeconds.value || undefined)
    if (!channels[0]?.length) return false
    state.value = 'storing'
    const rest = delay(isRunning.value ? REST_MS : 0)
    const wav = encodeWav24(
      kept.map((channel) => channels[channel]!),
      sampleRate,
    )
    if (!(await store({ promptId, isCutShort, wav })) || isCutShort) return false
    await rest
    const next = nextWaiting(list.prompts, list.index)
    if (next) list.currentId = next.id
    return next !== undefined
  }

  async function start(): Promise<void> {
    usePlayer().stop()
    isRunning.value = paceSeconds.value > 0
    try {
      while ((await recordOne()) && isRunning.value && input.live);
    } finally {
      state.value = 'idle'
      isRunning.value = false
    }
  }

  /** The one key of a session. At a steady pace, the take in progress runs to its end. */
  function toggle(): unknown {
    if (state.value === 'idle') return input.live ? start() : input.turnOn()
    isRunning.value = false
    if (paceSeconds.value === 0) input.live?.tape.finish()
  }

  function breakOff(): void {
    isRunning.value = false
    input.live?.tape.breakOff()
  }

  function retake(): unknown {
    list.goTo(list.reviewed)
    return toggle()
  }

  const discard = (take: NewTake) => (refused.value = refused.value.filter((other) => other !== take))

  function storeAgain(take: NewTake): Promise<boolean> {
    discard(take)
    return store(take)
  }

  window.addEventListener('beforeunload', (event) => {
    if (state.value === 'recording' || refused.value.length > 0) event.preventDefault()
  })

  return { paceSeconds, state, isRunning, refused, toggle, breakOff, retake, discard, storeAgain }
})
