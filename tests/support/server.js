// Serves a copy of dist/ from a sub-folder, as a plain static host would.

import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

export const DIST = fileURLToPath(new URL("../../dist", import.meta.url));
const FOLDER = "/course/week-3/";
// Wasm is left out on purpose: not every host knows its type.
export const TYPES = { ".html": "text/html; charset=utf-8", ".js": "text/javascript", ".css": "text/css" };

export async function serve() {
  const root = mkdtempSync(join(tmpdir(), "twin-branching-site-"));
  cpSync(DIST, join(root, FOLDER), { recursive: true });
  const site = { requests: [], headers: {}, compresses: false, folder: join(root, FOLDER) };
  const server = createServer((request, response) => {
    const path = new URL(request.url, "http://localhost").pathname.replace(/\/$/, "/index.html");
    try {
      const body = readFileSync(join(root, path));
      site.requests.push({ path, body });
      response
        .writeHead(200, {
          "content-type": TYPES[extname(path)] ?? "application/octet-stream",
          ...(site.compresses && { "content-encoding": "gzip" }),
          ...site.headers,
        })
        .end(site.compresses ? gzipSync(body) : body);
    } catch {
      response.writeHead(404).end();
    }
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  site.url = `http://127.0.0.1:${server.address().port}${FOLDER}`;
  site.close = () => {
    server.closeAllConnections();
    server.close();
    rmSync(root, { recursive: true });
  };
  return site;
}
