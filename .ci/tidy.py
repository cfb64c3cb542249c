"""Runs clang-tidy on the given sources, in the units that the build compiles: tidy.py BUILD FILE...

Most of clang-tidy's time goes on Qt's headers, which a unit reads only once. Its sources are pasted together and not
included, since some checks look only at the main file. Findings are then given back their own file and line.
"""

import bisect
import json
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path


@dataclass
class Unit:
    sources: list[Path]
    flags: list[str]


def flags_of(command: str) -> list[str]:
    """Without the input, the output and what only GCC knows, such as its precompiled header."""
    for_gcc = r" (-o \S+|-c \S+|-Winvalid-pch|-include \S*cmake_pch\.hxx|--param=\S+)"
    return shlex.split(re.sub(for_gcc, "", command))[1:]


def flags_for_windows(build: Path) -> list[str]:
    """Those of the POSIX twins, with MinGW's headers. Qt's own serve every system."""
    entries = json.loads((build / "compile_commands.json").read_text())
    twin = next(entry for entry in entries if "unity_model_system" in entry["file"])
    library = max(Path("/usr/lib/gcc/x86_64-w64-mingw32").glob("*-posix/include/c++"))
    folders = [f"-isystem{folder}" for folder in (library, library / "x86_64-w64-mingw32")]
    return [*flags_of(twin["command"]), "--target=x86_64-w64-mingw32", *folders]


def units_of(build: Path, wanted: set[Path]) -> list[Unit]:
    """Each wanted source is in exactly one. It stops if the build does not compile one of them."""
    units = []
    left = set(wanted)
    for entry in json.loads((build / "compile_commands.json").read_text()):
        file = Path(entry["file"])
        included = re.findall(r'#include "(.*)"', file.read_text()) if file.parent.name == "Unity" else [file]
        sources = [source for source in (Path(name).resolve() for name in included) if source in left]
        left -= set(sources)
        if sources:
            units.append(Unit(sources, flags_of(entry["command"])))
    for_windows = {source for source in left if source.parent.name == "windows"}
    if for_windows:
        units.append(Unit(sorted(for_windows), flags_for_windows(build)))
        left -= for_windows
    if left:
        sys.exit(f"The build does not compile {', '.join(map(str, sorted(left)))}. Run tests/run first.")
    return units


def tidy(unit: Unit, pasted: Path) -> bool:
    texts = [source.read_text() for source in unit.sources]
    starts = [0]
    for text in texts:
        starts.append(starts[-1] + text.count("\n"))
    pasted.write_text("".join(texts))

    def own_place(found: re.Match[str]) -> str:
        index = bisect.bisect_left(starts, int(found[1])) - 1
        return f"{unit.sources[index]}:{int(found[1]) - starts[index]}"

    command = ["clang-tidy", "--quiet", "--config-file=.clang-tidy", str(pasted), "--", *unit.flags]
    ran = subprocess.run(command, capture_output=True, text=True)
    if ran.returncode != 0:
        print(re.sub(re.escape(str(pasted)) + r":(\d+)", own_place, ran.stdout or ran.stderr), flush=True)
    return ran.returncode == 0


def main(build: Path, files: list[str]) -> int:
    units = units_of(build, {Path(file).resolve() for file in files if file.endswith(".cpp")})
    units.sort(key=lambda unit: -sum(source.stat().st_size for source in unit.sources))
    folder = build / "lint"
    folder.mkdir(exist_ok=True)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        passed = list(pool.map(tidy, units, (folder / f"{index}.cpp" for index in range(len(units)))))
    return 0 if all(passed) else 1


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]), sys.argv[2:]))
