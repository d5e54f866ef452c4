import { mkdirSync, writeFileSync } from "node:fs";
import { z } from "zod";
import { billSchema } from "../../schemas/bill.ts";
import { consolidatedExportSchema, exportSchema } from "../../schemas/export.ts";
import { pointSchema } from "../../schemas/point.ts";
import { packagePath } from "../package.ts";

// Run by the build. The schemas allow further fields, because later releases may add some.
mkdirSync(packagePath("dist/json-schema"), { recursive: true });
for (const [name, schema] of Object.entries({
  export: exportSchema,
  consolidated: consolidatedExportSchema,
  bill: billSchema,
  point: pointSchema,
})) {
  const jsonSchema = z.toJSONSchema(schema, { io: "input", reused: "ref" });
  writeFileSync(packagePath(`dist/json-schema/${name}.schema.json`), `${JSON.stringify(jsonSchema, null, 2)}\n`);
}
