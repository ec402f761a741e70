import { type HeapProfiler, Session } from 'node:inspector';
import { setTimeout } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/** Bytes of heap and array buffers that survive a full collection. */
export async function retainedBytes(): Promise<number> {
  setFlagsFromString('--expose-gc');
  const collect: () => void = runInNewContext('gc');
  // A stopped context takes several passes to go, and its buffers are freed on another thread.
  for (let pass = 0; pass < 6; pass++) {
    collect();
    await setTimeout(20);
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

function bytesUnder(node: HeapProfiler.SamplingHeapProfileNode, script: string, isInside: boolean): number {
  // A built-in, such as Array.map, has no URL and is charged to its caller.
  const isOurs = node.callFrame.url === '' ? isInside : node.callFrame.url.endsWith(script);
  return node.children.reduce((sum, child) => sum + bytesUnder(child, script, isOurs), isOurs ? node.selfSize : 0);
}

/** Bytes that one script allocates on the heap during `run`, by V8's sampling. It slows the run, so time nothing meanwhile. */
export async function allocatedBytes(script: string, run: () => Promise<void>): Promise<number> {
  const inspector = new Session();
  inspector.connect();
  const garbageToo = { includeObjectsCollectedByMajorGC: true, includeObjectsCollectedByMinorGC: true };
  inspector.post('HeapProfiler.startSampling', { samplingInterval: 4096, ...garbageToo });
  await run();
  return new Promise((resolve, reject) => {
    inspector.post('HeapProfiler.stopSampling', (error, result) => {
      // Not inside the callback, where the inspector is still dispatching.
      setImmediate(() => inspector.disconnect());
      if (error) reject(error);
      else resolve(bytesUnder(result.profile.head, script, false));
    });
  });
}
