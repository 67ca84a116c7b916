// Runs in Node, in a project that has installed the package. It imports each entry named on the command line.
import { bind, parseCSharp, serialize } from "bound-list/binder";

for (const entry of process.argv.slice(2)) await import(entry);

const model = parseCSharp("public class Order { public List<int> Counts { get; set; } }", "Order");
console.log(JSON.stringify(bind(serialize({ Counts: [3, 4] }), { model }).model));
