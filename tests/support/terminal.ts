import unicode from "@xterm/addon-unicode11";
import headless from "@xterm/headless";

/** Writes to a real terminal emulator, and gives its screen as rows of cells. */
export async function screenOf(text, { cols = 100, rows = 30 } = {}) {
  const terminal = new headless.Terminal({ cols, rows, convertEol: true, allowProposedApi: true });
  terminal.loadAddon(new unicode.Unicode11Addon());
  terminal.unicode.activeVersion = "11";
  await new Promise((resolve) => terminal.write(text, resolve));
  const { active } = terminal.buffer;
  const screen = Array.from(
    { length: active.length },
    (_, y) =>
      Array.from({ length: cols }, (_, x) => {
        const cell = active.getLine(y).getCell(x);
        return {
          text: cell.getChars(),
          color: cell.getFgColor(),
          background: cell.getBgColor(),
          isBold: Boolean(cell.isBold()),
          isFaint: Boolean(cell.isDim()),
          isUnderlined: Boolean(cell.isUnderline()),
          isReversed: Boolean(cell.isInverse()),
          isPlain: cell.isAttributeDefault() && !cell.isUnderline(),
        };
      }),
  );
  terminal.dispose();
  return screen;
}

export function columnsOf(row, characters) {
  return row.flatMap(({ text }, x) => text && characters.includes(text) ? [x] : []);
}
