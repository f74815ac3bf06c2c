export enum Status {
  NotFound = 404,
  Ok = 200,
  Teapot = 418, // never sent
  Unknown = -1,
  Created = 201
}
