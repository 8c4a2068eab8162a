import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';

export function listen(name: string, app: RequestListener): void {
  const port = Number(process.env.PORT || 3000);
  const server = createServer(app).listen(port, '127.0.0.1', () => {
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    console.log(
      `\nThe ${name} example is at ${url}, and its API docs at ${url}/docs\nTry:  curl -d name= ${url}/signup`,
    );
  });
  server.on('error', (error: NodeJS.ErrnoException) => {
    console.error(error.code === 'EADDRINUSE' ? `Port ${port} is in use; set PORT to another.` : error.message);
    process.exitCode = 1;
  });
}
