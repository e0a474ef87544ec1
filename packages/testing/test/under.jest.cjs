require("./cases.cjs")(globalThis, require("../../../dist/testing.cjs"));
