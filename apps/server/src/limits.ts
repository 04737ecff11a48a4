const KB = 1024;
const MB = 1024 * KB;

/** Bounds on what one caller may ask of the server, set well above real use. `docs/server.md` lists them. */
export const SERVER_LIMITS = {
  /** The body of a request that is neither a project file, a patch nor an attachment. */
  formBytes: 16 * KB,
  /** A project as compact JSON, without the content of its attachments. */
  modelBytes: 4 * MB,
  attachmentBytes: 24 * MB,
  attachmentBytesPerProject: 512 * MB,
  eventsPerPage: 1000,
  /** A page of events ends with the one that takes it past this. */
  eventPageBytes: 16 * MB,
  tokensPerAccount: 200,
  invitationsPerProject: 200,
  invitationDays: 30,
  resetLinkHours: 24,

  /** The body of a comment, a note or the choices of a merge. */
  textBytes: 1 * MB,
  commentsPerProject: 10_000,
  revisionsPerProject: 2000,
  reviewStepsPerProject: 10_000,
  optionsPerProject: 200,
  statesPerRequest: 200,
  archiveBytes: 2048 * MB,
  archiveLineBytes: 64 * MB,
  importsAtOnce: 2,
  reportsAtOncePerAccount: 4,
  reportThreads: 2,
  /** With the time that it waits for a thread. */
  reportSeconds: 180,
  reportMemoryMb: 2048,

  requestsAtOncePerAccount: 1000,
  socketsPerAccount: 2000,
  watchesPerSocket: 1000,
  queuedPastSolvesPerProject: 1000,

  wrongPasswordsPerAccount: 10,
  wrongPasswordsPerAddress: 100,
  wrongPasswordWindowMs: 5 * 60_000,
  waitingSignIns: 200,
  /** From one address, which may be a whole office's. A sign-in takes two. */
  singleSignOnStepsPerMinute: 2000,
  sessionDays: 30,

  syncMessageBytes: 16 * MB,
  syncMessagesPerSecond: 10_000,
  /** Messages whose answer costs as much as the document is large. */
  fullSyncsPerMinute: 120,
  newClientIdsPerUpdate: 500,
  noticeMessageBytes: 4 * KB,
  noticeMessagesPerSecond: 2000,
  /** How far a socket may fall behind in reading before it is dropped. */
  unsentBytes: 8 * MB,

  /** A refused update costs its sender the time taken to undo it, and never less than `leastRefusalMs`. */
  refusalMsPerMinute: 6000,
  leastRefusalMs: 10,
} as const;

export function formatBytes(bytes: number): string {
  return bytes < MB ? `${bytes / KB} KB` : `${bytes / MB} MB`;
}
