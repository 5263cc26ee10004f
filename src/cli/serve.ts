import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { CONTENT_SECURITY_POLICY } from './content-security-policy.ts';
import { ISOLATION_HEADERS } from '../core/isolation.ts';
import { causeOf, codeOf, EXIT, Failure } from '../node/failure.ts';
import { say } from '../node/report.ts';

const HOST = '127.0.0.1';
/** Always the same if it can be, because a browser keeps autosaved projects per port. */
const USUAL_PORT = 7568;
const SPARE_PORTS = 20;

const HEADERS = {
  ...ISOLATION_HEADERS,
  'Content-Security-Policy': `${CONTENT_SECURITY_POLICY}; frame-ancestors 'none'`,
  'X-Content-Type-Options': 'nosniff',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'no-referrer',
};

/** Serves the files in `folder`, and nothing else, to this machine only. */
export async function serve(folder: string, port?: number): Promise<void> {
  // `dev` looks each file up afresh, so the server outlives a rebuild or an upgrade.
  const sendFile = sirv(folder, { dev: true, etag: true });
  const server = createServer((request, response) => {
    for (const [name, value] of Object.entries(HEADERS)) response.setHeader(name, value);
    // The app asks for no ranges, and sirv throws on a backward one.
    delete request.headers.range;
    if (request.method === 'GET' || request.method === 'HEAD') sendFile(request, response);
    else response.writeHead(405, { Allow: 'GET, HEAD' }).end();
  });
  await listen(server, port ?? USUAL_PORT, port === undefined ? SPARE_PORTS : 0);
  const bound = (server.address() as AddressInfo).port;
  if (port === undefined && bound !== USUAL_PORT) {
    say(`Port ${USUAL_PORT} is in use. Projects autosaved under that port do not show under this one.`);
  }
  process.stdout.write(`http://${HOST}:${bound}/\n`);
  say('Plotsnap is running. Open that address in a browser; Ctrl+C stops it.');
}

async function listen(server: Server, port: number, spares: number): Promise<void> {
  try {
    await once(server.listen(port, HOST), 'listening');
  } catch (error) {
    if (codeOf(error) === 'EADDRINUSE' && spares) await listen(server, port + 1, spares - 1);
    else
      throw new Failure(EXIT.unreadable, `Cannot serve on port ${port}. ${causeOf(error)} Choose another with --port.`);
  }
}
