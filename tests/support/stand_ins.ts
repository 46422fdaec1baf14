// Stand-ins for what a process has, so that a program can run inside the test's own.
import { Buffer } from "node:buffer";

/** Sets properties, and gives a function that puts the old ones back. */
export function replace(target, properties) {
  const olds = Object.keys(properties).map((name) => {
    const old = Object.getOwnPropertyDescriptor(target, name);
    target[name] = properties[name];
    return [name, old];
  });
  return () => {
    for (const [name, old] of olds) {
      if (old) Object.defineProperty(target, name, old);
      else delete target[name];
    }
  };
}

/** Gives the methods of an output that is no terminal, and the text that they were given. */
export function recorder() {
  const chunks = [];
  const writeSync = (bytes) => (chunks.push(bytes.slice()), bytes.length);
  const write = (bytes) => Promise.resolve(writeSync(bytes));
  return {
    methods: { isTerminal: () => false, write, writeSync },
    text: () => Buffer.concat(chunks).toString(),
  };
}
