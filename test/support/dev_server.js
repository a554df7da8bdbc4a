import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

const CLI = fileURLToPath(new URL('../../dist/tools/cli.js', import.meta.url));

/** Starts `jamcart dev` on a free port unless given one, and resolves once it has printed its URL. */
export async function dev_start(folder, { port = '0', flags = [] } = {}) {
  const child = spawn(process.execPath, [CLI, 'dev', folder, '--no-open', '--port', port, ...flags]);
  const closed = once(child, 'close');
  const server = { output: '', url: '', stop: () => child.kill() && closed };
  await new Promise((resolve, reject) => {
    closed.then(() => reject(new Error(server.output)));
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (text) => {
        server.output += text;
        server.url = /http:\/\/localhost:\d+\//.exec(server.output)?.[0];
        if (server.url) resolve();
      });
    }
  });
  return server;
}
