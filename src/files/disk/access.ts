/** Who may read a file, as far as its owner, group and mode tell. */

export interface Access {
  uid: number;
  gid: number;
  mode: number;
  /** With an access control list, the group's bits are only an upper limit for those on the list. */
  hasAcl: boolean;
}

const [GROUP, OTHERS, READ] = [0o070, 0o007, 0o444];

/** The widest mode at which a file of this group gives nobody but its owner more than `input` gives them. */
export function widestMode(input: Access, gid: number): number {
  if (input.hasAcl) return 0o700;
  if (input.gid === gid) return 0o700 | (input.mode & (GROUP | OTHERS));
  // Anyone may or may not be in the input's group.
  const forAll = (input.mode >> 3) & input.mode & OTHERS;
  return 0o700 | (forAll << 3) | forAll;
}

/** The mode of a new output. `created` is what a new file gets in its folder, by the umask or an inherited list. */
export function newMode(inputs: Access[], created: Access): number {
  const modes = inputs.map((input) => widestMode(input, created.gid));
  const mode = modes.reduce((all, one) => all & one, created.mode & 0o666);
  // Those on an inherited list get the group's bits, and may be anyone.
  return created.hasAcl ? mode & (~GROUP | ((mode & OTHERS) << 3)) : mode;
}

/** Whether someone could read `output` who cannot read `input`. The user `reader` has read both. */
export function isEasierToRead(output: Access, input: Access, reader: number): boolean {
  const widest = widestMode(input, output.gid);
  const ownerMayRead = [reader, input.uid, 0].includes(output.uid) || (widest & GROUP & READ) !== 0;
  return !ownerMayRead || (output.mode & READ & ~widest) !== 0;
}

/** Reads what `ls -ld` prints: `-rw-r-----+ 1 …`, or on macOS a further line for each entry. */
export function showsAcl(listing: string): boolean {
  return /^\S{10}\+/.test(listing) || /\n *\d+: /.test(listing);
}
