import { screen, type BrowserWindow, type Rectangle } from 'electron';
import type { Habits } from './habits';

const FIRST_SIZE = { width: 1360, height: 860 };
const SETTLE_TIME = 300;

/** Where the window was, moved and shrunk as needed to fit a screen that is there now. */
export function rememberedFrame({ last: { frame } }: Habits): Partial<Rectangle> {
  const area = (frame ? screen.getDisplayMatching(frame) : screen.getPrimaryDisplay()).workArea;
  const width = Math.min((frame ?? FIRST_SIZE).width, area.width);
  const height = Math.min((frame ?? FIRST_SIZE).height, area.height);
  if (!frame) return { width, height };
  const within = (value: number, low: number, high: number): number => Math.max(low, Math.min(value, high));
  return {
    width,
    height,
    x: within(frame.x, area.x, area.x + area.width - width),
    y: within(frame.y, area.y, area.y + area.height - height),
  };
}

export function keepFrame(window: BrowserWindow, habits: Habits): void {
  let timer: NodeJS.Timeout | undefined;
  const save = (): void => {
    if (!window.isDestroyed())
      void habits.remember({ frame: { ...window.getNormalBounds(), maximised: window.isMaximized() } });
  };
  const saveSoon = (): void => {
    clearTimeout(timer);
    timer = setTimeout(save, SETTLE_TIME);
  };
  if (habits.last.frame?.maximised) window.maximize();
  window.on('resize', saveSoon).on('move', saveSoon).on('close', save);
}
