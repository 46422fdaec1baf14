// The package in the form that users get: built, and served by a registry on loopback.
import config from "../../deno.json" with { type: "json" };
import { equal } from "../support/assert.ts";
import { run } from "../support/process.ts";
import { startRegistry } from "./registry.ts";

export async function succeed(program, args, options) {
  const { code, stdout, stderr } = await run(program, args, options);
  equal(code, 0, stderr);
  return stdout;
}

export function buildInto(folder) {
  return succeed("deno", ["task", "-q", "build", folder]);
}

/** Publishes a built package. Deno finds it under `jsr:` with the `env` of the result. */
export async function publish(built, store) {
  Deno.mkdirSync(store);
  const registry = startRegistry(store, JSON.parse(Deno.readTextFileSync(`${built}/deno.json`)));
  const env = { JSR_URL: registry.url, NO_PROXY: "127.0.0.1" };
  // `.ci/run` checks the package's types in its dry run.
  const flags = ["--allow-dirty", "--no-check", "--no-provenance", "--token", "test"];
  await succeed("deno", ["publish", ...flags], { env, cwd: built }).catch(async (error) => {
    await registry.stop();
    throw error;
  });
  return { ...registry, env, specifier: `jsr:${config.name}` };
}
