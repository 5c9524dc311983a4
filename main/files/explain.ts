import { messageOf, UserError } from '../../common/errors.ts'

const NO_PERMISSION = 'permission was denied. Check who may read and write there'
const DISK_FULL = 'the disk is full. Free some space and try again'
const DISK_FAULT = 'the disk would not read or write. Check that it is connected and has room'
const READ_ONLY = 'it is read-only. Use a folder that you can write to'
const BUSY = 'another program is writing to it. Try again when that has finished'
const NOT_A_FOLDER = 'a file stands where a folder is needed'
const DAMAGED = 'it is damaged, or is not a Madi database. Restore it from a backup'

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EACCES: NO_PERMISSION,
  EPERM: NO_PERMISSION,
  EROFS: READ_ONLY,
  ENOSPC: DISK_FULL,
  EDQUOT: DISK_FULL,
  EFBIG: 'it would be larger than this disk or account allows. Use another disk, or raise the limit',
  EIO: DISK_FAULT,
  ENOTDIR: NOT_A_FOLDER,
  EEXIST: NOT_A_FOLDER,
  EISDIR: 'a folder stands where a file is needed',
  ELOOP: 'its links go round in a circle',
  ENAMETOOLONG: 'the name is too long',
  SQLITE_FULL: DISK_FULL,
  SQLITE_READONLY: READ_ONLY,
  SQLITE_CANTOPEN: NO_PERMISSION,
  SQLITE_BUSY: BUSY,
  SQLITE_IOERR: DISK_FAULT,
  SQLITE_IOERR_SHMSIZE: DISK_FULL,
  SQLITE_NOTADB: DAMAGED,
  SQLITE_CORRUPT: DAMAGED,
}

function fieldOf(error: unknown, field: string): string {
  const value: unknown = error instanceof Error ? Reflect.get(error, field) : undefined
  return typeof value === 'string' ? value : ''
}

export const codeOf = (error: unknown): string => fieldOf(error, 'code')

/** Why the system refused, in plain words; undefined for any other fault. */
export function systemCause(error: unknown): string | undefined {
  // SQLite refines its codes with a suffix, as in SQLITE_IOERR_WRITE.
  return CAUSES[codeOf(error)] ?? CAUSES[codeOf(error).split('_', 2).join('_')]
}

/** The system's refusal, told of the user's `file` and not of a hidden one beside it. Any other fault stays as it is. */
export function naming(file: string, error: unknown): unknown {
  const cause = systemCause(error)
  return cause ? new UserError(`Cannot use ${file}: ${cause}.`) : error
}

/** Whether the disk refused for a cause that can pass, so that the same write may yet succeed. */
export const isDiskRefusal = (error: unknown): boolean =>
  [DISK_FULL, DISK_FAULT, READ_ONLY, NO_PERMISSION, BUSY].includes(systemCause(error) ?? '')

/** A sentence for the user, for any fault. */
export function explain(error: unknown): string {
  if (error instanceof UserError) return error.message
  const cause = systemCause(error)
  if (!cause) return `Something unexpected went wrong: ${messageOf(error)}`
  if (codeOf(error).startsWith('SQLITE')) return `Cannot use the database: ${cause}.`
  return `Cannot use ${fieldOf(error, 'path') || 'the file'}: ${cause}.`
}
