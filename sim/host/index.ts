export type { Client } from './client/client.ts';
export type { Nui, NuiResponse } from './client/nui.ts';
export type { Ped } from './client/peds.ts';
export { createHost, type Host } from './host.ts';
export type { HostError, LogLine } from './journal.ts';
export type { Meter, Usage } from './meter.ts';
export type { HostOptions, JoinOptions, ResourceSource, Terrain, Vec3 } from './options.ts';
export type { KvpDisk } from './scripting/kvp.ts';
export type { Player } from './server/player.ts';
