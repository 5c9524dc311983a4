// Which lanes and overlays the editor shows, and how tall. These are the user's, in all projects.
import { PHONE_TIER, SYLLABLE_TIER_NAME, WORD_TIER, type Tier } from '../../common/annotation.ts'
import { clamp } from '../../common/numbers.ts'
import { t, type Message } from '../app/i18n.ts'
import { choice, preference } from '../app/preferences.ts'
import type { Channel } from './sound/samples.ts'

const USUALLY_OFF = ['intensity', 'formants']

const shown = (name: string) => preference(`show.${name}`, !USUALLY_OFF.includes(name))

export const SHOWN = {
  speech: shown('speech'),
  lx: shown('lx'),
  slope: shown('slope'),
  closures: shown('closures'),
  spectrum: shown('spectrum'),
  words: shown('words'),
  breaks: shown('breaks'),
  diphones: shown('diphones'),
  overview: shown('overview'),
  pitch: shown('pitch'),
  intensity: shown('intensity'),
  formants: shown('formants'),
  machine: shown('machine'),
}

export const PITCH_TOPS_HZ = [250, 350, 500, 800]
export const pitchTopHz = choice('pitchTopHz', PITCH_TOPS_HZ, 500)

export const LANE_PX = { least: 20, most: 600 }

const hiddenTiers = preference<string[]>('hiddenTiers', [], Array.isArray)
const sizes = preference<Record<string, number>>('laneSizes', {})

/** A tier by its number, or a lane that is not stored as one. */
export type Lane = number | 'signal' | 'closures' | 'breaks' | 'diphones'

export interface LaneSpec {
  /** Names it in the page and in the preferences, in any language. */
  id: string
  name: string
  lane: Lane
  /** A signal shares the free height with the others in proportion to this. A tier has just this. */
  sizePx: number
  isShown: boolean
  /** What is heard when it is played alone. */
  channel?: Channel
  /** Absent for the phones, which always show. */
  show?: (isOn: boolean) => void
}

function sized(id: string, usualPx: number): number {
  const stored = sizes.value[id]
  return typeof stored === 'number' ? clamp(stored, LANE_PX.least, Infinity) : usualPx
}

function own(id: Message, lane: Lane, usualPx: number, switched?: keyof typeof SHOWN): LaneSpec {
  const setting = switched && SHOWN[switched]
  const show = setting && ((isOn: boolean) => (setting.value = isOn))
  return { id, name: t(id), lane, sizePx: sized(id, usualPx), isShown: setting?.value ?? true, show }
}

function imported(name: string, tier: number): LaneSpec {
  const id = `tier:${name}`
  const show = (isOn: boolean) =>
    (hiddenTiers.value = [...hiddenTiers.value.filter((other) => other !== name), ...(isOn ? [] : [name])])
  return { id, name, lane: tier, sizePx: sized(id, 26), isShown: !hiddenTiers.value.includes(name), show }
}

export const rulerLane = (): LaneSpec => own('Seconds', 'signal', LANE_PX.least)

export function signalLanes(hasLx: boolean): LaneSpec[] {
  return [
    { ...own('Speech', 'signal', 120, 'speech'), channel: 'speech' },
    ...(hasLx
      ? [{ ...own('Lx', 'signal', 60, 'lx'), channel: 'lx' as const }, own('Lx slope', 'signal', 50, 'slope')]
      : []),
    own('Closures', 'closures', LANE_PX.least, 'closures'),
    own('Spectrum', 'signal', 220, 'spectrum'),
  ]
}

export function tierLanes(tiers: Tier[]): LaneSpec[] {
  const others = tiers.flatMap(({ name }, tier) => (tier > WORD_TIER ? imported(name, tier) : []))
  const syllables = others.find(({ name }) => name === SYLLABLE_TIER_NAME)
  return [
    own('Phones', PHONE_TIER, 42),
    ...(syllables ? [{ ...syllables, name: t('Syllables') }] : []),
    own('Words', WORD_TIER, 30, 'words'),
    own('Breaks', 'breaks', 28, 'breaks'),
    own('Diphones', 'diphones', 28, 'diphones'),
    ...others.filter((other) => other !== syllables),
  ]
}

export function resizeLanes(sizesPx: Record<string, number>): void {
  sizes.value = { ...sizes.value, ...sizesPx }
}

export function resetLanes(): void {
  sizes.value = {}
  hiddenTiers.value = []
  for (const [name, setting] of Object.entries(SHOWN)) setting.value = !USUALLY_OFF.includes(name)
}
