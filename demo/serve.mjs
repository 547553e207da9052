// Serves the demo on loopback. PORT chooses the port, and 0 takes any free one.
import { createServer } from 'node:http';
import { serveFolders } from './files.mjs';

function fail(reason) {
  console.error(`Cannot serve the demo: ${reason}. Set PORT to a free port, or to 0 for any.`);
  process.exit(1);
}

const port = process.env.PORT || '8642';
if (!/^\d+$/.test(port) || Number(port) > 65535) fail(`"${port}" is not a port`);

const serveFile = serveFolders(['demo', 'dist', 'docs']);
const server = createServer((request, response) => {
  if (/^\/(demo)?(\?|$)/.test(request.url)) response.writeHead(302, { location: '/demo/' }).end();
  else serveFile(request, response);
});

server.on('error', (error) => fail(error.code === 'EADDRINUSE' ? `port ${port} is in use` : error.message));
server.listen(Number(port), '127.0.0.1', () => {
  const bound = server.address();
  console.log(`The demo is at http://${bound.address}:${bound.port}/demo/ (Ctrl+C stops it)`);
});
