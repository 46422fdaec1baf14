// deno-lint-ignore-file no-control-regex
import { colorEscape, isLink, isLinkEnd, settingsOf } from "./escapes.ts";

const FOREGROUND = 38;
const BACKGROUND = 48;
const UNDERLINE_COLOR = 58;
/** The category of settings that terminals read differently, which only a reset is sure to end. */
const UNKNOWN = -1;

/**
 * Settings that some terminal misreads, or skips along with the rest of their code: one with
 * colons, an underline's colour, a colour without its values, and a number above 255.
 */
const UNPORTABLE_SETTING =
  /:|^0*58|^0*[34]8(?!;5;\d+$|;2(;\d+){3}$)|\d{4}|25[6-9]|2[6-9]\d|[3-9]\d\d/;

/** The settings that each "off" code ends. */
const ENDS: Readonly<Record<number, readonly number[]>> = {
  22: [1, 2],
  23: [3, 20],
  24: [4, 21],
  25: [5, 6],
  27: [7],
  28: [8],
  29: [9],
  39: [FOREGROUND],
  49: [BACKGROUND],
  55: [53],
  59: [UNDERLINE_COLOR],
};

/** Follows the escapes in a text to know which colours and link are open at each point. */
export class OpenCodes {
  /** The escape that opened the current link, or nothing. */
  link = "";
  readonly #settings = new Map<number, string>();
  #isInDoubt = false;

  /** Whether a colour or an effect may still be on in some terminal, so that a reset is needed. */
  get needsReset(): boolean {
    return this.#isInDoubt || this.#settings.size > 0;
  }

  get settings(): Iterable<string> {
    return this.#settings.values();
  }

  /** The codes that bring a reset terminal to the current colours. */
  get colors(): string {
    let codes = "";
    for (const setting of this.#settings.values()) codes += colorEscape(setting);
    return codes;
  }

  /** Takes in one escape, and says whether it switched a colour or an effect off. */
  follow(escape: string): boolean {
    if (isLink(escape)) {
      this.link = isLinkEnd(escape) ? "" : escape;
      return false;
    }
    let switchedOff = false;
    if (/^\x1b\[0?m$/.test(escape)) this.#isInDoubt = false;
    for (const setting of settingsOf(escape)) {
      const code = setting === "4:0" ? 24 : Number(setting);
      if (code === 0) this.#settings.clear();
      else if (code in ENDS) ENDS[code].forEach((ended) => this.#settings.delete(ended));
      else this.#settings.set(categoryOf(setting), setting);
      this.#isInDoubt ||= UNPORTABLE_SETTING.test(setting);
      switchedOff ||= code === 0 || code in ENDS;
    }
    return switchedOff;
  }
}

/**
 * Settings of one category, such as two text colours, replace each other. This gives the category.
 */
function categoryOf(setting: string): number {
  const code = parseInt(setting);
  if ((code >= 30 && code <= 37) || (code >= 90 && code <= 97)) return FOREGROUND;
  if ((code >= 40 && code <= 47) || (code >= 100 && code <= 107)) return BACKGROUND;
  if (code === FOREGROUND || code === BACKGROUND || code === UNDERLINE_COLOR) {
    return /^\d+(:|;5;\d+$|;2(;\d+){3}$)/.test(setting) ? code : UNKNOWN;
  }
  return code < 100 ? code : UNKNOWN;
}
