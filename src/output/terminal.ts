import type { LayoutSettings } from "../layout/needs.ts";
import { paddingThatFits } from "../layout/plan.ts";
import { nextLayout } from "../layout/sections.ts";
import { escapeFilter, type Output, type OutputSettings, uniformText } from "./output.ts";
import { asBorderless } from "./terminal/borderless.ts";
import { frameSettingsOf } from "./terminal/frame.ts";
import { GridSection } from "./terminal/grid_section.ts";
import { proseLines } from "./terminal/prose.ts";
import { RecordsSection } from "./terminal/records_section.ts";
import { StackedSection } from "./terminal/stacked_section.ts";

const DEFAULT_MAX_COLUMN_WIDTH = 99;
const SECTIONS = { grid: GridSection, records: RecordsSection, stacked: StackedSection };

/** The terminal output: lines with borders and colour codes, in which text wraps to fit. */
export function terminalOutput(settings: OutputSettings): Output {
  const { color, margins, maxColumnWidth = DEFAULT_MAX_COLUMN_WIDTH } = settings;
  const framed = frameSettingsOf(settings, settings.style, color, {
    lineRoom: Math.max(1, settings.width - margins.left),
    limitOf: (column) => column?.width ?? column?.maxWidth ?? maxColumnWidth,
    leastOf: (column) => column?.width ?? column?.minWidth,
  });
  return {
    color,
    margins,
    text: uniformText(escapeFilter(settings.ansi, color, color !== false), color !== false),
    hasRules: !settings.style.borderless,
    room: framed,
    with: (changes) => terminalOutput({ ...settings, ...changes }),
    layOut: (table, current) => nextLayout(current, table, framed),
    section(layout, table) {
      const section = new SECTIONS[layout.kind](layout, table, framed);
      return settings.style.borderless ? asBorderless(section) : section;
    },
    fittedTo(table, isCramped) {
      if (!settings.padding || framed.lineRoom === Infinity) return this;
      const roomWith = (padding: number): LayoutSettings =>
        terminalOutput({ ...settings, padding }).room;
      const widest = paddingThatFits(table, settings.padding, roomWith);
      let padding = widest;
      while (padding >= 0 && isCramped(roomWith(padding))) padding--;
      if (padding < 0) padding = widest;
      return padding === settings.padding ? this : this.with({ padding });
    },
    prose: (text, _, place) =>
      proseLines(text, {
        indent: framed.indent,
        limit: framed.lineRoom,
        codes: framed.style.header.nonKey,
        place,
      }),
  };
}
