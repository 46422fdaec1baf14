import { runtime } from "../../stream/environment.ts";
import { messageOf, quote } from "../../text/messages.ts";
import { shellWord } from "../../text/shell_word.ts";
import { InputError } from "../common/errors.ts";
import { STANDARD_INPUT } from "../common/input_name.ts";

const CHUNK_BYTES = 65_536;

/** An input that was named on the command line. */
export interface InputFile {
  readonly path: string;
  /** Whether it is a regular file, which can be read twice and never falls silent. */
  readonly isFile: boolean;
  /**
   * Gives the bytes in chunks. A regular file reuses one buffer, so each chunk is valid only until
   * the next is read.
   */
  bytes(): AsyncGenerator<Uint8Array>;
}

/** How a regular file will be read. */
export interface Passes {
  /** Whether it may be read again, and so must be seen to be the same then. */
  readonly mayRepeat: boolean;
  /**
   * Whether it is kept open between two passes, so that the second works even if the file is
   * renamed or removed, as a log is when it is rotated.
   */
  readonly staysOpen: boolean;
}

/** Gives the input at a path, or throws if it cannot be read. */
export function inputAt(path: string, passes: Passes): InputFile {
  const size = regularFileSize(path);
  return size > 0
    ? new RegularFile(path, size, passes)
    : { path, isFile: false, bytes: () => streamOf(path) };
}

/** The part of `node:fs` that is used. Before Deno 2.6, its own types are not at hand. */
interface NodeFiles {
  fstatSync(fd: number): { isFile(): boolean; readonly ino: number; readonly dev: number };
}

/** Whether standard input and output are one file, as after `< a.csv >> a.csv`. */
export function isStdinTheOutput(): boolean {
  if (Deno.stdout.isTerminal()) return false;
  try {
    // Deno's own functions can look at a file only by its name.
    const fs = runtime.process?.getBuiltinModule?.("node:fs") as unknown as NodeFiles;
    const [input, output] = [fs.fstatSync(0), fs.fstatSync(1)];
    return input.isFile() && input.ino > 0 && input.ino === output.ino && input.dev === output.dev;
  } catch {
    return false;
  }
}

/**
 * Gives the size of a regular file, and 0 for anything else, which is then read once as a stream.
 * The kernel's files under `/proc` and `/sys` get 0 too, because they differ on each reading.
 */
function regularFileSize(path: string): number {
  // Deno may open the pipe of a process substitution, `<(command)`, yet refuse to `stat` it.
  if (path === STANDARD_INPUT || /^\/dev\/fd\/\d+$/.test(path)) return 0;
  let info: Deno.FileInfo;
  try {
    info = Deno.statSync(path);
  } catch (error) {
    throw asInputError(error, path);
  }
  if (info.isDirectory) throw new InputError("is a folder; name the files in it");
  return info.isFile && !/^\/(proc|sys)\//.test(path) ? info.size : 0;
}

/**
 * A file that gives the same bytes on every pass, and throws if they have changed. Bytes that are
 * appended after the command has started are not read.
 */
class RegularFile implements InputFile {
  readonly isFile = true;
  readonly #size: number;
  readonly #passes: Passes;
  readonly #checksums: number[] = [];
  #file: Deno.FsFile | undefined;

  constructor(readonly path: string, size: number, passes: Passes) {
    this.#size = size;
    this.#passes = passes;
  }

  async *bytes(): AsyncGenerator<Uint8Array> {
    try {
      const file = this.#file ??= Deno.openSync(this.path);
      file.seekSync(0, Deno.SeekMode.Start);
      const buffer = new Uint8Array(CHUNK_BYTES);
      for (let index = 0; index * CHUNK_BYTES < this.#size; index++) {
        const chunk = buffer.subarray(0, this.#size - index * CHUNK_BYTES);
        // The read is synchronous: a regular file never blocks, so awaiting would only cost time.
        for (let filled = 0; filled < chunk.length;) {
          filled += file.readSync(chunk.subarray(filled)) ?? throwChanged("was cut short");
        }
        if (this.#passes.mayRepeat) this.#check(chunk, index);
        yield chunk;
      }
    } catch (error) {
      throw error instanceof InputError ? error : asInputError(error, this.path);
    } finally {
      if (!this.#passes.staysOpen) {
        this.#file?.close();
        this.#file = undefined;
      }
    }
  }

  #check({ buffer, length }: Uint8Array, index: number): void {
    const checksum = checksumOf(new Int32Array(buffer, 0, Math.ceil(length / 4)));
    if ((this.#checksums[index] ??= checksum) !== checksum) throwChanged("changed");
  }
}

function throwChanged(how: string): never {
  throw new InputError(`${how} while it was being read; try again, or read a copy`);
}

/** Each half has a sum of its own, so that the processor can work on both at once. */
function checksumOf(words: Int32Array): number {
  let front = 0;
  let back = 0;
  for (let index = 0, end = words.length - 1; index <= end; index++, end--) {
    front = Math.imul((front << 13 | front >>> 19) ^ words[index], 0x9e3779b1);
    back = Math.imul((back << 13 | back >>> 19) ^ words[end], 0x9e3779b1);
  }
  return front ^ (back << 7 | back >>> 25);
}

async function* streamOf(path: string): AsyncGenerator<Uint8Array> {
  let file: Deno.FsFile | undefined;
  try {
    if (path !== STANDARD_INPUT) file = await Deno.open(path);
    for (;;) {
      const buffer = new Uint8Array(CHUNK_BYTES);
      const count = await (file ?? Deno.stdin).read(buffer);
      if (count === null) return;
      yield buffer.subarray(0, count);
    }
  } catch (error) {
    throw asInputError(error, path);
  } finally {
    file?.close();
  }
}

function asInputError(error: unknown, path: string): InputError {
  if (error instanceof Deno.errors.NotCapable) {
    return new InputError(
      error.message.includes("--allow-all")
        ? `Deno opens it only with every permission: give it on standard input, as in cat ${
          shellWord(path)
        } | ansi-table`
        : `Deno needs permission to read it: use "deno run -R", or give it on standard input`,
    );
  }
  if (error instanceof Deno.errors.NotFound) {
    const hint = /^\w+:\/\//.test(path) ? `; to read ${quote(path)}, pipe it in with curl` : "";
    return new InputError(`no such file${hint}`);
  }
  if (error instanceof Deno.errors.PermissionDenied) {
    return new InputError("permission denied; check the file's owner and mode");
  }
  return new InputError(`cannot be read: ${messageOf(error)}`);
}
