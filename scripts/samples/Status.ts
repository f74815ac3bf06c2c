export enum Status {
  /** The path names nothing. */
  NotFound = 404,
  Ok = 200,
  Teapot = 418, // never sent
  // No answer came.
  Unknown = -1,
  Http2Created = 201
}
