import { ApiError, messageOf } from './request.ts';

/** The state of a button or form that calls the server: whether it is waiting, and why it last failed. */
export class Attempt {
  busy = $state(false);
  fault = $state<string>();

  /** Does nothing while an earlier call is still out, so that a double click acts once. */
  async runOnce(action: () => Promise<unknown>): Promise<void> {
    if (!this.busy) await this.run(action);
  }

  async run(action: () => Promise<unknown>): Promise<void> {
    this.busy = true;
    this.fault = undefined;
    try {
      await action();
    } catch (failure) {
      this.fault = explain(failure);
    } finally {
      this.busy = false;
    }
  }

  /** A form's `onsubmit`. */
  submits(action: () => Promise<unknown>): (event: SubmitEvent) => void {
    return (event) => {
      event.preventDefault();
      void this.runOnce(action);
    };
  }
}

function explain(failure: unknown): string {
  const errors = failure instanceof ApiError ? failure.errors : [];
  if (errors.length === 0 || errors.some(({ path }) => path.length !== 1)) return messageOf(failure);
  return errors.map(({ path, message }) => `The ${path[0]} ${message}.`).join(' ');
}
