import { app, dialog, type BrowserWindow } from 'electron'
import { z } from 'zod'
import { messageOf } from '../../common/errors.ts'
import type { Studio } from '../api/studio.ts'
import { answerPickRequests, showError } from './dialogs.ts'
import { installFrame } from './frame.ts'
import { STUDIO_URL } from './origin.ts'
import { allowOnlyMicrophone } from './permissions.ts'
import { projectFolderIn } from './project-argument.ts'
import { registerScheme, serveScheme } from './protocol.ts'
import { bringToFront, createWindow } from './window.ts'

/** What a second launch hands to the first. */
const launchSchema = z.object({ projectFolder: z.string() })

function fail(error: unknown): void {
  dialog.showErrorBox('Madi has to close', messageOf(error))
  app.quit()
}

function closeBeforeQuitting(studio: Studio): void {
  let closing: Promise<void> | undefined
  app.on('will-quit', (event) => {
    event.preventDefault()
    closing ??= studio.close().then(
      () => app.exit(0),
      (error: unknown) => {
        console.error(messageOf(error))
        app.exit(1)
      },
    )
  })
}

/** Resolves to the failure, if there is one, for the caller to show once the window is up. */
function tryToOpen(studio: Studio, folder: string): Promise<unknown> {
  return studio.openProject(folder).catch((error: unknown) => error)
}

function showOpenFailure(window: BrowserWindow, failure: unknown): Promise<void> {
  return showError(window, 'The project could not be opened.', failure)
}

async function openWindow(studio: Studio, projectFolder: string | undefined): Promise<BrowserWindow> {
  await app.whenReady()
  serveScheme((request) => studio.fetch(request))
  allowOnlyMicrophone()
  const failure = projectFolder && (await tryToOpen(studio, projectFolder))
  const window = createWindow()
  installFrame(window)
  answerPickRequests(window)
  await window.loadURL(STUDIO_URL)
  if (failure) await showOpenFailure(window, failure)
  return window
}

async function answerSecondLaunch(studio: Studio, window: BrowserWindow, launch: unknown): Promise<void> {
  if (window.isDestroyed()) return
  bringToFront(window)
  const folder = launchSchema.safeParse(launch).data?.projectFolder
  if (!folder) return
  const failure = await tryToOpen(studio, folder)
  if (failure) await showOpenFailure(window, failure)
  else window.webContents.reload()
}

/** Returns at once: an ES module entry that awaits `ready` would keep it from coming. */
export function startDesktop(createStudio: () => Studio, argv: string[]): void {
  const projectFolder = projectFolderIn(argv)
  if (!app.requestSingleInstanceLock(projectFolder ? { projectFolder } : {})) return app.quit()

  registerScheme()
  const studio = createStudio()
  closeBeforeQuitting(studio)
  // On macOS too: a terminal is waiting for this process.
  app.on('window-all-closed', () => app.quit())

  const opening = openWindow(studio, projectFolder)
  opening.catch(fail)
  app.on('second-instance', (_event, _argv, _workingDirectory, launch) => {
    opening.then((window) => answerSecondLaunch(studio, window, launch)).catch(fail)
  })
}
