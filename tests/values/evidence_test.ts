import { Evidence } from "../../src/values/evidence.ts";
import { equal } from "../support/assert.ts";
import { cellsOf, table } from "../support/tables.ts";

const DOUBTFUL = { text: "1,234", value: 1234, otherValue: 1.234, proves: undefined };

Deno.test("one proof settles the way, and proof of both ways opens it again", () => {
  const evidence = new Evidence(() => {});
  evidence.note(DOUBTFUL);
  equal(evidence.possible, [0, 1]);
  evidence.prove(1);
  evidence.prove(1);
  equal(evidence.possible, [1]);
  evidence.prove(0);
  equal(evidence.possible, [1, 0]);
});

Deno.test("a total that rests on the first of two conflicting proofs gets a notice", () => {
  const summed = (...values) => {
    const notices = [];
    const columns = [{ key: "value", footer: "sum" }];
    const text = table(values, { columns, onNotice: (notice) => notices.push(notice) });
    return [cellsOf(text).at(-1)[0], notices.length];
  };
  equal(summed("1,5", "1,234", "2,5"), ["5,234", 0]);
  equal(summed("1,5", "1,234", "2.5"), ["5,234", 1]);
});
