// The fields at the end of a line of text: `Low tide depth=2 port="Le Havre"`.

const WORD = /([\p{L}_@][\p{L}\w.@/-]*=(?:"[^"\\]*(?:\\.[^"\\]*)*"(?!\S)|(?!=)\S*))\s*|\S+\s*/uy;
const PAIR_IN_SENTENCE = /(?<![^\s([{,;])([\p{L}_@][\p{L}\w.@/-]*)=(?:"([^"]*)"|(?!=)(\S*))/gu;

export interface PairsAtEnd {
  readonly start: number;
  /** Whether the pairs were written as fields. If not, they are a part of the message's sentence. */
  readonly areFields: boolean;
}

/** Finds the pairs with which a message ends. */
export function pairsAtEnd(message: string): PairsAtEnd | undefined {
  if (!message.includes("=")) return undefined;
  let start: number | undefined;
  for (let at = 0; at < message.length; at = WORD.lastIndex) {
    WORD.lastIndex = at;
    const match = WORD.exec(message);
    if (!match) return undefined;
    start = match[1] && !isInSentence(match[1]) ? start ?? at : undefined;
  }
  if (start === undefined) return undefined;
  return { start, areFields: !/[:,;([{]$/.test(message.slice(0, start).trimEnd()) };
}

/** Finds the pairs that stand anywhere in a sentence, as in `took=9ms, so (tries=3) we wait`. */
export function pairsInSentence(message: string): [key: string, value: string][] {
  if (!message.includes("=")) return [];
  return Array.from(message.matchAll(PAIR_IN_SENTENCE), ([, key, quoted, bare]) => [
    key,
    quoted ?? (/[([{]/.test(bare) ? bare.replace(/[,;]$/, "") : bare.replace(/[,;)\]}]+\.?$/, "")),
  ]);
}

/** Whether a comma follows a pair, or it closes a bracket that was opened before it: `f(a, b=1)`. */
function isInSentence(pair: string): boolean {
  return /[,;]$/.test(pair) || (/[)\]}]\.?$/.test(pair) && !/[([{]/.test(pair));
}
