import { webFrame } from 'electron';

const MOST_PICTURES = 150;
const REST = 400;

/** Chromium keeps up to half a gigabyte of pictures that have scrolled away. They are cheap to fetch again. */
export function limitPictureMemory(): void {
  let loaded = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const release = (): void => {
    loaded = 0;
    webFrame.clearCache();
  };
  const onLoad = (): void => {
    clearTimeout(timer);
    if (++loaded > MOST_PICTURES) timer = setTimeout(release, REST);
  };
  document.addEventListener('load', onLoad, true);
}
