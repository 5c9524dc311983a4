import { ipcMain, type BrowserWindow } from 'electron'
import type { z } from 'zod'
import { isStudioUrl } from './origin.ts'

/** Answers a call over the bridge, if it is well formed and comes from the studio's own page. */
export function answerStudio<Request>(
  window: BrowserWindow,
  channel: string,
  schema: z.ZodType<Request>,
  answer: (request: Request) => unknown,
): void {
  ipcMain.handle(channel, async ({ senderFrame }, request: unknown) => {
    if (senderFrame !== window.webContents.mainFrame || !isStudioUrl(senderFrame.url)) {
      throw new Error(`Only the studio may use ${channel}.`)
    }
    return answer(schema.parse(request))
  })
}
