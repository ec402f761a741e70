import { expect, test } from 'vitest';
import { defineComponent, field } from '../../ecs/index.ts';
import { MirrorFeed } from '../../ecs/mirror/feed.ts';
import { Mirror } from '../../ecs/mirror/mirror.ts';
import { startApp } from './support.ts';

const Shown = defineComponent('Shown', { fields: { value: field.u8() }, mirror: true });
const Hidden = defineComponent('Hidden');

function start() {
  const { app, world } = startApp([{ name: 'test', components: [Shown, Hidden] }]);
  const feed = new MirrorFeed(world);
  const mirror = new Mirror();
  return { app, world, feed, mirror, sync: () => mirror.apply(feed.takePatch()) };
}

test('an observable gives the present value, then only its own changes', () => {
  const { world, mirror, sync } = start();
  const [watched, other] = [world.spawn(Shown), world.spawn(Shown)];
  sync();
  const [values, lists] = [[], []];
  mirror.component$(watched, Shown).subscribe((shown) => values.push(shown?.value));
  mirror.query$([Shown]).subscribe((entities) => lists.push(entities));
  world.set(other, Shown, { value: 1 });
  sync();
  world.store(Shown).fields.value[world.slotOf(watched)] = 2;
  world.store(Shown).markChanged(world.slotOf(watched));
  sync();
  world.destroy(watched);
  sync();
  expect(values).toEqual([0, 2, undefined]);
  expect(lists).toEqual([[watched, other], [other]]);
});

test('there is no patch without news', () => {
  const { world, feed, sync } = start();
  const entity = world.spawn(Shown);
  sync();
  world.spawn(Hidden);
  world.destroy(world.spawn(Shown));
  world.store(Shown).markChanged(world.slotOf(entity));
  expect(feed.takePatch()).toBeUndefined();
});

test('a snapshot brings a late mirror up to date, and a stopped module empties it', () => {
  const { app, world, feed, mirror, sync } = start();
  const entity = world.spawn(Shown.with({ value: 4 }));
  feed.takePatch();
  mirror.apply(feed.takeSnapshot());
  expect(mirror.get(entity, Shown)).toEqual({ value: 4 });
  app.uninstall(['test']);
  sync();
  expect(mirror.entities([Shown])).toEqual([]);
});
