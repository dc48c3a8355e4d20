import { AppError, codeOf, reasonOf } from '../modules/errors';

/** Refused or dropped connections, and PostgreSQL's own "shutting down", "starting up" and "too many connections". */
const CODES = /^(ECONNREFUSED|ECONNRESET|EPIPE|ETIMEDOUT|EHOSTUNREACH|57P0\d|53300|08\w{3})$/;
/** The `pg` package gives these errors no code. */
const MESSAGES =
  /^(Connection terminated|Client (has encountered a connection error|was closed)|timeout (expired|exceeded when trying))/;

/** Whether an error means that the connection to PostgreSQL failed, and not the statement. */
export const isConnectionError = (error: unknown): boolean =>
  !(error instanceof AppError) && (CODES.test(codeOf(error) ?? '') || MESSAGES.test(reasonOf(error)));
