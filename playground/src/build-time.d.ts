// What build.js puts into the page.

declare const WORKER_SCRIPT: string;
/** HTML, by rule id. */
declare const RULE_PAGES: Readonly<Record<string, string>>;

declare module '*.neva' {
  const text: string;
  export default text;
}
