import type { AnswerFormat, Signing } from '../../shared/explore-contract';
import { Caller } from './caller.svelte';
import { Methods } from './methods.svelte';

/** What has been typed for one method, and what came back. */
export class Draft {
  values = $state<Partial<Record<string, string>>>({});
  /** Lines of name=value, for arguments that Flickr does not list. */
  more = $state('');
  /** Null leaves the choice to what the method needs. */
  signing = $state<Signing | null>(null);
  readonly caller = new Caller();
}

class Bench {
  readonly methods = new Methods();
  readonly legacyCaller = new Caller();
  format = $state<AnswerFormat>('json');
  showsLegacy = $state(false);
  readonly #drafts = new Map<string, Draft>();

  draftFor(method: string): Draft {
    const draft = this.#drafts.get(method) ?? new Draft();
    this.#drafts.set(method, draft);
    return draft;
  }
}

/** It outlives the view, so that going to look something up loses nothing. Another account reloads the page. */
export const bench = new Bench();
