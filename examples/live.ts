// Jobs that run side by side:  deno run examples/live.ts
import { LiveTable } from "../mod.ts";

interface Job {
  job: string;
  state: "waiting" | "running" | "done";
  percent: number;
}

/** The tick at which each job starts, and how many it takes. */
const PLAN = [["lint", 0, 4], ["test", 1, 10], ["build", 3, 8], ["deploy", 11, 5]] as const;
const COLORS = { waiting: "faint", running: "yellow", done: "green" } as const;

const wait = (ticks: number) => new Promise((resolve) => setTimeout(resolve, 250 * ticks));

await using table = new LiveTable<Job>({
  key: "job",
  columns: { percent: { bar: { max: 100, width: 20 } } },
  paint: ({ state }) => COLORS[state],
});

await Promise.all(PLAN.map(async ([job, start, length]) => {
  table.set({ job, state: "waiting", percent: 0 });
  await wait(start);
  for (let tick = 0; tick < length; tick++) {
    table.update(job, { state: "running", percent: Math.round(100 * tick / length) });
    await wait(1);
  }
  table.update(job, { state: "done", percent: 100 });
  if (job === "lint") console.log("lint: no problems in 214 files");
}));
