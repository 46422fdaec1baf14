// Jobs that change in place:  deno run examples/live.ts
import { liveTable } from "../mod.ts";

interface Job {
  job: string;
  state: "waiting" | "running" | "done" | "failed";
  percent: number;
}

/** The tick at which each job starts, and how many it takes. */
const PLAN = [["lint", 0, 4], ["test", 1, 10], ["build", 3, 8], ["deploy", 11, 5]] as const;
const COLORS = { waiting: "faint", running: "yellow", done: "green", failed: "red" } as const;

async function* updates(): AsyncGenerator<Job> {
  for (let tick = 0; tick <= 16; tick++) {
    for (const [job, start, length] of PLAN) {
      const share = Math.min(1, Math.max(0, (tick - start) / length));
      const state = share === 0 ? "waiting" : share < 1 ? "running" : "done";
      yield { job, state, percent: Math.round(100 * share) };
    }
    await new Promise((resolve) => setTimeout(resolve, 250));
  }
}

await liveTable(updates(), {
  key: "job",
  columns: { percent: { bar: { max: 100, width: 20 } } },
  paint: ({ state }) => COLORS[state],
});
