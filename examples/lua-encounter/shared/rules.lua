return {
  --- Metres within which a player can approach a Pokémon.
  reach = 15,
  --- Milliseconds that a player has to choose.
  patience = 15000,
  --- Milliseconds between one player's attempts.
  cooldown = 2000,
}
