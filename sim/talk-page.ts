import { DialogueAnswer } from '../components/dialogue.ts';
import { MIRROR_CHANNEL, type MirrorUpdate, PAGE_READY, type PageMessage } from '../components/page.ts';
import { Mirror } from '../ecs/mirror/mirror.ts';
import type { Client } from './host/index.ts';
import { RESOURCE } from './session.ts';

/** Stands in for the page of a client whose scripts have started, with no browser. */
export class TalkPage {
  readonly mirror = new Mirror();

  constructor(private readonly client: Client) {
    client.nui(RESOURCE).listen((message) => {
      const { channel, data } = message as PageMessage;
      if (channel === MIRROR_CHANNEL) this.mirror.apply(data as MirrorUpdate);
    });
    this.load();
  }

  load(): void {
    void this.client.nui(RESOURCE).post(PAGE_READY, '{}');
  }

  answer(step: number, value: number | string | null): void {
    void this.client.nui(RESOURCE).post(DialogueAnswer.name, JSON.stringify({ step, value }));
  }
}
