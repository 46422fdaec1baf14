// An order or a figure is right, or it is doubted aloud.
import { equal, match } from "../support/assert.ts";
import { footedInput, sortedInput } from "../support/figures.ts";

const DOUBTS = [
  [["0", "3", "12 (3h ago)"], /"12 \(3h ago\)" are not read like/],
  [["Up 2 days", "Up 5 minutes"], /ordered as text/],
  [["Rs. 25", "Rs. 950", "Rs. 1,200"], /ordered as text/],
  [["2024 Jan", "2024 Feb"], /ordered as text/],
  [["Dec 31 23:00:00", "Jan 1 01:00:00"], /may span two/],
  [["Nov 24 18:34", "Mar 3 2023"], /without a year/],
  [["2024-01-31", "1:30 PM"], /without a date/],
  [["24-01-15", "23-12-31"], /--date-order ymd/],
  [["2024-01-31 10:00 CST", "2024-01-31 09:00 UTC"], /China/],
  [["50%", "0.25"], /not fractions/],
  [["1y 6m", "2y 6m"], /not months/],
];

Deno.test("a sort and a maximum each give one notice for what they guessed or passed over", () => {
  for (const [values, notice] of DOUBTS) {
    for (const { notices } of [sortedInput(values), footedInput(values, "max")]) {
      equal(notices.length, 1, `${values}: ${notices}`);
      match(notices[0], notice);
    }
  }
});

Deno.test("names, codes, addresses, hashes and what is in order anyway get no notice", () => {
  const columns = [
    ["12A", "3B", "14C"],
    ["00:15:5d:01:02:03", "00:15:17:11:22:33"],
    ["10.0.0.1:80", "10.0.0.2:8080"],
    ["a3f9c21", "1234567", "5d41402", "e4bc602"],
    ["12 Main St", "10 May Street", "221B Baker St"],
    ["1941", "Apollo 13", "Jaws", "Rocky 2", "Alien"],
    ["2024-01", "2023-12"],
    ["Up 5 minutes", "Up 12 minutes"],
    ["15/01/24", "28/02/24", "13/03/24"],
    ["2024-01-31 10:00 CST", "2024-01-31 09:00 CST"],
  ];
  for (const values of columns) equal(sortedInput(values).notices, [], String(values));
});
