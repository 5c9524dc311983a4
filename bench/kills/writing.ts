import { deepStrictEqual, notDeepStrictEqual, ok } from 'node:assert'
import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { filesUnder } from '../../main/files/write-aside.ts'
import { leftoversIn, oneOf, soundStateIn, type Scenario } from './scenario.ts'

export const OUT = 'out'

function outputsIn(folder: string): Map<string, string> {
  const hashOf = (file: string) =>
    createHash('sha256')
      .update(readFileSync(join(folder, OUT, file)))
      .digest('hex')
  const files = filesUnder(join(folder, OUT)).filter((file) => !file.startsWith('.madi-writing'))
  return new Map(files.map((file) => [file, hashOf(file)]))
}

export const writingArgs = (command: string[]): string[] => [...command, 'project', '--out', OUT]

/** A build or an export over the one in `start`, which was made before the project's corrections. */
export function writing(start: string, command: string[]): Scenario {
  const [old, state] = [outputsIn(start), soundStateIn(start)]
  return {
    start,
    args: writingArgs(command),
    judge(folder, finished) {
      const sets = [old, outputsIn(finished)]
      notDeepStrictEqual(sets[0], sets[1], 'the two sets cannot be told apart')
      const left = outputsIn(folder)
      const set = sets.find((set) => [...left].every(([file, hash]) => set.get(file) === hash))
      ok(set, 'files of both sets, or a file in part, stand in the folder')
      const isWhole = set.size === left.size
      ok(isWhole || !left.has('units.db'), 'units.db stands without the rest of its voice')
      const staged = leftoversIn(join(folder, OUT)).flatMap((name) => filesUnder(join(folder, OUT, name)))

      oneOf(soundStateIn(folder), [state], 'the project has changed')
      const isNew = oneOf(outputsIn(folder), sets, 'opening the project did not leave one whole set')
      deepStrictEqual(leftoversIn(join(folder, OUT)), [], 'opening the project left the staging folder')
      if (!isWhole) return `between the renames, then ${isNew ? 'finished' : 'taken back'}`
      if (isNew) return 'after the renames'
      return staged.length > 1 ? 'with files staged' : 'before the first file was staged'
    },
  }
}
