import { SvelteMap } from 'svelte/reactivity';
import type { MethodInfo, Trouble } from '../../shared/explore-contract';
import { request } from '../app/bridge';
import { failedAttempt } from '../explore/attempt';
import { matchesDetails, matchesName, needsDetails, NO_FILTER } from './method-filter';

const AT_ONCE = 4;

/** Flickr's methods. Each one's details cost a call, so they are fetched when it is chosen or a filter needs them. */
export class Methods {
  names = $state.raw<string[] | null>(null);
  /** Null for a method that Flickr does not describe. */
  readonly details = new SvelteMap<string, MethodInfo | null>();
  filter = $state({ ...NO_FILTER });
  chosen = $state<string | null>(null);
  trouble = $state.raw<Trouble | null>(null);
  busy = $state(false);

  readonly #named = $derived((this.names ?? []).filter((name) => matchesName(name, this.filter)));
  readonly shown = $derived(
    this.#named.filter((name) => {
      const info = this.details.get(name);
      return !needsDetails(this.filter) || (info && matchesDetails(info, this.filter));
    }),
  );
  /** Those that the filter cannot judge yet. */
  readonly unread = $derived(
    needsDetails(this.filter) ? this.#named.filter((name) => !this.details.has(name)) : [],
  );
  readonly #wanted = $derived.by(() => {
    const { chosen } = this;
    if (!chosen || this.details.has(chosen)) return this.unread;
    return [chosen, ...this.unread.filter((name) => name !== chosen)];
  });

  get incomplete(): boolean {
    return this.names === null || this.#wanted.length > 0;
  }

  /** Fetches the next few things that are missing. */
  async advance(): Promise<void> {
    if (this.busy) return;
    this.busy = true;
    const troubles = await Promise.all(
      this.names === null
        ? [this.#list()]
        : this.#wanted.slice(0, AT_ONCE).map((name) => this.#describe(name)),
    );
    this.trouble = troubles.find(Boolean) ?? null;
    this.busy = false;
  }

  choose(name: string): void {
    this.chosen = name;
    if (this.trouble?.kind !== 'wait') this.trouble = null;
  }

  async #list(): Promise<Trouble | null> {
    const { value, trouble } = await request('console.methods', {}).catch(failedAttempt);
    for (const info of value?.known ?? []) this.details.set(info.name, info);
    this.names = value?.names ?? null;
    return trouble;
  }

  async #describe(method: string): Promise<Trouble | null> {
    const { value, trouble } = await request('console.describe', { method }).catch(failedAttempt);
    if (!trouble) this.details.set(method, value);
    return trouble;
  }
}
