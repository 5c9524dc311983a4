// The one way in which Madi writes a file: in a hidden folder, from where it is renamed into place.
// The folder's shape tells how far its process came, so the next one can finish or take back the work.
import {
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { flushFile, flushFolder } from './flush.ts'
import { tryLock } from './lock.ts'

const PREFIXES = { file: '.madi-writing-file-', set: '.madi-writing-set-', note: '.madi-writing-note-' }
const LOCK = 'lock'
/** What is being written. It is renamed to `READY` once all that it replaces is in `OLD`. */
const NEW = 'new'
const OLD = 'old'
const READY = 'ready'
/** Names another folder that the process was writing in. */
const ELSEWHERE = 'elsewhere'

type Move = (from: string, to: string) => void

const isFolder = (path: string) => statSync(path, { throwIfNoEntry: false })?.isDirectory() === true
/** A database is the first to go and the last to come, so a set that has it is whole. */
const databasesLast = (names: string[]) =>
  names.toSorted((a, b) => Number(a.endsWith('.db')) - Number(b.endsWith('.db')))

/** A folder moves in one rename, unless there is one of its name to merge with. */
function moveContents(from: string, to: string, move: Move): void {
  if (!existsSync(from)) return
  for (const name of databasesLast(readdirSync(from))) {
    const [source, target] = [join(from, name), join(to, name)]
    if (isFolder(target) && lstatSync(source).isDirectory()) moveContents(source, target, move)
    else move(source, target)
  }
  flushFolder(to)
}

/** Leaves one whole set in the folder around `root`, the new or the old, and removes `root`. */
function settle(root: string, lock: Disposable | undefined): void {
  try {
    const kept = join(root, existsSync(join(root, READY)) ? READY : OLD)
    moveContents(kept, dirname(root), (from, to) => existsSync(to) || renameSync(from, to))
    // Before `READY` goes, or a kill here would bring the old files back.
    for (const name of [OLD, NEW]) rmSync(join(root, name), { recursive: true, force: true, maxRetries: 3 })
  } finally {
    lock?.[Symbol.dispose]()
  }
  rmSync(root, { recursive: true, force: true, maxRetries: 3 })
}

/** Settles what killed processes left in `folder`, and says whether a live one is writing a set there. */
export function settleAbandoned(folder: string, ownRoot?: string): { isBusy: boolean } {
  let isBusy = false
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const root = join(folder, entry.name)
    const isStaging = Object.values(PREFIXES).some((prefix) => entry.name.startsWith(prefix))
    if (!isStaging || !entry.isDirectory() || root === ownRoot) continue
    try {
      const lock = tryLock(join(root, LOCK))
      if (!lock) {
        isBusy ||= entry.name.startsWith(PREFIXES.set)
        continue
      }
      const note = join(root, NEW, ELSEWHERE)
      const elsewhere = entry.name.startsWith(PREFIXES.note) && existsSync(note) && readFileSync(note, 'utf8')
      if (elsewhere && existsSync(elsewhere)) settleAbandoned(elsewhere)
      settle(root, lock)
    } catch {
      // It has just gone, or it is another user's to clear.
    }
  }
  return { isBusy }
}

/** A hidden folder inside `folder`. Whatever has not been placed goes when it is disposed of. */
export class Staging {
  /** The folder to write in. */
  readonly path: string
  /** Whether another set of files is being written in the same folder. */
  readonly hasRival: boolean
  readonly #root: string
  readonly #lock: Disposable | undefined

  constructor(folder: string, holds: keyof typeof PREFIXES) {
    this.#root = mkdtempSync(join(folder, PREFIXES[holds]))
    this.path = join(this.#root, NEW)
    try {
      this.#lock = tryLock(join(this.#root, LOCK))
      this.hasRival = settleAbandoned(folder, this.#root).isBusy
      mkdirSync(this.path)
    } catch (error) {
      this[Symbol.dispose]()
      throw error
    }
  }

  /** Renames one file of `path` to `target`, for good. */
  place(name: string, target: string): void {
    flushFile(join(this.path, name))
    mkdirSync(dirname(target), { recursive: true })
    renameSync(join(this.path, name), target)
    flushFolder(dirname(target))
  }

  /** Takes `outgoing` out of the folder, then puts all of `path` in, so old and new never stand together. */
  swapFor(outgoing: string[]): void {
    const [folder, old, ready] = [dirname(this.#root), join(this.#root, OLD), join(this.#root, READY)]
    const made: [from: string, to: string][] = []
    const move: Move = (from, to) => {
      renameSync(from, to)
      made.push([from, to])
    }
    try {
      for (const name of databasesLast(outgoing).reverse()) {
        mkdirSync(dirname(join(old, name)), { recursive: true })
        move(join(folder, name), join(old, name))
      }
      move(this.path, ready)
      flushFolder(this.#root)
      moveContents(ready, folder, move)
    } catch (error) {
      for (const [from, to] of made.reverse()) renameSync(to, from)
      throw error
    }
  }

  [Symbol.dispose](): void {
    settle(this.#root, this.#lock)
  }
}

/** Until it is disposed of, a kill leaves word in `home` that `folder` must be settled with it. */
export function noteWritingIn(folder: string, home: string): Disposable | undefined {
  let staging: Staging | undefined
  try {
    staging = new Staging(home, 'note')
    writeFileSync(join(staging.path, ELSEWHERE), resolve(folder))
  } catch {
    // A full or read-only project can still be exported. The next output to `folder` settles it.
  }
  return staging
}

/** Has `write` make a file, which then takes the place of `target` whole. */
export function replaceFile(target: string, write: (path: string) => void): void {
  using staging = new Staging(dirname(target), 'file')
  write(join(staging.path, 'file'))
  staging.place('file', target)
}
