export interface LineNote {
  line: number;
  message: string;
}

/** The file is refused whole. */
export class ZoneFileError extends Error {
  readonly lines: LineNote[];

  constructor(message: string, lines: LineNote[] = []) {
    super(message);
    this.lines = lines;
  }
}
