/** What settles a file whose form is ambiguous. Each is found from the file itself when not given. */
export interface FormatOptions {
  /** The name of a workbook's sheet. */
  readonly sheet?: string;
  /** The decimal mark, which decides whether 1,234 is a little over one or over a thousand. */
  readonly decimal?: "point" | "comma";
  /** The encoding of text with no byte order mark, such as `windows-1250` or `shift_jis`. */
  readonly encoding?: string;
}
