import { count } from '../../shared/format';
import type { Overview } from '../../shared/views';
import { request } from '../app/bridge';
import type { Feedback } from '../app/feedback.svelte';
import type { MainState } from '../app/main-state.svelte';
import type { Questions } from '../app/questions.svelte';
import type { MenuItem } from '../ui/menu';

export type AlbumEntry = Overview['albums'][number];

/** What the sidebar, an album's header and the menus can all do to albums. */
export class AlbumActions {
  /** The album whose title and description are open for typing. */
  editing = $state<number | 'new' | null>(null);
  /** Rises when a cover or a description has changed, which the overview does not tell. */
  revision = $state(0);
  readonly #main: MainState;
  readonly #questions: Questions;
  readonly #feedback: Feedback;

  constructor(main: MainState, questions: Questions, feedback: Feedback) {
    this.#main = main;
    this.#questions = questions;
    this.#feedback = feedback;
  }

  find(id: number): AlbumEntry | undefined {
    return this.#main.overview.albums.find((album) => album.id === id);
  }

  async refresh(id: number): Promise<void> {
    if (await this.#feedback.attempt(request('albums.refresh', { id }))) this.revision++;
  }

  async setCover(id: number, photo: number): Promise<void> {
    if (!(await this.#feedback.attempt(request('albums.setCover', { id, photo })))) return;
    this.revision++;
    this.#feedback.announce('Cover changed.');
  }

  /** Puts an album at a gap in the list as it is now: 0 is the top. */
  async move(id: number, gap: number): Promise<void> {
    const { albums } = this.#main.overview;
    const from = albums.findIndex((album) => album.id === id);
    if (gap < 0 || gap > albums.length || gap === from || gap === from + 1) return;
    if (await this.#feedback.attempt(request('albums.move', { id, before: albums[gap]?.id ?? null })))
      this.#feedback.announce(
        `Moved the album to position ${gap > from ? gap : gap + 1} of ${albums.length}.`,
      );
  }

  retry(): void {
    void this.#feedback.attempt(request('upload.retry', { ids: null }));
  }

  async delete({ id, title, count: photos }: AlbumEntry): Promise<void> {
    const agreed = await this.#questions.ask({
      title: `Delete the album “${title}”?`,
      consequences: [
        `This cannot be undone.${photos > 0 ? ` Its ${count(photos, 'photo stays', 'photos stay')}.` : ''}`,
      ],
      confirm: 'Delete the album',
      danger: true,
    });
    if (agreed && (await this.#feedback.attempt(request('albums.delete', { id }))))
      this.#feedback.show({ message: `Deleted the album “${title}”.` });
  }

  /** The groups of an album's menu, with any `extra` ones before the one that deletes. */
  menu(album: AlbumEntry, ...extra: MenuItem[][]): MenuItem[][] {
    const link = { to: 'album', id: album.id } as const;
    return [
      [
        ...(album.problem ? [{ label: 'Retry', run: () => this.retry() }] : []),
        { label: 'Rename or describe…', run: () => (this.editing = album.id) },
        {
          label: 'Open on Flickr',
          disabled: !album.onFlickr,
          run: () => this.#feedback.attempt(request('app.openLink', { link })),
        },
      ],
      ...extra,
      [{ label: 'Delete the album…', run: () => this.delete(album) }],
    ];
  }
}
