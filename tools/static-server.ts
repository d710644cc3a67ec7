import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import serveHandler from "serve-handler";

export interface StaticServer {
  /** Ends with a slash. */
  url: string;
  close(): void;
}

/** Serves a folder on a free loopback port, under `base` and nowhere else. */
export async function serveFolder(folder: string, base = "/"): Promise<StaticServer> {
  const server = createServer((request, response) => {
    if (!request.url?.startsWith(base)) {
      response.writeHead(404).end();
      return;
    }
    request.url = request.url.slice(base.length - 1);
    void serveHandler(request, response, { public: folder, directoryListing: false });
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
