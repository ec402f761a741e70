/** How much content is read. Each is far above real use, and together they keep a load within a 512 MB heap. */
export const LIMITS = {
  fileBytes: 32 * 2 ** 20,
  /** These two are for all text files together, as `measureText` counts them. */
  lines: 400_000,
  tokens: 1_500_000,
  definitions: 50_000,
  zones: 10_000,
  zonePoints: 10_000,
  /** Lines below one another in one branch. It keeps whatever walks a tree by recursion within its stack. */
  treeDepth: 2000,
  listDepth: 100,
  /** These two bound the recursion of parsing an expression and of evaluating it. */
  expressionDepth: 64,
  expressionParts: 500,
  jsonDepth: 64,
  imageSide: 8192,
  /** Errors that are listed for one file, and as many warnings. */
  problems: 1000,
} as const;

export const formatCount = (count: number): string => String(count).replace(/\B(?=(?:\d{3})+$)/g, ',');
