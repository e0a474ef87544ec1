import { forEachSchema, reportAt } from "../report.ts";

export const referenceLoop = forEachSchema(({ loop, position }) =>
  loop
    ? [reportAt(position, [], `${loop}; let a property or an item lie between a schema and itself`)]
    : [],
);
