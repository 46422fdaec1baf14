// Rows and options that the tests of several files draw.
export const CALLS = [
  { sea: "North", port: "Bergen", t: 0.1 },
  { sea: "Irish", port: "Cork", t: 5 },
  { sea: "North", port: "Oslo", t: 1 },
  { sea: "North", port: "Bergen", t: 0.2 },
];
export const SUMMED = { columns: { t: { footer: "sum" } } };

export const FLEET = [
  { port: "Bergen", vessel: "Petrel", tonnes: 5120, teu: 300 },
  { port: "Bergen", vessel: "Skua", tonnes: 880, teu: 40 },
  { port: "Cork", vessel: "Tern", tonnes: 12, teu: 0 },
];
export const TONNES_SUM = { key: "tonnes", footer: "sum" };

export const INVOICE = [{ item: "Rope", qty: 2, amount: 30 }, { item: "Tar", qty: 1, amount: 10 }];

export const LINK = "\x1b]8;;https://example.com\x07";
