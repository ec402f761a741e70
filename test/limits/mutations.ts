import { Random } from '../../ecs/random.ts';

/** Set FUZZ_SCALE to try that many times more inputs, and FUZZ_SEED to try others. */
export const SCALE = Number(process.env.FUZZ_SCALE ?? 1);
const SEED = Number(process.env.FUZZ_SEED ?? 1);

/** Seeded inputs: one in ten is noise, and the rest are samples with up to six faults each. */
export function* mutations(samples: Uint8Array[], pieces: Uint8Array[], count: number): Generator<Buffer> {
  const random = new Random(SEED);
  const pick = (list) => list[random.integer(0, list.length - 1)];
  const noise = (length) => Buffer.from(Array.from({ length }, () => random.integer(0, 255)));
  const slice = (bytes) => {
    const from = random.integer(0, bytes.length);
    return bytes.subarray(from, from + random.integer(1, 80));
  };
  const faults = [
    (before, after) => [before, noise(1), after.subarray(1)],
    (before, after) => [before, after.subarray(random.integer(1, 20))],
    (before, after) => [before, pick(pieces), after],
    (before, after) => [before, pick(pieces), after.subarray(random.integer(1, 8))],
    (before, after) => [before, slice(pick(samples)), after],
    (before, after) => [before, ...Array(random.integer(2, 300)).fill(pick(pieces)), after],
    (before) => [before],
  ];
  for (let made = 0; made < count; made++) {
    const isNoise = random.chance(0.1);
    let bytes = isNoise ? noise(random.integer(0, 400)) : Buffer.from(pick(samples));
    for (let left = isNoise ? 0 : random.integer(1, 6); left > 0; left--) {
      const at = random.integer(0, bytes.length);
      bytes = Buffer.concat(pick(faults)(bytes.subarray(0, at), bytes.subarray(at)));
    }
    yield bytes;
  }
}
