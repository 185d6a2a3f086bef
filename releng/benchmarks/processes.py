"""Whole-process benchmarks: wall time and peak memory of ./triscale, beside a NumPy baseline.

processes.py peers WORK BASELINE   against `python BASELINE test FILE`, the two taking turns
processes.py confirmation WORK BASELINE REFERENCE
                                   with the confirmation, against `python REFERENCE FILE` and the baseline
processes.py json WORK             the JSON result of a million points, against the text
processes.py growth WORK           each option and output, at two sizes ten times apart
processes.py apply WORK            `apply` beside PROJ's cct on the same pipeline, and its memory at two sizes
"""
import json
import os
import statistics
import subprocess
import sys
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PROGRAM = str(ROOT / "triscale")
TEST = [PROGRAM, "test"]


def points(work, count, *kind):
    """A file of made-up common points. Another process makes it: a child inherits our peak memory."""
    path = work / f"points-{count}.csv"
    if not path.exists():
        maker = ROOT / "releng/benchmarks/MakePoints.java"
        subprocess.run([ROOT / "releng/java", maker, str(count), work, *kind], check=True)
    return str(path)


def run(command):
    """Seconds and megabytes of one run, which must succeed."""
    start = time.perf_counter()
    child = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True)
    messages = child.stderr.read()
    _, status, usage = os.wait4(child.pid, 0)
    if status:
        sys.exit(f"failed: {command}\n{messages}")
    return time.perf_counter() - start, usage.ru_maxrss / 1024


def medians(commands, rounds):
    runs = [[run(command) for command in commands] for _ in range(rounds)]
    return [[statistics.median(figure) for figure in zip(*own)] for own in zip(*runs)]


def compare(name, first, second, rounds):
    (time1, memory1), (time2, memory2) = medians([first, second], rounds)
    print(f"| {name} | {time1:.3f} s, {memory1:.0f} MB | {time2:.3f} s, {memory2:.0f} MB "
          f"| {time2 / time1:.2f} | {memory2 / memory1:.2f} |", flush=True)


def heading(first, second):
    print(f"| work | {first} | {second} | time ratio | memory ratio |\n|---|---|---|---|---|")


def peers(work, baseline):
    heading("NumPy", "TriScale")
    few, many = points(work, 40), points(work, 1_000_000)
    epsg = [str(work / "grid-40.csv"), str(work / "gnss-40.csv"),
            "--source-crs", "EPSG:2435", "--target-crs", "EPSG:4490"]
    for name, theirs, ours, rounds in (("a million points", many, [many], 7),
                                       ("40 geocentric points", few, [few], 21),
                                       ("40 points, two EPSG CRSs", few, epsg, 21)):
        commands = [sys.executable, baseline, "test", theirs], TEST + ours + ["--no-confirmation"]
        medians(commands, 1)  # fills the caches of both
        compare(name, *commands, rounds)


def confirmation(work, baseline, reference):
    """The targets are 0.6 of the reference's time at 40 points, 0.25 at 1,000, and the baseline's at a million."""
    heading("NumPy", "TriScale")
    (work / "distorted").mkdir(exist_ok=True)
    for count, peer, rounds in (40, [reference], 21), (1000, [reference], 1), (1_000_000, [baseline, "test"], 5):
        for name, file in (("independent errors", points(work, count)),
                           ("distorted", points(work / "distorted", count, "distorted"))):
            commands = [sys.executable, *peer, file], TEST + [file]
            medians(commands[1:], 1)  # fills the caches
            compare(f"{count:,} points, {name}", *commands, rounds)


def output(work):
    heading("text", "`--format json`")
    text = TEST + [points(work, 1_000_000)]
    medians([text], 1)  # fills the caches
    compare("a million points", text, text + ["--format", "json"], 5)


def growth(work):
    halves = [{"type": "Feature", "properties": {"name": f"from {west}"},
               "geometry": {"type": "Polygon", "coordinates": [
                   [[west, 20], [west + 2, 20], [west + 2, 45], [west, 45], [west, 20]]]}}
              for west in (112, 114)]
    (work / "regions.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": halves}))
    sizes = 100_000, 1_000_000
    heading(*(f"{size:,} points" for size in sizes))
    os.chdir(work)
    kinds = ("points", "residuals", "vertical", "ellipses", "dilatation", "shear", "surface",
             "vertical-surface", "model-difference", "regions --regions regions.geojson")
    for options in ("", "--check P1,P2,P3", "--sigma 0.02,0.1", "--axes local", "--rotation exact",
                    "--robust", "--regions regions.geojson", "--format json", "--map out.png",
                    *(f"--map out.png --map-show {kind}" for kind in kinds),
                    "--overlays out.gpkg", "--report out.html"):
        commands = [TEST + [points(work, size)] + options.split() for size in sizes]
        compare(f"`{options}`" if options else "no option", *commands, 1 if "out." in options else 3)
    for options in ("", "--sigma 0.02,0.1", "--robust", "--format json"):
        commands = [TEST + f"grid-{size}.csv gnss-{size}.csv --source-crs EPSG:2435 --target-crs EPSG:4490 "
                    f"--plane {options}".split() for size in sizes]
        compare(f"`--plane {options}`".replace(" `", "`"), *commands, 1)


def apply(work):
    """Both programs read grid points from a file, and write longitudes and latitudes to another."""
    points(work, 40)
    os.chdir(work)
    run(TEST + "grid-40.csv gnss-40.csv --source-crs EPSG:2435 --target-crs EPSG:4490 --result result.json".split())
    pipeline = subprocess.run([PROGRAM, "export", "result.json", "--as", "pipeline"],
                              check=True, capture_output=True, text=True).stdout.split()
    points(work, 1_000_000)
    with open("grid-1000000.csv") as grid, open("cct.txt", "w") as plain, open("grid-4000000.csv", "w") as longer:
        longer.write(next(grid))
        for line in grid:
            name, *coordinates = line.strip().split(",")
            plain.write(" ".join(coordinates) + f" 0 {name}\n")
            longer.write(4 * line)
    cct = ["cct", "--decimals=10", "--output=cct-out.txt", *pipeline, "cct.txt"]
    ours = [PROGRAM, "apply", "result.json", "grid-1000000.csv", "-o", "out.csv"]
    heading("cct", "TriScale")
    medians([cct, ours], 1)  # fills the caches of both
    compare("a million points", cct, ours, 5)
    compare("the same with `--keep-layout`", cct, ours + ["--keep-layout"], 3)
    print()
    heading("a million points", "four million points")
    compare("`apply`", ours, [word.replace("1000000", "4000000") for word in ours], 3)
    print()
    heading("`apply`", "`apply --distortion`")
    (work / "distorted").mkdir(exist_ok=True)
    for count in 40, 200, 3000:
        points(work / "distorted", count, "distorted")
        run(TEST + [f"distorted/grid-{count}.csv", f"distorted/gnss-{count}.csv", "--source-crs", "EPSG:2435",
                    "--target-crs", "EPSG:4490", "--result", "result.json"])
        compare(f"a million points, {count:,} control points", ours, ours + ["--distortion"], 3)


if __name__ == "__main__":
    parts = {"peers": peers, "confirmation": confirmation, "growth": growth, "json": output, "apply": apply}
    parts[sys.argv[1]](Path(sys.argv[2]), *sys.argv[3:])
