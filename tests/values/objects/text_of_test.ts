import { textOfNumber } from "../../../src/values/objects/text_of.ts";
import { equal, includes, ok, throws } from "../../support/assert.ts";
import { fc, forAll } from "../../support/properties.ts";
import { cellsOf, shown, table } from "../../support/tables.ts";

Deno.test("a number's text is that of String", () => {
  const number = fc.oneof(
    fc.double(),
    fc.integer().map((n) => n / 100),
    fc.nat(999).map((n) => n * 0.01),
  );
  return forAll([number], (value) => equal(textOfNumber(value), String(value)), 3000);
});

Deno.test("a nested value prints as compact JSON", () => {
  const cycle = { id: 1 };
  cycle.self = cycle;
  const shared = [1];
  const selfKeyed = new Map();
  selfKeyed.set(selfKeyed, 1);
  const texts = new Map([
    [{ b: { c: 1 }, d: [2] }, '{"b":{"c":1},"d":[2]}'],
    [cycle, '{"id":1,"self":"[Circular]"}'],
    [[shared, shared], "[[1],[1]]"],
    [[10n ** 20n, NaN, undefined], "[100000000000000000000,NaN,null]"],
    [new Map([["k", new Set([1])]]), '{"k":[1]}'],
    [selfKeyed, '{"{\\"[Circular]\\":1}":1}'],
    [new RangeError("far"), '{"name":"RangeError","message":"far"}'],
    [new Uint8Array([1, 2]), "[1,2]"],
    [new Date(0), "1970-01-01T00:00:00.000Z"],
    [{ at: new Date(NaN) }, '{"at":"Invalid Date"}'],
    [new URL("https://example.com"), "https://example.com/"],
    [Object.create(null), "{}"],
    [Symbol("s"), "Symbol(s)"],
    [Math.max, "[Function max]"],
  ]);
  equal(shown([...texts.keys()]), [...texts.values()]);
});

Deno.test("a value may nest to any depth", () => {
  let value = [];
  for (let depth = 1; depth < 50_000; depth++) value = [value];
  equal(shown([value]).join(""), "[".repeat(50_000) + "]".repeat(50_000));
});

Deno.test("no value that holds something prints as empty braces", () => {
  class Point {
    #x = 1;
    get x() {
      return this.#x;
    }
    get broken() {
      throw new Error("no");
    }
  }
  class Money {
    toString() {
      return "$5";
    }
  }
  class Bag {
    *[Symbol.iterator]() {
      yield* [1, 2];
    }
  }
  class Chain {
    get next() {
      return new Chain();
    }
  }
  const iterator = [1].values();
  const texts = new Map([
    [new Money(), "$5"],
    [{ price: new Money() }, '{"price":"$5"}'],
    [new Point(), '{"x":1,"broken":"[Unreadable]"}'],
    [new Bag(), "[1,2]"],
    [new Headers({ age: "7" }), '{"age":"7"}'],
    [new URLSearchParams("q=1&q=2"), "q=1&q=2"],
    [[new Number(5), new String("ab"), new Boolean(false), Object(1n)], '[5,"ab",false,"1"]'],
    [new Uint8Array([7]).buffer, "[7]"],
    [{ [Symbol("s")]: 1 }, '{"Symbol(s)":1}'],
    [Promise.resolve(), "[Promise]"],
    [iterator, "[Array Iterator]"],
    [new Chain(), '{"next":{"next":{"next":{"next":"[Chain]"}}}}'],
    [new (class Empty {})(), "{}"],
  ]);
  equal(shown([...texts.keys()]), [...texts.values()]);
  equal([...iterator], [1]);
  equal(cellsOf(table([new Money(), new Bag()])).flat(), ["value", "$5", "[1,2]"]);
});

Deno.test("what is reached again prints in full until the cell is large, and then as a marker", () => {
  const shared = { a: 1 };
  equal(shown([Array(1000).fill(shared)]).join(""), JSON.stringify(Array(1000).fill(shared)));
  const doubling = [(x) => [x, x], (x) => ({ a: x, b: x }), (x) => new Map([[1, x], [2, x]])];
  for (const double of doubling) {
    let value = ["leaf"];
    for (let level = 0; level < 200; level++) value = double(value);
    const text = shown([value]).join("");
    includes(text, '"[Repeated]"');
    ok(text.length < 50_000);
  }
});

Deno.test("a value without end is an error that names its place", () => {
  const endless = () => ({ toJSON: () => ({ next: endless() }) });
  throws(() => shown([endless()]), /row 1, column "a".*deeper than the limit/);
  throws(() => shown([Array(100).fill("x".repeat(1e6))]), /row 1, column "a".*limit of 64 Mi/);
});
