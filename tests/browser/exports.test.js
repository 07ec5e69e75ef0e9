// The exports, opened by programs that share no code with PTLang: ezdxf and LibreOffice.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { ptlang } from "./browser.js";

const folder = mkdtempSync(path.join(tmpdir(), "ptlang-"));
after(() => rmSync(folder, { recursive: true }));

const beam = path.join(folder, "beam.ptl");
writeFileSync(beam, `
concrete mix { fc = 5000 psi }
section web { shape = rectangle, width = 12 in, depth = 24 in }
frame beam {
  title = "=1+1 <é> ^ _x0041_"
  code = ACI318-19, system = beam, exposure = interior, concrete = mix, section = web
  span A-B { length = 40 ft }
  load on all { dead = 0.2 klf, live = 0.4 klf }
  tendon main { force = 150 kip }
  profile all { shape = parabola, left = 12 in, mid = 4 in, right = 12 in }
}`);

const reader = `
import json, sys
from ezdxf import recover
drawing, audit = recover.readfile(sys.argv[1])
on = lambda kind, layer: drawing.modelspace().query(f'{kind}[layer=="{layer}"]')
print(json.dumps({
    "faults": [entry.message for entry in audit.errors + audit.fixes],
    "units": drawing.units,
    "undeclared": sorted({each.dxf.layer for each in drawing.modelspace()} - {layer.dxf.name for layer in drawing.layers}),
    "tendons": [[tuple(point)[:2] for point in line.points()] for line in on("POLYLINE", "S-TNDN")],
    "chairs": [text.plain_text() for text in on("TEXT", "S-TNDN-CHAR")],
    "notes": [text.plain_text() for text in on("TEXT", "S-ANNO")],
}))`;

function drawing(file, ...options) {
  const dxf = path.join(folder, "out.dxf");
  ptlang("export", file, "--format", "dxf", "-o", dxf, ...options);
  return JSON.parse(execFileSync(process.env.PYTHON ?? "/usr/bin/python3", ["-c", reader, dxf], { encoding: "utf8", maxBuffer: 1 << 26 }));
}

for (const file of ["examples/parking-beam.ptl", "examples/office-floor.ptl", "tests/browser/fifteen-spans.ptl"]) {
  test(`ezdxf finds no fault in the drawing of ${file}`, () => {
    const { faults, undeclared, tendons } = drawing(file);
    assert.deepEqual([...faults, ...undeclared], []);
    assert.ok(tendons.length > 0);
  });
}

// The centroid is 4 + 8 × (1 − x/20)² in above the soffit, and a chair is half a strand lower.
test("ezdxf reads the tendon, the chairs and the title as they were meant", () => {
  const [us, si] = [drawing(beam, "--chair-spacing", "10ft"), drawing(beam, "--units", "si")];
  assert.deepEqual([us.units, us.tendons[0][12], si.units, si.tendons[0][12]], [1, [240, -20], 4, [6096, -508]]);
  assert.deepEqual(us.chairs, ["11 3/4", "5 3/4", "3 3/4", "5 3/4", "11 3/4"]);
  assert.ok(us.notes.includes("beam: =1+1 <é> ^ _x0041_"), us.notes.join("\n"));
});

// This filter quotes every cell that is text, and no cell that is a number. The span's dead moment is 0.5 × 40²/8.
test("LibreOffice reads numbers as numbers and text as text", () => {
  ptlang("export", beam, "--format", "xlsx", "-o", path.join(folder, "book.xlsx"));
  execFileSync("soffice", [
    `-env:UserInstallation=${pathToFileURL(path.join(folder, "profile"))}`, "--headless",
    "--convert-to", "csv:Text - txt - csv (StarCalc):44,34,76,1,,0,true,true,false,false,false,-1", "--outdir", folder, path.join(folder, "book.xlsx"),
  ], { stdio: "pipe" });
  const sheet = name => readFileSync(path.join(folder, `book-${name}.csv`), "utf8");
  assert.match(sheet("moments"), /^"beam","A-B",20,[^,]*,60,100,80,0,-100$/m);
  assert.match(sheet("frames"), /^"beam","=1\+1 <é> \^ _x0041_",/m);
  assert.match(sheet("tendons"), /"Length \(ft\)"[^]*"main","A","B",40,/);
  ["checks", "quantities", "chairs", "bars"].forEach(name => assert.match(sheet(name), /\n"beam",/));
});

test("LibreOffice reads a saved CSV's span 4-5 and its Greek as they were written", () => {
  const [numbered, csv] = [path.join(folder, "numbered.ptl"), path.join(folder, "results.csv")];
  writeFileSync(numbered, readFileSync(beam, "utf8").replace("span A-B", "span 4-5"));
  ptlang("results", numbered, "--format", "csv", "-o", csv);
  execFileSync("soffice", [
    `-env:UserInstallation=${pathToFileURL(path.join(folder, "profile"))}`, "--headless", "--infilter=CSV:44,34,76,1,,1033,false,true",
    "--convert-to", "csv:Text - txt - csv (StarCalc):44,34,76,1,,0,true,true,false,false", "--outdir", path.join(folder, "read"), csv,
  ], { stdio: "pipe" });
  const read = readFileSync(path.join(folder, "read", "results.csv"), "utf8");
  assert.match(read, /^"moments","beam","4-5",20,[^,]*,60,100,80,0,-100/m);
  assert.match(read, /^\uFEFF?"Table",[^]*φMn/);
});
