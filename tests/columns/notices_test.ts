import { renderTable } from "../../mod.ts";
import { equal, excludes, match, ok } from "../support/assert.ts";
import { noticed } from "../support/columns.ts";
import { drawnAsInput, inputColumn } from "../support/figures.ts";
import { asynchronously } from "../support/sources.ts";
import { joined } from "../support/tables.ts";

Deno.test("onNotice hears the command's notices, with options in place of flags", async () => {
  match(noticed([5, "oops"], { footer: "sum" }).notices, /^Column "a": .*leaves out 1.*"oops"$/);
  match(noticed([5], { footer: "avg" }).notices, /"avg" is shown as text.*footer: "mean"$/);
  excludes(noticed(["1,234", "20"], { footer: "sum" }).notices, "--");
  const notices = [];
  const options = {
    groupBy: { key: "b", adjacent: true },
    lookahead: { rows: 1 },
    onNotice: (text) => notices.push(text),
  };
  await joined(renderTable(asynchronously([{ a: 1 }, { b: 2 }]), options));
  match(notices.join(), /^So far: Cannot group by "b"/);
});

Deno.test("a bar, a format, a unit and a base that do not fit are said", () => {
  const noticesOf = (values, a) => inputColumn(values, { columns: { a } }).notices.join();
  match(noticesOf(["1", "3", "12 (3h ago)"], { bar: true }), /not read like/);
  match(noticesOf(["1.5G", "2M"], { format: "bytes" }), /format does not apply/);
  match(noticesOf(["100m", "1"], { kind: "quantity", footer: "sum" }), /"1" is in seconds/);
  match(noticesOf(["1 GB", "5 MB"], { sizeBase: 1024, footer: "sum" }), /only for letters alone/);
  equal(noticesOf(["1", "n/a", "none so far"], { format: "bytes" }), "");
  ok(!noticesOf(["1"], { footer: "median" }).includes("mean"));
});

Deno.test("one cause gives one notice, which names its columns", () => {
  const rows = [{ a: "1.5G", b: "1.5G", c: "3G" }, { a: "900M", b: "1M", c: "1K" }];
  const sum = { footer: "sum" };
  const { notices } = drawnAsInput(rows, { columns: { a: sum, b: sum, c: sum } });
  equal(notices.length, 1);
  match(notices[0], /^Columns "a", "b" and "c": assumed that each letter/);
});
