import { dialog, type BrowserWindow, type OpenDialogOptions } from 'electron'
import { z } from 'zod'
import type { PickRequest } from '../../common/bridge.ts'
import { messageOf } from '../../common/errors.ts'
import { answerStudio } from './ipc.ts'

const pickRequestSchema: z.ZodType<PickRequest> = z.object({
  title: z.string(),
  kind: z.enum(['folder', 'newFolder', 'outputFolder', 'folders', 'files', 'file', 'outputFile']),
  defaultPath: z.string().optional(),
})

const OPEN_PROPERTIES = {
  folder: ['openDirectory', 'createDirectory'],
  outputFolder: ['openDirectory', 'createDirectory', 'promptToCreate'],
  folders: ['openDirectory', 'multiSelections'],
  file: ['openFile'],
  files: ['openFile', 'multiSelections'],
} satisfies Record<string, OpenDialogOptions['properties']>

async function pickPaths(window: BrowserWindow, { kind, ...options }: PickRequest): Promise<string[]> {
  if (kind === 'newFolder' || kind === 'outputFile') {
    // Only a save dialog lets a new name be typed on every platform.
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      ...options,
      properties: ['createDirectory'],
    })
    return canceled ? [] : [filePath]
  }
  const { canceled, filePaths } = await dialog.showOpenDialog(window, {
    ...options,
    properties: OPEN_PROPERTIES[kind],
  })
  return canceled ? [] : filePaths
}

export function answerPickRequests(window: BrowserWindow): void {
  answerStudio(window, 'madi:pick-paths', pickRequestSchema, (request) => pickPaths(window, request))
}

export async function showError(window: BrowserWindow, message: string, error: unknown): Promise<void> {
  await dialog.showMessageBox(window, { type: 'error', message, detail: messageOf(error) })
}
