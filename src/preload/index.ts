import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { DROP_CHANNEL, EVENT_CHANNEL, REQUEST_CHANNEL } from '../shared/channels';
import type { Bridge, Events } from '../shared/contract';
import { limitPictureMemory } from './picture-memory';

const bridge: Bridge = {
  platform: process.platform,
  request: (name, args) => ipcRenderer.invoke(REQUEST_CHANNEL, name, args),
  importDropped: (files) =>
    ipcRenderer.invoke(
      DROP_CHANNEL,
      files.map((file) => webUtils.getPathForFile(file)),
    ),
  on(name, listener) {
    const forward = (_event: unknown, sent: keyof Events, payload: Events[typeof name]): void => {
      if (sent === name) listener(payload);
    };
    ipcRenderer.on(EVENT_CHANNEL, forward);
    return () => void ipcRenderer.off(EVENT_CHANNEL, forward);
  },
};

contextBridge.exposeInMainWorld('proofsheet', bridge);
limitPictureMemory();
