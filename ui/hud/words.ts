/** `DEEP_FOREST` as `Deep forest`. */
export function inWords(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1).toLowerCase().replaceAll('_', ' ');
}
