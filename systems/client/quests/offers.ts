import { AnswerOffer, QuestOffer } from '../../../components/quests.ts';
import type { World } from '../../../ecs/index.ts';
import { menusOf } from '../menus/menus.ts';
import { Server } from '../network/server.ts';
import { phrase } from '../notices/words.ts';

const INVITATION = { en: '%s invites you to join “%s”', es: '%s te invita a unirte a «%s»' };
const JOIN = { en: 'Join', es: 'Unirme' };
const DECLINE = { en: 'Decline', es: 'Rechazar' };

/** Puts each offer to the player, and takes the question away when the offer goes. */
export function followOffers(world: World): void {
  const { Confirm } = menusOf(world);
  let asked: number | undefined;
  let isOpen = false;
  async function follow(): Promise<void> {
    const offer = world.single(QuestOffer);
    if (offer?.serial === asked) return;
    // Once ours is answered or replaced, an open question is someone else's.
    if (isOpen) Confirm.Close();
    asked = offer?.serial;
    isOpen = offer !== undefined;
    if (!offer) return;
    const { serial, from, name, description } = offer;
    const [text, decline, join] = [description, DECLINE, JOIN].map((words) => phrase(world, words));
    const isAccepted = await Confirm.Show(phrase(world, INVITATION, from, name), {}, text, undefined, decline, join);
    if (asked !== serial) return;
    isOpen = false;
    world.service(Server).send(AnswerOffer, { serial, isAccepted });
  }
  // A tick later, since a fresh snapshot removes the component and puts it back.
  world.watch(QuestOffer, () => world.after(0, follow));
}
