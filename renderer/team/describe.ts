import type { JoinSide } from '../../common/agreement.ts'
import type { Agreement, Conflict, CorrectionKind, Selection, Side } from '../../common/api/team.ts'
import { samplesToMs } from '../../common/time.ts'
import { t, type Message } from '../app/i18n.ts'
import { legible } from '../app/jamo.ts'
import { CLASS_NAMES } from '../phones/class-names.ts'

export const KIND_NAMES: Record<CorrectionKind, Message> = {
  boundary: 'Boundaries',
  label: 'Labels',
  break: 'Break levels',
  midPoint: 'Mid-points',
  diphone: 'Chosen diphones',
  ban: 'Bans',
  closure: 'Closures',
  note: 'Notes',
  transcript: 'Transcripts',
  flag: 'Flags',
  status: 'Status',
  tier: 'Whole tiers',
}

export const SIDE_NAMES: Record<Side, Message> = { ours: 'Ours', theirs: 'Theirs' }

export const joinSideName = (side: JoinSide): string => t(side === 'pause' ? 'Pauses' : CLASS_NAMES[side])

export function formatOffset(ms: number): string {
  const size = Math.abs(ms).toFixed(1)
  return `${size === '0.0' ? '' : ms < 0 ? '−' : '+'}${size} ms`
}

/** What one side says, in a few words. */
export function describeVersion(conflict: Conflict, side: Side): string {
  const { kind, [side]: version } = conflict
  const { value, samples, machineSamples, sampleRate, stem } = version
  if (kind === 'tier') return t('Corrected from other labels')
  if (kind === 'flag' || kind === 'status') {
    if (kind === 'flag') return t(value ? 'Flagged' : 'Not flagged')
    return t(value ? 'Done' : 'Not done')
  }
  if (kind === 'ban') return t(value ? 'Unit banned' : 'Unit not banned')
  if (kind === 'note') return value || t('No note')
  if (kind === 'transcript') return value || t('The imported transcript')
  if (kind === 'label') return legible(value) || t('(no label)')
  if (kind === 'break') return value ? t('Level {level}', { level: value }) : t('Automatic level')
  if (kind === 'diphone') return value ? `${legible(value.replace(' ', '-'))} · ${stem}` : t('Not chosen')
  const [sample] = samples
  if (sample === undefined) return t(kind === 'midPoint' ? 'automatic' : 'None here')
  const times = samples.slice(0, 3).map((each) => (each / sampleRate).toFixed(kind === 'closure' ? 4 : 3))
  const place = t('{seconds} s', { seconds: times.join(', ') + (samples.length > times.length ? '…' : '') })
  const isOneMove = [conflict.ours.samples, conflict.theirs.samples, machineSamples].every(
    ({ length }) => length <= 1,
  )
  if (!isOneMove || machineSamples.length === 0) return place
  const shiftMs = samplesToMs(sample - machineSamples[0]!, sampleRate)
  return `${place} · ${shiftMs === 0 ? t("at the machine's place") : formatOffset(shiftMs)}`
}

export function describeBin({ histogram }: Agreement, bin: number): string {
  const halfMs = (histogram[1]!.centreMs - histogram[0]!.centreMs) / 2
  const [from, to] = [-halfMs, halfMs].map((ms) => formatOffset(histogram[bin]!.centreMs + ms)) as [
    string,
    string,
  ]
  if (bin === 0) return t('Offsets up to {to}', { to })
  return bin === histogram.length - 1
    ? t('Offsets from {from}', { from })
    : t('Offsets from {from} to {to}', { from, to })
}

export function describeSelection(agreement: Agreement, selection: Selection): string {
  if (selection.of === 'boundaries') {
    const { left, right, beyondMs, bin } = selection
    if (bin !== undefined) return describeBin(agreement, bin)
    if (left && right) return `${joinSideName(left)} + ${joinSideName(right)}`
    return beyondMs ? t('More than {ms} ms apart', { ms: beyondMs }) : t('All paired boundaries')
  }
  if (selection.of === 'breaks') {
    const { levels, leastApart } = selection
    if (levels) return t('Level {ours} here, {theirs} there', { ours: levels[0], theirs: levels[1] })
    return t(leastApart === 1 ? 'Levels that differ' : 'Levels more than one apart')
  }
  const names = {
    unpairedBoundaries: 'Unpaired boundaries',
    unpairedPhones: 'Unpaired phones',
    substitutions: 'Phones with another label',
  } as const
  return t(names[selection.of])
}
