// npm run eval -- joins FOLDER...
import { join } from 'node:path'
import { selectorOf } from '../../main/speak/open-voice.ts'
import { VoiceFile } from '../../main/units/voice-file.ts'
import { voiceOfCorpus } from '../corpus-voice.ts'
import { fail } from '../run-madi.ts'
import { praatVersion } from '../run-praat.ts'
import { judgeImposed } from './imposed.ts'
import { judgeSmoothness } from './smoothness.ts'

export async function judgeJoins(folders: string[]): Promise<boolean> {
  if (folders.length === 0) fail('Usage: npm run eval -- joins FOLDER...')
  console.log(praatVersion())
  let isMet = true
  for (const folder of folders) {
    const corpus = voiceOfCorpus(folder)
    if (!corpus) continue
    using voice = new VoiceFile(corpus.voice)
    const speaker = { voice, selector: selectorOf(voice), scratch: corpus.scratch }
    isMet = judgeSmoothness(speaker) && isMet
    isMet = (await judgeImposed(speaker, join(corpus.voice, 'pho'))) && isMet
  }
  return isMet
}
