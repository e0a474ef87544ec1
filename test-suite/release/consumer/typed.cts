import { compile } from "json-assay";

export const typed: string | undefined = compile({ type: "string" }).filter(1);
