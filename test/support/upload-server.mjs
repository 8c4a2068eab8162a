// Takes a file of up to 1 GB into the folder that is its first argument, and saves it to any path that is its second.
// Answers with the size and its own peak memory.
import { createServer } from 'node:http';
import { validate } from 'formgate/node';

const server = createServer(async (req, res) => {
  try {
    const { data } = await validate.check(req, { f: 'maxSize:1gb' }, { tempDir: process.argv[2] });
    if (process.argv[3]) await data.f.saveTo(process.argv[3]);
    res.setHeader('content-type', 'application/json');
    res.end(JSON.stringify({ size: data.f.size, peakKilobytes: process.resourceUsage().maxRSS }));
  } catch (error) {
    res.writeHead(500).end(error.code);
  }
}).listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}`));
