import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { apiSettingName } from "@monoshop/config";
import { certificateFix } from "@monoshop/service/certificate";
import { query } from "../stack/postgres/server";
import { root } from "../stack/processes/run";
import { fail, ok, reasonOf, type Finding } from "./finding";

const ASK_OWNER = "Have the database's owner run:";

export async function checkDatabase(part: string, url?: string): Promise<Finding> {
  const name = apiSettingName(part, "DATABASE_URL");
  if (!url) return ok(`${name} is unset, so the embedded Postgres is used`);
  try {
    let problem = await checkRole(url);
    for (const extension of extensionsOf(part)) problem ??= await checkExtension(url, extension);
    return problem ? { ...problem, text: `${name}: ${problem.text}` } : ok(`${name} answers`);
  } catch (error) {
    return fail(`${name}: ${reasonOf(error)}`, certificateFix(error) ?? connectionFix(reasonOf(error)));
  }
}

function connectionFix(reason: string): string {
  if (reason.includes("does not support SSL")) return "Turn TLS on at the server, or take sslmode out of the URL.";
  if (reason.includes("no encryption")) return "If the server wants TLS, end the URL with ?sslmode=verify-full";
  if (reason.startsWith("ENOENT")) return "Give sslrootcert, sslcert and sslkey the absolute path of a file.";
  return "Check its host, password and database name, or unset it to use the embedded Postgres.";
}

/** Migrations create no schema. Their tables go into the first one in `search_path` that the role may use. */
async function checkRole(url: string): Promise<Finding | undefined> {
  const [row] = await query(
    url,
    `select quote_ident(current_user) as role, quote_ident(current_schema) as schema,
       has_schema_privilege(current_schema, 'create') as may_create,
       current_setting('search_path') as path, current_setting('transaction_read_only')::bool as is_read_only`,
  );
  const { role, schema, may_create, path, is_read_only } = row!;
  if (is_read_only) {
    return fail("the database is read-only", "Use the primary's address, or turn default_transaction_read_only off.");
  }
  if (!schema) {
    return fail(
      `search_path (${path}) names no schema that its role may use`,
      `${ASK_OWNER} create schema ${role} authorization ${role}; alter role ${role} set search_path = ${role}`,
    );
  }
  if (may_create) return;
  return fail(
    `its role cannot create tables in the schema ${schema}`,
    `${ASK_OWNER} grant create on schema ${schema} to ${role}`,
  );
}

/** One that is installed may be in any schema, since migrations look there too. */
async function checkExtension(url: string, extension: string): Promise<Finding | undefined> {
  const [row] = await query(
    url,
    `select quote_ident(current_user) as role, extnamespace::regnamespace::text as schema,
       has_schema_privilege(extnamespace, 'usage') as may_use,
       has_database_privilege(current_database(), 'create') as may_create
     from pg_available_extensions left join pg_extension on extname = name where name = '${extension}'`,
  );
  if (!row) return fail(`the server has no ${extension} extension`, "Install Postgres's contrib package there.");
  const { role, schema, may_use, may_create } = row;
  if (schema ? may_use : may_create) return;
  return schema
    ? fail(
        `its role may not use the schema ${schema}, which holds ${extension}`,
        `${ASK_OWNER} grant usage on schema ${schema} to ${role}`,
      )
    : fail(`its role may not create the extension ${extension}`, `${ASK_OWNER} create extension ${extension}`);
}

function extensionsOf(part: string): string[] {
  const folder = join(root, `apps/${part}-api/migrations`);
  const files = existsSync(folder) ? readdirSync(folder).filter((file) => file.endsWith(".sql")) : [];
  const sql = files.map((file) => readFileSync(join(folder, file), "utf8")).join("\n");
  return sql.match(/(?<=create extension (?:if not exists )?"?)(?!if\b)[\w-]+/gi) ?? [];
}
