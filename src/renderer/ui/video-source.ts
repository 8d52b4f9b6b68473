import type { Attachment } from 'svelte/attachments';

/** Loads a film, and lets go of its decoder and its file when the element goes. */
export function videoSource(url: string, onunplayable: () => void): Attachment<HTMLVideoElement> {
  return (video) => {
    const listening = new AbortController();
    const options = { signal: listening.signal };
    video.addEventListener('error', onunplayable, options);
    // With a known sound track and an unknown picture codec there is no error, only no picture.
    video.addEventListener('loadedmetadata', () => video.videoWidth === 0 && onunplayable(), options);
    video.src = url;
    return () => {
      listening.abort();
      video.removeAttribute('src');
      video.load();
    };
  };
}
