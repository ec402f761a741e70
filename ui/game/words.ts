/** Spaces group the digits, since a comma or a point means different things by language. */
export const money = (amount: number): string => `$${String(amount).replace(/\B(?=(\d{3})+$)/g, '\u00a0')}`;

/** Whichever parts there are, on one line. */
export const inLine = (...parts: unknown[]): string => parts.filter(Boolean).join(' · ');
