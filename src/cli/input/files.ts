import { messageOf, quote } from "../../text/messages.ts";
import { InputError } from "../errors.ts";

export const STANDARD_INPUT = "-";
const CHUNK_BYTES = 65_536;

export interface Source {
  readonly path: string;
  /** Whether it is a regular file, which can be read twice and never falls silent. */
  readonly isFile: boolean;
}

/** Throws if the input cannot be read. */
export function isRegularFile(path: string): boolean {
  if (path === STANDARD_INPUT) return false;
  // A pipe from process substitution may be opened, yet not be looked at.
  if (/^\/dev\/fd\/\d+$/.test(path)) return false;
  let info: Deno.FileInfo;
  try {
    info = Deno.statSync(path);
  } catch (error) {
    throw explained(error, path);
  }
  if (info.isDirectory) throw new InputError("is a folder; name the files in it");
  return info.isFile;
}

export async function* bytesOf(
  { path, isFile }: Source,
  onRead: (byteCount: number) => void,
): AsyncGenerator<Uint8Array> {
  let file: Deno.FsFile | undefined;
  try {
    if (path !== STANDARD_INPUT) file = await Deno.open(path);
    for (;;) {
      const buffer = new Uint8Array(CHUNK_BYTES);
      // A regular file never keeps its reader waiting, so a trip through the event loop is wasted.
      const count = file && isFile
        ? file.readSync(buffer)
        : await (file ?? Deno.stdin).read(buffer);
      if (count === null) return;
      onRead(count);
      yield buffer.subarray(0, count);
    }
  } catch (error) {
    throw explained(error, path);
  } finally {
    file?.close();
  }
}

function explained(error: unknown, path: string): InputError {
  if (error instanceof Deno.errors.NotCapable) {
    return new InputError(
      `Deno needs permission to read it: use "deno run -R", or give it on standard input`,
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
