import { existsSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Project } from '../corpus/project.ts'
import { listUtterances } from '../corpus/utterances.ts'
import { changesIn, type Warnings } from '../corpus/warnings.ts'
import {
  cutToBytes,
  distinctNames,
  noteIfChanged,
  percentEncoded,
  type NoteChange,
} from '../labels/respell.ts'

/** A name has 255 bytes, of which `.TextGrid` takes nine. */
const MAX_STEM_BYTES = 246
/** Leaves room for the number that tells two such stems apart. */
const CUT_STEM_BYTES = 240
const NEVER_IN_NAMES = /[/\p{Cc}]/gu
/** The last part finds the first letter of a device's name. */
const NOT_ON_WINDOWS = /[\\<>:"|?*]|^(?=(con|prn|aux|nul|(com|lpt)[\d¹²³]) *(\.|$))./gi

export interface NamingRules {
  isWindows: boolean
  ignoresCase: boolean
}

/** The disk is asked, since a memory stick or a share may ignore case on any system. */
function namingRulesIn(folder: string): NamingRules {
  const probe = join(folder, '.madi-case')
  writeFileSync(probe, '')
  const ignoresCase = existsSync(join(folder, '.MADI-CASE'))
  rmSync(probe)
  return { isWindows: process.platform === 'win32', ignoresCase }
}

/** The stem of each utterance's files. It is the utterance's own wherever the disk can hold that. */
export function fileStems(stems: string[], rules: NamingRules, note: NoteChange): Map<string, string> {
  const spell = (stem: string) => {
    const anywhere = stem.replaceAll(NEVER_IN_NAMES, percentEncoded)
    const here = rules.isWindows ? anywhere.replaceAll(NOT_ON_WINDOWS, percentEncoded) : anywhere
    return Buffer.byteLength(here) > MAX_STEM_BYTES ? cutToBytes(here, CUT_STEM_BYTES) : here
  }
  const written = distinctNames(stems, spell, (name) => (rules.ignoresCase ? name.toLowerCase() : name))
  const why = 'A file of its own cannot have that name here.'
  return new Map(stems.map((stem, at) => [stem, noteIfChanged(stem, written[at]!, why, note)]))
}

/** Gives the name of an utterance's file in `folder`, without its extension. */
export function fileNamer(project: Project, folder: string, warnings: Warnings): (stem: string) => string {
  const stems = listUtterances(project).map(({ stem }) => stem)
  const written = fileStems(stems, namingRulesIn(folder), changesIn(warnings))
  return (stem) => written.get(stem)!
}
