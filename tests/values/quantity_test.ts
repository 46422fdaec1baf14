import { equal, includes, throws } from "../support/assert.ts";
import { assertAscending, assertOrder, footer, noticed, sorted } from "../support/columns.ts";
import { fc, forAll, oneOf } from "../support/properties.ts";

Deno.test("bits convert to bytes where both stand in a column", () => {
  equal(footer("sum", ["100 Mb/s", "20 MB/s"]), "32.5 MB/s");
  equal(footer("sum", ["1 GB", "500 mb"]), "1.5 GB");
  assertAscending(["100 Mbps", "20 MB/s", "1 Gbit/s"]);
});

Deno.test("clock durations sort by their length, and add up in their own form", () => {
  assertAscending(["-0:05", "0:45", "1:02.5", "59:10", "1:02:03", "2h", "1-00:00:00"]);
  const sums = {
    "2:15:30": ["0:45:00", "1:30:30"],
    "70:15": ["40:30", "29:45"],
    "01:01:02.50": ["00:59:00", "2:02.50"],
    "2-01:00:00": ["1-23:00:00", "02:00:00"],
  };
  for (const [sum, values] of Object.entries(sums)) equal(footer("sum", values), sum);
});

Deno.test("sizeBase says what a letter alone means", () => {
  const sizes = ["1.0G", "512M", "512M"];
  includes(noticed(sizes, { footer: "sum" }).notices, "set sizeBase: 1024");
  equal(noticed(sizes, { footer: "sum", sizeBase: 1024 }), {
    cells: [...sizes, "2.0G"],
    notices: "",
  });
  equal(footer("sum", ["1G", "1010M"], { sizeBase: 1000 }), "2.01G");
  equal(footer("sum", ["$1M", "$500K"], { sizeBase: 1024 }), "$1.5M");
  throws(() => footer("sum", [], { sizeBase: 10 }), /sizeBase.*1000, 1024/);
});

Deno.test("a total's unit agrees with its amount", () => {
  equal(footer("sum", ["1 day", "5 days"]), "6 days");
  equal(footer("mean", ["0 days", "2 days"]), "1 day");
  equal(footer("sum", ["1 item", "2 items"]), "3 items");
});

Deno.test("sizes sort by their bytes", () => {
  assertOrder(["0", "512", "900 B", "12 kB", "12 KiB", "80mb", "128Mi", "1.5 GB", "3G"]);
  assertOrder(["900 kB/s", "1.5 MB/s"]);
  assertOrder(["4.0K", "1023M", "1.0G"]);
  assertOrder(["$900K", "$12M", "$1.2B", "$3T"]);
  assertOrder(["0,9 GB", "1,250 GB", "2 GB"]);
});

Deno.test("times sort by their length", () => {
  assertOrder([
    "-1h 2m",
    "0",
    "900ns",
    "5µs",
    "250ms",
    "1.25 s",
    "1m3s",
    "90 min",
    "2h 5m",
    "3d",
    "2y45d",
  ]);
  assertOrder(["5 minutes ago", "2 hours ago", "3 days ago"]);
  assertOrder([{ minutes: 5 }, { hours: 2 }, { days: 1, seconds: 1 }].map(Temporal.Duration.from));
});

Deno.test("any one unit sorts by its number, and unlike units as text", () => {
  assertOrder(["-10 kg", "-3 kg", "0", "1.25 kg", "1.5kg"]);
  assertOrder(["-5°C", "1,200°C"]);
  equal(sorted(["100 m", "2 km"]), ["2 km", "100 m"]);
  equal(sorted(["1.5 GB", "unknown", "12 kB"]), ["1.5 GB", "12 kB", "unknown"]);
});

Deno.test("a sum of quantities is exact and carries a unit", () => {
  const sums = {
    "2.0 GB": ["1.5 GB", "500 MB"],
    "1.500000012 GB": ["1.5 GB", "12 B"],
    "1.125Gi": ["1Gi", "128Mi"],
    "1073741825 B": ["1 GiB", "1 B"],
    "0.3 kg": ["0.1 kg", "0.2 kg"],
    "4.00 kg": ["2.50 kg", "1.50 kg", "0"],
    "1.201,5 kg": ["1.200,5 kg", "1 kg"],
    "1.75s": ["1.5s", "250ms"],
    "135m": ["90m", "45m"],
    "1h 20m 0.5s": ["1h", "20m", "500ms"],
    "2h 5m": [{ hours: 2 }, { minutes: 5 }].map(Temporal.Duration.from),
  };
  for (const [sum, values] of Object.entries(sums)) equal(footer("sum", values), sum);
  equal(footer("mean", ["1 kB", "2 kB", "2 kB"]), "1.6667 kB");
  equal(footer("mean", ["1h", "1m"]), "30m 30s");
  return forAll([fc.array(fc.tuple(fc.nat(1e6), oneOf([0, 1, 2])), { minLength: 1 })], (sizes) => {
    const units = ["B", "kB", "MB"];
    const [amount, unit] = footer("sum", sizes.map(([n, power]) => `${n} ${units[power]}`)).split(
      " ",
    );
    const bytes = sizes.reduce((sum, [n, power]) => sum + n * 1000 ** power, 0);
    equal(Number(`${amount}e${3 * units.indexOf(unit)}`), bytes);
  });
});
