import { expect, test } from 'vitest';
import { addon } from '../support/addon.ts';
import { startWorld } from '../support/world.ts';

const withCommand = (keys, run = "(_, { reply }) => reply('done')") =>
  addon({ server: `exports.default = { name: 'tool', commands: [{ name: 'dig', help: '', ${keys} run: ${run} }] };` });

async function start(tool) {
  const world = await startWorld({ resources: { tool } });
  const { player } = world.surveyor({ x: 10, y: 10 });
  const chat = [];
  player.onNet('chat:addMessage', ({ args }) => chat.push(args[1]));
  await world.advance(1500);
  async function dig() {
    player.command('dig');
    await world.advance(300);
    return chat.splice(0).join();
  }
  function replace(source) {
    world.host.stop('tool');
    world.host.addResource('tool', source);
    return world.command('start tool');
  }
  return { world, dig, replace };
}

test.each(['', 'async'])('a player is told that their %s command failed, and not why', async (kind) => {
  const { world, dig } = await start(withCommand("allow: 'everyone',", `${kind} () => { throw new Error('boom'); }`));
  world.expectedFailures.push(/"dig".*boom/);
  expect(await dig()).toBe("The command failed. The server's console says why.");
});

test('a command that is closed by a restart of its addon is not left open by the ACE that FiveM gave out', async () => {
  const { world, dig, replace } = await start(withCommand("allow: 'everyone',"));
  expect(await dig()).toBe('done');
  expect(replace(withCommand(''))).toContain('only the console can use it');
  expect([await dig(), world.command('dig')]).toEqual(['You are not allowed to do that.', '[tallgrass] done']);
});

test('one that is opened so says what it takes', async () => {
  const { replace } = await start(withCommand(''));
  expect(replace(withCommand("allow: 'everyone',"))).toContain('Restart Tallgrass to open it.');
});
