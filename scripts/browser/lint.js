// Formats, lints and type-checks every script that the browser runs, but those in older.json.
// With --fix it first mends what it can.
import { spawnSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";

const HERE = "scripts/browser";
const older = new Set(JSON.parse(readFileSync(`${HERE}/older.json`, "utf8")));
const fix = process.argv.includes("--fix");

const scripts = ["engine", "reports"]
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
  .map((path) => path.replaceAll("\\", "/"))
  .filter((path) => /\.m?js$/.test(path) && !older.has(path));

function run(tool, options) {
  const done = spawnSync(process.execPath, [`node_modules/${tool}`, ...options], {
    encoding: "utf8",
  });
  return { passed: done.status === 0, said: `${done.stdout}${done.stderr}` };
}

/** The compiler has to read the older scripts for their types, so their own errors are dropped. */
function typeCheck() {
  const { passed, said } = run("typescript/bin/tsc", ["--project", HERE, "--pretty", "false"]);
  const errors = said.split(/\n(?=\S)/).filter((error) => error.trim());
  const kept = errors.filter((error) => !older.has(error.split("(")[0]));
  return { passed: passed || (errors.length > 0 && kept.length === 0), said: kept.join("\n") };
}

const layout = ["--print-width=100", "--log-level=warn", fix ? "--write" : "--check"];
const rules = ["--config", `${HERE}/eslint.config.js`, ...(fix ? ["--fix"] : [])];
const checks = [
  run("prettier/bin/prettier.cjs", [...layout, `${HERE}/*.js`, ...scripts]),
  ...(scripts.length ? [run("eslint/bin/eslint.js", [...rules, ...scripts])] : []),
  typeCheck(),
];

for (const { said } of checks) if (said.trim()) console.log(said.trim());
if (checks.every(({ passed }) => passed))
  console.log(`Browser scripts: ${scripts.length} checked.`);
else process.exitCode = 1;
