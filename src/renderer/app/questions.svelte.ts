export interface Question {
  title: string;
  /** What would follow, a paragraph each. */
  consequences: string[];
  /** The name of the button that says yes. */
  confirm: string;
  danger?: boolean;
}

/** Questions that need a yes or a no, put to the user one at a time. */
export class Questions {
  #waiting = $state.raw<{ question: Question; settle: (yes: boolean) => void }[]>([]);

  get current(): Question | null {
    return this.#waiting[0]?.question ?? null;
  }

  ask(question: Question): Promise<boolean> {
    return new Promise((settle) => (this.#waiting = [...this.#waiting, { question, settle }]));
  }

  answer(yes: boolean): void {
    const [first, ...rest] = this.#waiting;
    this.#waiting = rest;
    first?.settle(yes);
  }
}
