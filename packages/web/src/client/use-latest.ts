import { type Inputs, useLayoutEffect, useRef } from "preact/hooks";

/**
 * Runs `task` whenever `inputs` change. The task before it is aborted and awaited first, and of the tasks that were
 * asked for meanwhile only the last runs. So dragging a slider never builds up a queue.
 */
export function useLatest(task: (outdated: AbortSignal) => Promise<void>, inputs: Inputs): void {
  const previous = useRef(Promise.resolve());
  // A plain effect would wait for the next frame, in which the worker could have started.
  useLayoutEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    previous.current = previous.current.then(() => (signal.aborted ? undefined : task(signal)));
    return () => controller.abort();
  }, inputs);
}
