import { Socket } from "node:net";
import { DrizzleQueryError } from "drizzle-orm";
import { drizzle, type NodePgDatabase } from "drizzle-orm/node-postgres";
import pg from "pg";

export type Database = NodePgDatabase;

const READ_TIMEOUT_MS = 10_000;

/** Ends a query that gets no answer. pg's `query_timeout` does too, but its timer for each query slows a request by a fifth. */
function socketWithTimeout(): Socket {
  const socket = new Socket();
  return socket.setTimeout(READ_TIMEOUT_MS, () => socket.destroy(new Error("Query read timeout")));
}

export function openDatabase(url: string, onError: (error: Error) => void): Database & { $client: pg.Pool } {
  const timeouts = { connectionTimeoutMillis: 5000, idleTimeoutMillis: READ_TIMEOUT_MS - 2000 };
  const pool = new pg.Pool({ connectionString: url, ...timeouts, stream: socketWithTimeout });
  // An idle connection that breaks is reported here. With no listener it would end the process.
  pool.on("error", onError);
  // So would one that breaks inside a transaction, where the next query reports it instead.
  pool.on("connect", (client) => client.on("error", () => {}));
  return drizzle(pool);
}

/** Drizzle's wrapper quotes the query's parameters, which are users' data. */
export function unwrap(error: unknown): unknown {
  return error instanceof DrizzleQueryError ? error.cause : error;
}

/** Whether Postgres was out of reach, as opposed to refusing what we sent. */
export function isOutage(error: unknown): boolean {
  const cause = unwrap(error);
  // The SQLSTATE classes for connections, resources and shutdown.
  if (cause instanceof pg.DatabaseError) return /^(08|53|57)/.test(cause.code ?? "");
  const { code = "", message } = cause as NodeJS.ErrnoException;
  return (
    /^E(CONN|PIPE|TIMEDOUT|NOTFOUND|AI_AGAIN|HOSTUNREACH|NETUNREACH)/.test(code) ||
    // pg's own errors have no code.
    /^(Connection terminated|Client has encountered a connection|timeout ex|Query read timeout)/.test(message)
  );
}
