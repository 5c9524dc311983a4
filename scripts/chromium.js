import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { homedir } from 'node:os'
import { delimiter, join } from 'node:path'
import { SetupError } from '../bin/launch.js'

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome-stable', 'google-chrome', 'chrome']

function onPath() {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean)
  const extension = process.platform === 'win32' ? '.exe' : ''
  return COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command + extension)))
}

function inUsualPlaces() {
  if (process.platform === 'darwin') {
    return ['/Applications', join(homedir(), 'Applications')].flatMap((folder) =>
      ['Chromium', 'Google Chrome'].map((name) => join(folder, `${name}.app`, 'Contents', 'MacOS', name)),
    )
  }
  if (process.platform === 'win32') {
    return ['LOCALAPPDATA', 'PROGRAMFILES', 'PROGRAMFILES(X86)'].flatMap((variable) => {
      const folder = process.env[variable]
      return folder ? [join(folder, 'Google', 'Chrome', 'Application', 'chrome.exe')] : []
    })
  }
  return ['/opt/google/chrome/chrome', '/snap/bin/chromium']
}

function ofPlaywright() {
  try {
    /** @type {typeof import('@playwright/test')} */
    const { chromium } = createRequire(import.meta.url)('@playwright/test')
    return [chromium.executablePath()]
  } catch {
    return []
  }
}

/** @param {string} path */
function works(path) {
  // Ubuntu's chromium-browser may be a stub that only asks for the snap.
  return existsSync(path) && (process.platform !== 'linux' || spawnSync(path, ['--version']).status === 0)
}

/** @returns {string | undefined} the browser for the end-to-end tests */
export function findChromium() {
  const chosen = process.env.MADI_CHROMIUM
  if (chosen && !existsSync(chosen))
    throw new SetupError(`MADI_CHROMIUM names ${chosen}, which does not exist.`)
  return chosen || ([...onPath(), ...inUsualPlaces()].find(works) ?? ofPlaywright().find(works))
}
