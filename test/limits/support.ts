import { spawnSync } from 'node:child_process';
import { crc32, deflateSync } from 'node:zlib';
import { CLI } from '../support/cli.ts';

/** Runs a built script with the 512 MB heap within which every refusal must come. */
export function runInSmallHeap(script: string, args: string[]) {
  const options = { encoding: 'utf8', maxBuffer: 2 ** 28 } as const;
  return spawnSync(process.execPath, ['--max-old-space-size=512', script, ...args], options);
}

/** What `tallgrass check` says of a folder: each error's heading, from the file's name on, and the last line. */
export function check(folder: string) {
  const { status, stdout, stderr } = runInSmallHeap(CLI, ['check', folder]);
  const lines = stdout.trim().split('\n');
  const errors = lines
    .filter((line) => /^\S.*:\d+: error /.test(line))
    .map((line) => line.slice(folder.length + 1).replace(/^[^:]*/, (file) => file.replaceAll('\\', '/')));
  return { status, stderr, errors, summary: lines.at(-1) };
}

function word(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

/** An RGBA image that declares each of `sizes` in a header, and holds `dataBytes` zeros. */
export function lyingPng(sizes: number[], dataBytes: number, { interlace = 0 } = {}): Buffer {
  const chunk = (name: string, data: Buffer) => {
    const body = Buffer.concat([Buffer.from(name), data]);
    return Buffer.concat([word(data.length), body, word(crc32(body))]);
  };
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    ...sizes.map((size) => chunk('IHDR', Buffer.concat([word(size), word(size), Buffer.of(8, 6, 0, 0, interlace)]))),
    chunk('IDAT', deflateSync(Buffer.alloc(dataBytes), { level: 1 })),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}
