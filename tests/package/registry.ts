import { createHash } from "node:crypto";
import { readdirSync } from "node:fs";
import { run } from "../support/process.ts";

/** Just enough of JSR, on loopback, to take one package from `deno publish` and serve it. */
export function startRegistry(folder, { name, version, exports }) {
  const manifest = {};
  const requests = [];
  const hasPackage = () => Object.keys(manifest).length > 0;

  async function takeUpload(request) {
    await run("tar", ["-xzf", "-", "-C", folder], { input: await request.bytes() });
    for (const path of readdirSync(folder, { recursive: true })) {
      if (!Deno.statSync(`${folder}/${path}`).isFile) continue;
      const bytes = Deno.readFileSync(`${folder}/${path}`);
      const checksum = "sha256-" + createHash("sha256").update(bytes).digest("hex");
      manifest[`/${path}`] = { size: bytes.length, checksum };
    }
    return Response.json({ id: "1", status: "success", error: null });
  }

  const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, (request) => {
    const { pathname } = new URL(request.url);
    requests.push(pathname);
    const file = pathname.slice(`/${name}/${version}`.length);
    if (request.method === "POST") return takeUpload(request);
    if (/^\/api\/scopes\/[^/]+\/packages\/[^/]+$/.test(pathname)) return Response.json({});
    if (hasPackage() && pathname === `/${name}/meta.json`) {
      return Response.json({ versions: { [version]: {} } });
    }
    if (hasPackage() && file === "_meta.json") return Response.json({ manifest, exports });
    if (file in manifest) return new Response(Deno.readFileSync(folder + file));
    return Response.json({ code: "packageVersionNotFound", message: "not found" }, { status: 404 });
  });
  const url = `http://127.0.0.1:${server.addr.port}/`;
  return { url, manifest, requests, stop: () => server.shutdown() };
}
