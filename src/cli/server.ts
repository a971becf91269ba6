import { once } from 'node:events';
import { createServer } from 'node:http';
import sirv from 'sirv';

const HOST = '127.0.0.1';

export interface Site {
  readonly url: string;
  close(): void;
}

/** Serves the files that a folder holds now, and nothing else, to this machine alone. Port 0 takes any free port. */
export async function serveFolder(folder: string, port: number): Promise<Site> {
  // sirv lists the folder once and looks requests up in that list, so no path can lead outside it.
  const files = sirv(folder, { brotli: true, gzip: true, etag: true, maxAge: 0 });
  const server = createServer((request, response) => {
    response.setHeader('X-Content-Type-Options', 'nosniff');
    if (request.method === 'GET' || request.method === 'HEAD') files(request, response);
    else response.writeHead(405, { Allow: 'GET, HEAD' }).end();
  });
  await once(server.listen(port, HOST), 'listening');
  const address = server.address();
  return {
    url: `http://${HOST}:${typeof address === 'object' && address ? address.port : port}/`,
    close: () => server.close().closeAllConnections(),
  };
}
