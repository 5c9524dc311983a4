import { resolve } from 'node:path'

// A named switch, since Chromium adds arguments of its own.
const SWITCH = '--project='

export function projectArguments(folder: string | undefined): string[] {
  return folder === undefined ? [] : [SWITCH + resolve(folder)]
}

export function projectFolderIn(argv: string[]): string | undefined {
  const folder = argv.find((argument) => argument.startsWith(SWITCH))?.slice(SWITCH.length)
  return folder ? resolve(folder) : undefined
}
