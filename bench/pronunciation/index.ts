// npm run eval -- pronunciation FOLDER... Scores what `madi pronounce` prints against lists of pronunciations.
import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync, statSync } from 'node:fs'
import { basename, join } from 'node:path'
import { buildIfStale } from '../../bin/build.js'
import { packagePath } from '../../main/files/package-root.ts'
import { decodeLines } from '../../main/labels/decode-lines.ts'
import { atLeastHalf } from '../../main/labels/lines.ts'
import { fail, fromCaller } from '../run-madi.ts'
import { reportIpaList } from './ipa-list.ts'
import { judgeStandardPairs } from './standard-pairs.ts'

const MAX_LIST_BYTES = 16 * 2 ** 20
const ARTICLE_ROW = /^\d+[\d.]*\t[가-힣 ]+\t[가-힣 /]+$/
const IPA_ROW = /^[가-힣]+\t[^\t가-힣]*[\u0250-\u036f][^\t가-힣]*$/

function pronounce(lines: string[]): string[] {
  buildIfStale(packagePath())
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [packagePath('bin', 'madi.js'), 'pronounce'],
    {
      input: lines.join('\n'),
      encoding: 'utf8',
      maxBuffer: Infinity,
    },
  )
  if (status !== 0) fail(`madi pronounce failed:\n${stderr}`)
  return stdout.split('\n')
}

function tablesIn(folders: string[]): { name: string; lines: string[] }[] {
  return folders
    .flatMap((folder) => readdirSync(fromCaller(folder), { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile() && /\.tsv$/i.test(entry.name))
    .map((entry) => join(entry.parentPath, entry.name))
    .filter((path) => statSync(path).size <= MAX_LIST_BYTES)
    .sort()
    .map((path) => ({ name: basename(path), lines: decodeLines(readFileSync(path)).lines.filter(Boolean) }))
}

export async function judgePronunciation(folders: string[]): Promise<boolean> {
  if (folders.length === 0) fail('Name a folder with a list of pronunciations in it.')
  const verdicts = tablesIn(folders).flatMap(({ name, lines }) => {
    const rows = lines.map((line) => line.split('\t'))
    if (atLeastHalf(lines, (line) => ARTICLE_ROW.test(line))) {
      console.log(name)
      const said = pronounce(rows.map(([, spelling]) => spelling ?? ''))
      return judgeStandardPairs(
        rows.map(([article = '', spelling = '', listed = ''], at) => ({
          article,
          spelling,
          listed,
          said: said[at]!,
        })),
      )
    }
    if (!atLeastHalf(lines, (line) => IPA_ROW.test(line))) return []
    console.log(name)
    const said = pronounce(rows.map(([spelling]) => spelling!))
    reportIpaList(rows.map(([spelling = '', ipa = ''], at) => ({ spelling, ipa, said: said[at]! })))
    return true
  })
  if (verdicts.length === 0)
    console.log(
      'Not run: no .tsv file here has rows of article, spelling and pronunciation, or of word and IPA.',
    )
  return verdicts.every(Boolean)
}
