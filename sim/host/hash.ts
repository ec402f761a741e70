/** The game's hash of a name: Jenkins one-at-a-time over lower-cased ASCII, as a signed 32-bit number. */
export function hashKey(name: string): number {
  let hash = 0;
  for (const byte of Buffer.from(name)) {
    hash = (hash + (byte >= 65 && byte <= 90 ? byte + 32 : byte)) | 0;
    hash = (hash + (hash << 10)) | 0;
    hash ^= hash >>> 6;
  }
  hash = (hash + (hash << 3)) | 0;
  hash ^= hash >>> 11;
  return (hash + (hash << 15)) | 0;
}
