// Firefox and WebKit, as Debian builds them. Playwright cannot drive those, but WebDriver is only JSON over HTTP.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect, onTestFinished } from 'vitest';
import { folder } from './process.js';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Starts a driver on a virtual screen, and returns a function that sends its browser a command, or a query. */
export async function startBrowser(xvfbRun, driver, capabilities) {
  const port = await freePort();
  const home = folder();
  const env = { ...process.env, HOME: home, TMPDIR: home, WEBKIT_DISABLE_COMPOSITING_MODE: '1' };
  const child = spawn(xvfbRun, ['--auto-servernum', driver, `--port=${port}`], {
    env,
    detached: true,
    stdio: 'ignore',
  });
  let session = '';

  async function send(method, path, body) {
    const headers = { 'Content-Type': 'application/json' };
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, { method, headers, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }

  onTestFinished(async () => {
    try {
      if (session) await send('DELETE', session);
    } finally {
      process.kill(-child.pid);
    }
  });
  await expect.poll(() => send('GET', 'status'), { timeout: 60_000 }).toMatchObject({ ready: true });
  const { sessionId } = await send('POST', 'session', { capabilities: { alwaysMatch: capabilities } });
  session = `session/${sessionId}`;
  return (command, body) => send(body ? 'POST' : 'GET', `${session}/${command}`, body);
}
