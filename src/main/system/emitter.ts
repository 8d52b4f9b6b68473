export class Emitter<Payload = void> {
  private readonly listeners = new Set<(payload: Payload) => void>();

  /** Returns a function that stops listening. */
  on(listener: (payload: Payload) => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  emit(payload: Payload): void {
    for (const listener of this.listeners) listener(payload);
  }
}
