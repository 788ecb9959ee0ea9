// What library components do besides sending messages. All go by their library names.

const names = (...rows: string[]): ReadonlySet<string | undefined> => new Set(rows.flatMap((row) => row.split(' ')));

/** They write to the console, which does not fail in practice. */
export const PRINTERS = names('fmt.Print fmt.Println fmt.Printf');

/** They change something that outlasts the program. */
export const WRITERS = names(
  'fmt.Print fmt.Println fmt.Printf io.WriteAll io.WriteAllFile io.Create',
  'os.Mkdir os.MkdirAll os.Remove os.RemoveAll os.Rename os.Truncate',
);

/** They wait for a clock, a person, the network or a file. */
export const WAITERS = names(
  'time.After time.Delay fmt.Scanln http.Get',
  'io.ReadAll io.ReadAllFile io.WriteAll io.WriteAllFile io.Open io.Create os.ReadDir os.RemoveAll',
);
