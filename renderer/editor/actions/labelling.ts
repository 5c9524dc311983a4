// Adding, removing and naming things.
import { indexAt, PHONE_TIER, WORD_TIER, type BreakLevel, type Span } from '../../../common/annotation.ts'
import { t } from '../../app/i18n.ts'
import { useNotices } from '../../app/notices.ts'
import { cursorAt, type Scene } from '../scene.ts'
import { joinOfSelection } from '../stepping.ts'
import { lengthOf } from '../view.ts'
import { context, isAtHand } from './context.ts'

function isFree({ tiers, sampleCount }: Scene, tier: number, sample: number): boolean {
  const { items } = tiers[tier]!
  return sample < sampleCount && items[indexAt(items, sample)]?.sample !== sample
}

/** A stretch gets a boundary at each end. Says whether any was inserted. */
export function insertOn(tiers: number[], { startSample, endSample }: Span): boolean {
  const { editor, scene } = context()
  const places = tiers
    .flatMap((tier) => [...new Set([startSample, endSample])].map((sample) => ({ tier, sample })))
    .filter(({ tier, sample }) => isFree(scene, tier, sample))
  if (places.length === 0) {
    useNotices().tell(t('Click in the signal where the new boundary should go.'))
    return false
  }
  editor.edit(places.length === 1 ? { type: 'insert', ...places[0]! } : { type: 'insertMany', places })
  const tier = tiers.includes(editor.activeTier) ? editor.activeTier : tiers[0]!
  const { kind, items } = editor.scene!.tiers[tier]!
  const index = Math.max(0, indexAt(items, startSample))
  editor.select({ kind: kind === 'interval' && index === 0 ? 'interval' : 'boundary', tier, index })
  return true
}

export function insertOnTier(tier: number): void {
  if (insertOn([tier], context().span)) startRelabel()
}

export function insertOnAllTiers(): void {
  const { scene, span } = context()
  insertOn(
    [...scene.tiers.keys()].filter((tier) => scene.tiers[tier]!.kind === 'interval'),
    span,
  )
}

/** Where there is nothing to insert, the label is edited. */
export function insertHere(): void {
  const { editor, scene, selection, span } = context()
  if (selection.kind !== 'range') return startRelabel()
  if (editor.activeLane !== 'closures') return insertOnTier(editor.activeTier)
  const sample = Math.min(span.startSample, scene.sampleCount - 1)
  editor.edit({ type: 'closures', remove: [], add: [sample] })
  editor.select({ kind: 'closure', sample })
}

export function canDelete(): boolean {
  const { editor, selection, span } = context()
  if (selection.kind === 'range') return editor.activeLane === 'closures' && lengthOf(span) > 0
  return selection.kind !== 'interval'
}

export function deleteSelected(): void {
  const { editor, scene, selection, span } = context()
  switch (selection.kind) {
    case 'join':
      return setBreakLevel(null)
    case 'mark':
      return editor.edit({ type: 'placeMark', index: selection.index, mark: selection.mark, sample: null })
    case 'range':
      if (isAtHand('closures', span))
        editor.edit({ type: 'closures', remove: scene.closuresIn(span), add: [] })
      return
    case 'closure':
      editor.edit({ type: 'closures', remove: [selection.sample], add: [] })
      return editor.select(cursorAt(span.startSample))
    case 'boundary':
      editor.edit({ type: 'delete', tier: selection.tier, index: selection.index })
      return editor.select(cursorAt(span.startSample))
  }
}

/** Whether typing should edit a label: on a boundary of an interval tier, keys are commands. */
export function isOnLabel(): boolean {
  const { scene, selection } = context()
  return (
    selection.kind === 'interval' ||
    (selection.kind === 'boundary' && scene.tiers[selection.tier]?.kind === 'point')
  )
}

export function startRelabel(): void {
  const { editor, selection, span } = context()
  if (!('tier' in selection)) return
  if (span.endSample < editor.view.startSample || span.startSample > editor.view.endSample)
    editor.reveal(span)
  editor.beginRelabel(selection.tier, selection.index)
}

export function canGrade(): boolean {
  const { selection } = context()
  return (
    selection.kind === 'join' ||
    (selection.kind === 'boundary' && [PHONE_TIER, WORD_TIER].includes(selection.tier))
  )
}

export function setBreakLevel(level: BreakLevel | null): void {
  const { editor, scene, selection, span } = context()
  const join = joinOfSelection(scene, selection, span)
  if (join) editor.edit({ type: 'setBreak', index: join.phone.firstIndex, level })
}
