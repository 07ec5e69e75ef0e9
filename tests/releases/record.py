"""Records what a release promises, for the tests in PTLang.Tests/Project/Releases.

    python3 tests/releases/record.py PROGRAM CHECKOUT

PROGRAM is the released ptlang, and CHECKOUT is its source. A record is made once, and is never made again by a later program.
"""
import csv
import json
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

program, checkout = Path(sys.argv[1]).resolve(), Path(sys.argv[2])

# Every flag once. They run in this order, in a repository whose two commits are slab.ptl and its revision.
SCRIPT = """
check designs --format json
check designs/abrol.ptl --format sarif
check mistake.ptl --format json
check mistake.ptl --format sarif
check designs/flat-plate.ptl --strict --units si
check slab.ptl --format text
check missing.ptl
results slab.ptl --tables all --all-points --chair-spacing 3ft --units si --format text
results designs/panels.ptl --format csv
results designs/floor-us.ptl --frame level-2 --format json
report slab.ptl -o out.html --brief --sections losses,source --units si --all-points --all-workings --logo logo.svg --log --since HEAD~1
report designs/floor-us.ptl designs/panels.ptl --output out.html --template template.sbn
report designs/floor-us.ptl --frame level-2 --sections all -o out.html --template template.sbn
export slab.ptl -o out.dxf --chair-spacing 800mm --units si
export designs/floor-us.ptl --frame level-2 --format xlsx --output out
design designs/beam-us.ptl --frame beam --optimize --write
transform designs/one-way-us.ptl --concordant
transform designs/flat-plate.ptl --frame line-3 --height B=6.5in --write
diff HEAD~1 HEAD slab.ptl --format json --threshold 5% --all
diff designs/floor-us.ptl designs/floor-si.ptl --format json
diff HEAD~1 slab.ptl --format markdown -o out.md
diff designs/two-way-us.ptl slab.ptl --format html --output out.html
diff slab.ptl slab.ptl
log slab.ptl --revision HEAD --max-count 2 --format json
log -n 1
fmt --check designs
fmt designs
fmt --check designs
git-setup
git-setup --remove
new one-way --units si
explain PT4001
"""

# What the analysis gives, as against what is chosen or checked on it.
ANALYSIS = {
    "members": ("moment.", "shear.", "tendon.", "stress.", "deflection."),
    "supports": ("reaction.", "moment.", "stiffness."),
    "tendons": ("strands", "meanForce", "meanTransferForce", "elongation."),
}


def run(*arguments, folder=None):
    return subprocess.run([program, *arguments], capture_output=True, text=True, cwd=folder)


def fields(node, path=""):
    if isinstance(node, dict):
        return {field for name, value in node.items() for field in fields(value, f"{path}.{name}")}
    if isinstance(node, list):
        return {field for value in node for field in fields(value, f"{path}[]")}
    kind = "string" if isinstance(node, str) else "boolean" if isinstance(node, bool) else "number"
    return set() if node is None else {f"{path[1:]} {kind}"}


def numbers(node, path=""):
    for name, value in node.items():
        if isinstance(value, dict):
            yield from numbers(value, f"{path}{name}.")
        elif type(value) in (int, float):
            yield path + name, value


def write(name, lines):
    (record / name).write_text("".join(f"{line}\n" for line in lines))


def write_table(name, rows):
    with open(record / name, "w") as file:
        table = csv.DictWriter(file, dict.fromkeys(head for row in rows for head in row), lineterminator="\n")
        table.writeheader()
        table.writerows(rows)


def places(kind, item):
    """A member's left face, and its middle."""
    if kind != "members":
        return [item]
    return [min(item["points"], key=lambda point: abs(point["x"] - x)) for x in (item["leftFace"], item["length"] / 2)]


def record_designs():
    for design in [*checkout.glob("examples/*.ptl"), *checkout.glob("src/PTLang.Cli/Starters/*.ptl")]:
        shutil.copy(design, record / "designs")
    results = {path.stem: json.loads(run("results", path, "--format", "json").stdout) for path in sorted(record.glob("designs/*"))}
    write("result-fields.txt", sorted({field for result in results.values() for field in fields(result)}))
    (record / "panels.json").write_text(json.dumps(results["panels"]["panels"], indent=1) + "\n")
    for kind, groups in ANALYSIS.items():
        write_table(f"{kind}.csv", [
            {"design": design, "frame": frame["name"], "name": item["name"], "x": place.get("x"), "side": place.get("side")}
            | {path: f"{round(value, 9):.6g}" for path, value in numbers(place) if path.startswith(groups)}
            for design, result in results.items() for frame in result["frames"] for item in frame[kind] for place in places(kind, item)
        ])
    frames = json.loads(run("check", record / "designs", "--format", "json").stdout)["frames"]
    write_table("verdicts.csv", [
        {"design": Path(frame["file"]).stem, "frame": frame["name"], "verdict": re.match(r"\w+", frame["verdict"])[0]} for frame in frames
    ])


def usage(command):
    return run(command, "--help").stdout.split("Usage:")[1]


def record_names():
    commands = re.findall(r"(?m)^  ([a-z-]+)", run("--help").stdout.split("Commands:")[1])
    names = r"(?<![\w-])--?[a-z][\w-]*|(?<=[<|])[a-z-]+(?=\|)|(?<=\|)[a-z-]+(?=>)|(?<=[:,] )[a-z-]+(?=, )"
    write("flags.txt", [" ".join([name, *dict.fromkeys(re.findall(names, usage(name)))]) for name in commands])
    write("diagnostics.txt", map(" ".join, re.findall(r"(?m)^\| (PT\d+) \| (\w+)", (checkout / "docs/diagnostics.md").read_text())))
    extension = json.loads((checkout / "editors/vscode/package.json").read_text())["contributes"]
    settings = [f"{name} {setting['type']}" for name, setting in extension["configuration"]["properties"].items()]
    write("extension.txt", settings + [f"{command['command']} command" for command in extension["commands"]])


def record_language():
    """A statement, one of its properties, and the words that the property takes."""
    lines = []
    for statement, text in re.findall(r"(?ms)^##+ `([\w-]+)`(.*?)(?=^##|\Z)", (checkout / "docs/reference.md").read_text()):
        for name, takes in re.findall(r"(?m)^\| `([\w-]+)` \| (.*?) \|", text):
            lines.append(" ".join([statement, name, *re.findall(r"`([\w-]+)`", takes)]))
        lines += [f"{statement} {name}" for shared in re.findall(r"As in a frame: (.*)", text) for name in re.findall(r"`(.*?)`", shared)]
    write("language.txt", dict.fromkeys(lines))


def record_template():
    """The built-in page with its parts written into it, so that it reads every name that an office's template could."""
    parts = {path.stem: path.read_text() for path in sorted(checkout.glob("src/PTLang.Reports/Html/Templates/*.sbn"))}
    page = re.sub(r'\{\{ include "([\w-]+)" \}\}', lambda include: parts.pop(include[1]), parts.pop("report"))
    blocks = "".join(f'when "{kind}" ~}}}}\n{part}{{{{~ ' for kind, part in parts.items())
    (record / "template.sbn").write_text(page.replace("include block.kind", f"case block.kind; {blocks}else; include block.kind; end"))


def record_script():
    slab = (record / "designs/two-way-us.ptl").read_text()
    (record / "revised.ptl").write_text(slab.replace("live = 50 psf", "live = 150 psf"))
    (record / "mistake.ptl").write_text(slab.replace("length =", "lenght ="))
    (record / "logo.svg").write_text('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"/>\n')
    with tempfile.TemporaryDirectory() as folder:
        def git(*arguments):
            subprocess.run(["git", "-c", "user.name=A", "-c", "user.email=a@example.org", *arguments], cwd=folder, check=True)

        shutil.copytree(record, folder, dirs_exist_ok=True)
        git("init", "-q")
        for source in "designs/two-way-us.ptl", "revised.ptl":
            shutil.copy(record / source, Path(folder, "slab.ptl"))
            git("add", "slab.ptl")
            git("commit", "-qm", source)
        lines = []
        for command in SCRIPT.strip().splitlines():
            done = run(*command.split(), folder=folder)
            lines.append(f"{done.returncode} {command}")
            if re.match(r"(?!results).* --format (json|sarif)", command):
                lines += [f"  {field}" for field in sorted(fields(json.loads(done.stdout)))]
        write("script.txt", lines)


record = Path(__file__).resolve().parent / run("--version").stdout.strip()
(record / "designs").mkdir(parents=True)
record_designs()
record_names()
record_language()
record_template()
record_script()
