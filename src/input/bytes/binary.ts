// deno-lint-ignore-file no-control-regex
import { InputError } from "../common/errors.ts";

const AS_CSV = "save it as CSV";

/** How each kind of file starts, as Latin-1 text; what it is; and what to do about it. */
const SIGNATURES: readonly (readonly [RegExp, string, string])[] = [
  [
    /^PK(\x03\x04|\x05\x06)/,
    "a ZIP archive or a workbook (.xlsx, .ods)",
    `unpack it, or ${AS_CSV}`,
  ],
  [/^\xd0\xcf\x11\xe0/, "an Excel workbook (.xls) or another Office file", AS_CSV],
  [/^\x1f\x8b/, "a gzip archive inside another", "pipe it through gunzip"],
  [/^BZh\d1AY&SY/, "a bzip2 archive", "pipe it through bunzip2"],
  [/^\xfd7zXZ/, "an xz archive", "pipe it through unxz"],
  [/^\x28\xb5\x2f\xfd/, "a Zstandard archive", "pipe it through unzstd"],
  [/^7z\xbc\xaf/, "a 7-Zip archive", "unpack it"],
  [/^Rar!\x1a\x07/, "a RAR archive", "unpack it"],
  [/^.{257}ustar( {2})?\x00/s, "a tar archive", "unpack it"],
  [/^PAR1[\x00-\x08\x15]/, "a Parquet file", AS_CSV],
  [/^ARROW1\x00/, "an Arrow file", AS_CSV],
  [/^Obj\x01/, "an Avro file", AS_CSV],
  [/^SQLite format 3\x00/, "an SQLite database", "export a table with sqlite3 -csv -header"],
  [/^%PDF-\d/, "a PDF document", "give the data as CSV or JSON"],
  [/^\x89PNG/, "a PNG image", "give the data as CSV or JSON"],
  [/^\xff\xd8\xff/, "a JPEG image", "give the data as CSV or JSON"],
  [/^GIF8[79]a.{0,8}[\x00-\x08]/s, "a GIF image", "give the data as CSV or JSON"],
  [
    /^(\xff\xfe\x00\x00|\x00\x00\xfe\xff)/,
    "UTF-32 text",
    "convert it with iconv -f utf-32 -t utf-8",
  ],
];

/** Refuses, by name, a kind of file that is known from its first bytes. */
export function refuseKnownBinary(start: Uint8Array): void {
  const text = String.fromCharCode(...start.subarray(0, 512));
  for (const [signature, kind, remedy] of SIGNATURES) {
    if (signature.test(text)) throw new InputError(`is ${kind}, which cannot be read; ${remedy}`);
  }
}

/** Refuses bytes with more controls than text has. A few, or NUL as padding, are let through. */
export function refuseOtherBinary(start: Uint8Array): void {
  let nuls = 0;
  let others = 0;
  for (const byte of start) {
    if (byte === 0) nuls++;
    else if (byte < 7 || (byte > 13 && byte < 27)) others++;
  }
  const isMostlyNul = nuls > 3 && nuls > start.length * 0.6;
  if (isMostlyNul || (others > 3 && others > start.length * 0.04) || (nuls > 3 && others > 3)) {
    throw new InputError("is a binary file, not CSV or JSON; if it is text, name its --encoding");
  }
}
