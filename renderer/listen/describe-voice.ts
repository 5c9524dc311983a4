import type { VoiceInfo } from '../../common/api/speak.ts'
import { BUILT_FORMAT, describeFormat, isSameFormat } from '../../common/audio-format.ts'
import { METHOD_NAMES } from '../../common/pruning.ts'
import { formatBytes } from '../app/format.ts'
import { t } from '../app/i18n.ts'

export const describeVoice = ({ units, bytes, format, phoneSet }: NonNullable<VoiceInfo['facts']>): string =>
  [
    t('{count} unit | {count} units', { count: units }),
    formatBytes(bytes),
    describeFormat(format),
    phoneSet,
  ].join(' · ')

export function voiceTitle({ name, isBuilt, facts }: VoiceInfo): string {
  if (!facts) return t('{name} (cannot be used)', { name })
  if (isBuilt) return t('{name} (this project)', { name })
  const { pruned, format } = facts
  const percent = Math.round(100 * (pruned?.rate ?? 0))
  if (pruned && percent > 0) return `${name} (${METHOD_NAMES[pruned.method]} ${percent}%)`
  // No method chose anything, so only the audio can set it apart.
  return isSameFormat(format, BUILT_FORMAT) ? name : `${name} (${describeFormat(format)})`
}
