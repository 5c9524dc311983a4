import { contextBridge, ipcRenderer, webUtils, type IpcRendererEvent } from 'electron'
import type { Bridge } from '../common/bridge.ts'

const bridge: Bridge = {
  pickPaths: (request) => ipcRenderer.invoke('madi:pick-paths', request),
  pathOfFile: (file) => webUtils.getPathForFile(file),
  showFrame: (frame) => ipcRenderer.invoke('madi:show-frame', frame),
  onMenuCommand(listener) {
    // The event stays here: it would hand the page the whole of ipcRenderer.
    const forward = (_event: IpcRendererEvent, id: string) => listener(id)
    ipcRenderer.on('madi:menu-command', forward)
    return () => {
      ipcRenderer.removeListener('madi:menu-command', forward)
    }
  },
}

contextBridge.exposeInMainWorld('madi', bridge)
