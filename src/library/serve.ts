import { InputError } from '../input-error.js';
import { tuneEngineFor } from '../platform/engine.js';
import { execute } from './calls.js';
import type { Message, Request } from './child-process.js';

// If the caller's process has ended, nobody waits for the rest.
const send = (message: Message): void => void process.send!(message, (error) => error && process.exit());

/** Runs the calls that the parent process sends, one at a time. */
export function serveCalls(): void {
  process.on('message', ({ call, bytes, folder, hasProgress }: Request) => {
    process.chdir(folder);
    tuneEngineFor(bytes);
    const onProgress = hasProgress ? (progress: unknown): void => send({ progress }) : undefined;
    execute({ ...call, options: { ...call.options, onProgress } }).then(
      (value) => send({ value }),
      (error: Error) =>
        send(
          error instanceof InputError
            ? { refusal: { reason: error.reason, advice: error.advice, place: error.place } }
            : { crash: error },
        ),
    );
  });
}
