// deno-lint-ignore-file no-control-regex
import { InputError } from "../common/errors.ts";
import { ENCODING, phrase } from "../common/wording.ts";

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

/** Text may have this many NULs, and this many other control bytes, however short it is. */
const MAX_STRAY_BYTES = 3;
/** Text may be padded with NULs, up to this share of its bytes. */
const MAX_NUL_SHARE = 0.6;
/** Text may have control bytes other than NUL up to this share of its bytes. */
const MAX_CONTROL_SHARE = 0.04;

/** Throws an error that names the kind of file, if its first bytes are those of a known kind. */
export function refuseKnownBinary(start: Uint8Array): void {
  const text = String.fromCharCode(...start.subarray(0, 512));
  // Each signature takes time to compile, and all but these two have a byte that plain text lacks.
  if (!/[^\t\n\r -~]|^BZh|^%PDF/.test(text)) return;
  for (const [signature, kind, remedy] of SIGNATURES) {
    if (signature.test(text)) throw new InputError(`is ${kind}, which cannot be read; ${remedy}`);
  }
}

/** Throws if the bytes have too many control characters to be text. */
export function refuseOtherBinary(start: Uint8Array): void {
  let nuls = 0;
  let others = 0;
  for (const byte of start) {
    if (byte === 0) nuls++;
    else if (byte < 7 || (byte > 13 && byte < 27)) others++;
  }
  const isMostlyNul = nuls > MAX_STRAY_BYTES && nuls > start.length * MAX_NUL_SHARE;
  if (
    isMostlyNul || (others > MAX_STRAY_BYTES && others > start.length * MAX_CONTROL_SHARE) ||
    (nuls > MAX_STRAY_BYTES && others > MAX_STRAY_BYTES)
  ) {
    throw new InputError(
      phrase("is a binary file, not CSV or JSON; if it is text, name its ", ENCODING),
    );
  }
}
