export const delay = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

export async function* asynchronously(rows) {
  yield* rows;
}

/** An endless source that records how far it was read and whether it was let go. */
export function counter() {
  const state = { read: 0, isClosed: false };
  function* rows() {
    try {
      for (;;) yield { n: ++state.read };
    } finally {
      state.isClosed = true;
    }
  }
  return { state, rows: rows() };
}

/** A stream that the test feeds, and that is otherwise silent. */
export function tap() {
  const tap = { reasons: [] };
  tap.rows = new ReadableStream({
    start: (controller) => void (tap.controller = controller),
    cancel: (reason) => void tap.reasons.push(reason),
  });
  return tap;
}

export function* failingAfter(rows, error) {
  yield* rows;
  throw error;
}
