import * as v from 'valibot';
import { EncounterEnded } from '../../../components/encounter.ts';
import { InventoryChanged } from '../../../components/items.ts';
import { InteractionStarted, Npc } from '../../../components/npc.ts';
import { Player, PlayerJoined } from '../../../components/player.ts';
import { AbandonQuest, AnswerOffer, GoalEvent, QuestOffer, ReadJournal } from '../../../components/quests.ts';
import { CharacterChanged } from '../../../components/storage.ts';
import { createSpatialIndex, defineExport, defineModule, handleRequest, provide } from '../../../ecs/index.ts';
import { fieldValues, serverId } from '../../shared/plain-values.ts';
import { ContentChanged } from '../content/content.ts';
import { goalFields } from '../party/pokedex.ts';
import { Players } from '../players/roster.ts';
import { findQuest, questConstructor } from './definition.ts';
import { attemptAt, saveAttempt } from './log.ts';
import { Offers, QuestOffers } from './offers.ts';
import { advanceQuests } from './progress.ts';
import { startQuest } from './start-quest.ts';
import { canAbandon, readJournal, renewTracker, showTracker } from './views.ts';
import { Meeting, NpcGrid, watchQuests } from './watch-quests.ts';

const throttle = { limit: 4, windowMs: 1000 };
const ENCOUNTER_EVENTS: Record<string, string | undefined> = { caught: 'pokemonCaptured', fainted: 'pokemonFainted' };

const abandon = handleRequest(AbandonQuest, {
  allow: 'everyone',
  throttle,
  run(world, player, id) {
    const [quest, attempt] = [findQuest(world, id), attemptAt(world, player, id)];
    if (quest && attempt && canAbandon(quest, attempt)) {
      saveAttempt(world, player, id, undefined);
      renewTracker(world, player);
    }
    return readJournal(world, player);
  },
});

const reportGoal = defineExport({
  name: 'reportGoal',
  parameters: {
    serverId,
    event: v.string(),
    fields: fieldValues,
    count: v.optional(v.pipe(v.number(), v.safeInteger(), v.minValue(1)), 1),
  },
  run(world, { serverId: id, ...report }) {
    const player = world.service(Players).admit(id);
    if (player) world.emit(GoalEvent, { player, ...report });
  },
});

const getQuestStatus = defineExport({
  name: 'getQuestStatus',
  parameters: { serverId, quest: v.string() },
  run(world, args) {
    const player = world.service(Players).admit(args.serverId);
    return player && attemptAt(world, player, args.quest)?.status;
  },
});

export const questsModule = defineModule({
  name: 'quests',
  components: [QuestOffer, Meeting, Npc],
  services: [
    provide(QuestOffers, (world) => new Offers(world)),
    provide(NpcGrid, (world) => createSpatialIndex(world, Npc)),
  ],
  systems: [watchQuests],
  constructors: [questConstructor],
  actions: [startQuest],
  exports: [reportGoal, getQuestStatus],
  requests: [
    abandon,
    handleRequest(ReadJournal, { allow: 'everyone', throttle, run: readJournal }),
    handleRequest(AnswerOffer, {
      allow: 'everyone',
      run: (world, player, { serial, isAccepted }) => world.service(QuestOffers).answer(player, serial, isAccepted),
    }),
  ],
  onModuleInit(world) {
    world.on(GoalEvent, ({ player, event: name, fields = {}, count = 1 }) => {
      if (world.has(player, Player)) advanceQuests(world, player, { event: { name, fields, count } });
    });
    world.on(InteractionStarted, ({ player, name }) =>
      world.emit(GoalEvent, { player, event: 'talkNPC', fields: { npc: name } }),
    );
    world.on(EncounterEnded, ({ player, species, level, outcome }) => {
      const event = ENCOUNTER_EVENTS[outcome];
      if (event) world.emit(GoalEvent, { player, event, fields: goalFields(world, species, level) });
    });
    world.on(InventoryChanged, ({ player }) => advanceQuests(world, player));
    for (const event of [PlayerJoined, CharacterChanged] as (typeof CharacterChanged)[])
      world.on(event, ({ player }) => showTracker(world, player));
    world.on(ContentChanged, () => {
      for (const player of world.query([Player]).entities()) showTracker(world, player);
    });
  },
});
