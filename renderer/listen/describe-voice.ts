import type { VoiceInfo } from '../../common/api/speak.ts'
import { describeFormat } from '../../common/audio-format.ts'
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
  if (!facts.pruned) return name
  return `${name} (${facts.pruned.method.toUpperCase()} ${Math.round(100 * facts.pruned.rate)}%)`
}
