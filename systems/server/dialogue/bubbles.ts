import { Speech } from '../../../components/decor.ts';
import type { LocalText } from '../../../components/text.ts';
import { defineService, defineSystem, type Entity } from '../../../ecs/index.ts';

/** What each NPC is saying aloud, and until when. */
export const Bubbles = defineService<Map<Entity, { text: LocalText; until: number; isNew: boolean }>>('Bubbles');

/** After the behaviours, so that only an NPC's last words of a cycle count, and the same words cost no traffic. */
export const showBubbles = defineSystem({
  name: 'show-bubbles',
  phase: 'output',
  when: (world) => world.service(Bubbles).size > 0,
  run(world) {
    const bubbles = world.service(Bubbles);
    for (const [npc, bubble] of bubbles) {
      if (bubble.isNew && world.exists(npc)) {
        bubble.isNew = false;
        const { text } = bubble;
        if (JSON.stringify(world.get(npc, Speech)?.text) !== JSON.stringify(text)) world.set(npc, Speech, { text });
      } else if (world.time >= bubble.until) {
        bubbles.delete(npc);
        world.remove(npc, Speech);
      }
    }
  },
});
