/** Wrong use or bad configuration: nothing is checked. The message names the cause and is fit to show as it is. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}
