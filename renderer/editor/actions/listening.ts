import { ref } from 'vue'
import { indexAt, phoneItems, type Span } from '../../../common/annotation.ts'
import { clamp } from '../../../common/numbers.ts'
import { msToSamples } from '../../../common/time.ts'
import { t } from '../../app/i18n.ts'
import { useNotices } from '../../app/notices.ts'
import { usePlayer } from '../../app/player.ts'
import { choice } from '../../app/preferences.ts'
import { audibleSpan, cursorAt } from '../scene.ts'
import type { Channel } from '../sound/samples.ts'
import { lengthOf } from '../view.ts'
import { context } from './context.ts'

export const SIDE_NAMES = {
  nothing: 'nothing',
  left: 'the left side',
  right: 'the right side',
  both: 'both sides',
} as const
type Side = keyof typeof SIDE_NAMES
export const SIDES = Object.keys(SIDE_NAMES) as Side[]

/** What is played after each move. */
export const sideAfterMove = choice('sideAfterMove', SIDES)
/** A recording with no Lx plays its speech. */
export const heardChannel = ref<Channel>('speech')

/** A side ends at the next boundary, or here if that is a long pause away. */
const LONGEST_SIDE_MS = 600
/** Its samples are held twice while they play. */
const LONGEST_PLAY_MINUTES = 5

export function play(span: Span, isOnce = false): Promise<void> {
  const { sound } = context()
  const { sampleRate, sampleCount, samples } = sound
  const startSample = clamp(Math.round(span.startSample), 0, sampleCount)
  const longest = LONGEST_PLAY_MINUTES * 60 * sampleRate
  if (lengthOf(span) > longest)
    useNotices().tell(t('Playing the first {count} minutes.', { count: LONGEST_PLAY_MINUTES }))
  const whole = {
    startSample,
    endSample: clamp(Math.round(span.endSample), startSample, Math.min(sampleCount, startSample + longest)),
  }
  const channel = sound.hasLx ? heardChannel.value : 'speech'
  const heard = samples.has(whole) ? samples.read(channel, whole) : samples.fetch(channel, whole)
  return usePlayer().play(heard, { sampleRate, fromSample: startSample, isOnce })
}

function playSelected(): Promise<void> {
  const { editor, scene, selection } = context()
  return play(audibleSpan(scene, selection, editor.view))
}

/** As in Praat, the cursor stays where the sound was stopped. */
export function playOrStop(): Promise<void> | undefined {
  const [{ editor, selection, span }, player] = [context(), usePlayer()]
  if (!player.isPlaying) return playSelected()
  if (selection.kind === 'range' && lengthOf(span) === 0 && player.playheadSample !== null)
    editor.select(cursorAt(Math.round(player.playheadSample)))
  player.stop()
}

export const playView = (): Promise<void> => play(context().editor.view)
export const playAll = (): Promise<void> => play(context().sound.whole)

export function hearAlone(channel: Channel): Promise<void> {
  heardChannel.value = channel
  return playSelected()
}

/** Plays up to the selected place, on from it, or both. */
export function playSide(side: Side, isOnce = false): Promise<void> | undefined {
  if (side === 'nothing') return
  const { scene, selection, span } = context()
  const items = selection.kind === 'boundary' ? scene.tiers[selection.tier]!.items : phoneItems(scene)
  const [at, reach] = [span.startSample, msToSamples(LONGEST_SIDE_MS, scene.sampleRate)]
  const startSample = Math.max(items[indexAt(items, at - 1)]?.sample ?? 0, at - reach)
  const endSample = Math.min(items[indexAt(items, at) + 1]?.sample ?? Infinity, at + reach)
  return play(
    { startSample: side === 'right' ? at : startSample, endSample: side === 'left' ? at : endSample },
    isOnce,
  )
}

export const hearMove = (): Promise<void> | undefined => playSide(sideAfterMove.value, true)

export function nextSideAfterMove(): void {
  sideAfterMove.value = SIDES[(SIDES.indexOf(sideAfterMove.value) + 1) % SIDES.length]!
  useNotices().tell(`${t('After a move, play')}: ${t(SIDE_NAMES[sideAfterMove.value])}`)
}

/** Tab plays in the editor, so this is how the keyboard gets out of it. */
export function stopOrLeave(): void {
  if (usePlayer().isPlaying) usePlayer().stop()
  else (document.activeElement as HTMLElement | null)?.blur()
}
