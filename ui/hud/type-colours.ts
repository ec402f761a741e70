const TYPE_COLOURS = new Map(
  Object.entries({
    normal: '#d3cfb8',
    fire: '#ff9357',
    water: '#6db3ff',
    electric: '#ffdc4f',
    grass: '#86dc6c',
    ice: '#9be8e6',
    fighting: '#ef7a6d',
    poison: '#cf8ae6',
    ground: '#e3bf72',
    flying: '#b3b6ff',
    psychic: '#ff8ab5',
    bug: '#bfd64b',
    rock: '#c9b27c',
    ghost: '#a693dd',
    dragon: '#948cff',
    dark: '#ab998e',
    steel: '#bccad6',
    fairy: '#f9b6e2',
  }),
);

/** Light enough for dark text. Content may name types of its own; those are grey. */
export function typeColour(type: string): string {
  return TYPE_COLOURS.get(type) ?? '#c8d0d0';
}
