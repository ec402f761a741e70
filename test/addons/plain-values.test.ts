import { expect, test } from 'vitest';
import { startLua } from '../lua/support.ts';
import { build, writeAddon } from '../package/support.ts';

const SOURCES = {
  'src/shared.ts': `
    import { defineRequest } from 'tallgrass';
    import { z } from 'zod';
    export const Ping = defineRequest('ping', z.void());
    export const Note = defineRequest('note', z.object({ text: z.string().optional(), to: z.null() }));`,
  'src/server.ts': `
    import { defineExport, handleRequest } from 'tallgrass';
    import { z } from 'zod';
    import { Note, Ping } from './shared.ts';
    const point = z.object({ x: z.number(), y: z.number(), z: z.number() });
    const order = z.object({ at: point.optional(), items: z.array(z.string()).optional() });
    export default {
      name: 'echo',
      requests: [Ping, Note].map((one) => handleRequest(one, { allow: 'everyone', run: (_w, _p, given) => [given ?? 0] })),
      exports: [defineExport({ name: 'echo', parameters: { order }, run: (_, args) => JSON.stringify(args.order) })],
    };`,
  'src/client.ts': `
    import { Server } from 'tallgrass/client';
    import { Note, Ping } from './shared.ts';
    const ask = (world) => Promise.all([
      world.service(Server).request(Ping, undefined),
      world.service(Server).request(Note, { text: undefined, to: null }),
    ]);
    export default { name: 'echo', exports: [{ name: 'ask', run: ask }] };`,
};

test("what msgpack blurs still fits an addon's schemas", async () => {
  const { lua, refusal, host, client, advance } = await startLua({
    later: { echo: build(writeAddon(SOURCES, ['zod'])) },
  });
  const answers = client.callExport('tallgrass', 'ask');
  await advance(500);
  expect(await answers).toEqual([[0], [{ to: null }]]);

  expect(lua('return tallgrass:echo({})')).toBe('{}');
  expect(lua('return tallgrass:echo({ at = vector3(1, 2, 3), items = {} })')).toBe(
    '{"at":{"x":1,"y":2,"z":3},"items":[]}',
  );
  expect(host.callExport('tallgrass', 'echo', { at: undefined })).toBe('{}');
  expect(refusal('echo({ at = vector3(1, 2, 3), items = 4 })')).toMatch(/"order" is wrong. items:/);
});
