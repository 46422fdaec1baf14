import { Screen } from "../../../src/stream/live/screen.ts";
import { equal, excludes, includes, ok } from "../../support/assert.ts";
import { emulator, SIZE } from "../../support/pty.ts";

Deno.test("a redraw writes only the lines that changed, without a line feed", () => {
  const screen = new Screen();
  screen.changeTo(["first", "second", "third"], SIZE);
  const codes = screen.changeTo(["first", "2nd", "third"], SIZE);
  includes(codes, "2nd");
  for (const part of ["first", "third", "\n"]) excludes(codes, part);
  equal(screen.changeTo(["first", "2nd", "third"], SIZE), "");
});

Deno.test("a terminal that was made narrower keeps nothing of the old redraw", async () => {
  const [screen, terminal, narrow] = [new Screen(), emulator(), { columns: 20, rows: 12 }];
  await terminal.write(
    "above\r\n".repeat(12) + screen.changeTo(["x".repeat(50), "y".repeat(40)], SIZE),
  );
  terminal.resize(narrow);
  await terminal.write(screen.changeTo(["new"], narrow));
  ok(/^(above\n){12}new\n$/.test(terminal.text), terminal.text);
});

Deno.test("a redraw that is wider than the screen does not look complete", () => {
  includes(new Screen().changeTo(["│" + "x".repeat(70) + "│"], SIZE), "x…\r");
});

Deno.test("a full redraw mends a table that other output has shifted", async () => {
  const [screen, terminal] = [new Screen(), emulator()];
  await terminal.write(screen.changeTo(["a", "b", "c"], SIZE) + "raw\r\nhalf");
  await terminal.write(screen.changeTo(["a", "B", "c"], SIZE, true));
  equal(terminal.text, "a\na\nB\nc\n");
});
