const BY_TYPE = new Map([
  ['bug', 'a_c_hen'],
  ['dark', 'a_c_rottweiler'],
  ['dragon', 'a_c_mtlion'],
  ['electric', 'a_c_pug'],
  ['fairy', 'a_c_poodle'],
  ['fighting', 'a_c_chimp'],
  ['fire', 'a_c_coyote'],
  ['flying', 'a_c_chickenhawk'],
  ['ghost', 'a_c_crow'],
  ['grass', 'a_c_deer'],
  ['ground', 'a_c_boar'],
  ['ice', 'a_c_husky'],
  ['poison', 'a_c_rat'],
  ['psychic', 'a_c_cat_01'],
  ['rock', 'a_c_pig'],
  ['steel', 'a_c_cow'],
  ['water', 'a_c_cormorant'],
]);

/** The stock animal that plays a Pokémon whose model the server does not stream. */
export function standInFor(type: string, isInWater: boolean): string {
  return isInWater ? 'a_c_dolphin' : (BY_TYPE.get(type) ?? 'a_c_rabbit_01');
}
