import { Option } from "commander";
import { partNames } from "../stack/settings/commands";

export interface Parts {
  only?: string[];
  without?: string[];
}

export const without = new Option("--without <parts...>", "start all but these").choices(partNames);
export const only = new Option("--only <parts...>", "start just these").choices(partNames).conflicts("without");

export const chosen = (parts: Parts): string[] =>
  parts.only ?? partNames.filter((name) => !parts.without?.includes(name));
