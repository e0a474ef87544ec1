import { MissFinder } from "../branch/miss-finder.ts";
import { ChoiceResolver } from "./choice-resolver.ts";
import { choicesIn } from "./choices.ts";
import { Glance } from "./glance.ts";
import { settle } from "./settle.ts";
import { writeBack } from "./write-back.ts";

/** What converting needs only where the value decides which schemas, or which type, it is converted for. */
export const chooser = { choicesIn, Glance, ChoiceResolver, MissFinder, settle, writeBack };

export type Chooser = typeof chooser;
