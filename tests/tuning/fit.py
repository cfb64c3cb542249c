#!/usr/bin/env python3
"""Fits the weights of resources/words/weights.txt to tables of added sentences. docs/reading.md has the method."""
import argparse
import concurrent.futures
import csv
import dataclasses
import json
import pathlib
import re
import subprocess
import unicodedata
from typing import Any

import numpy as np
from scipy import optimize, special

ROOT = pathlib.Path(__file__).resolve().parents[2]
WEIGHTS = ROOT / "resources/words/weights.txt"
# What a mistake costs: a conflict that is missed, a harmless sentence that is flagged, a flag on the bare document.
COSTS = {"conflict": 1.0, "harmless": 2.0, "bare": 0.2}
# How hard weights are pulled to zero, and those for figures to those for acts.
SHRINKING, SHARING = 0.1, 0.4

Candidate = dict[str, Any]


@dataclasses.dataclass
class Case:
    """It is flagged if any of its candidates is."""

    label: str
    candidates: list[Candidate]
    row: dict[str, str]


def plain(text: str) -> str:
    bare = "".join(c for c in unicodedata.normalize("NFKD", text.lower()) if not unicodedata.combining(c))
    return " ".join(re.findall(r"[^\W_]+", bare))


def cases_of_document(path: pathlib.Path, rows: list[dict[str, str]]) -> list[Case]:
    command = [str(ROOT / "build/bin/list_signs"), str(path), *(row["sentence"] for row in rows)]
    bare, *added = map(json.loads, subprocess.run(command, capture_output=True, check=True).stdout.splitlines())
    cases = [Case("bare", [candidate], {"document": path.name}) for candidate in bare]
    for row, candidates in zip(rows, added):
        if row["label"] == "conflict":
            quote = plain(row["against"]).split()
            candidates = [c for c in candidates if " ".join(quote[1:-1] or quote) in plain(c["earlier"])]
        cases.append(Case(row["label"], candidates, row))
    return cases


def cases_of_table(table: pathlib.Path) -> list[Case]:
    documents: dict[str, list[dict[str, str]]] = {}
    for row in csv.DictReader(table.read_text().splitlines(), delimiter="\t", quoting=csv.QUOTE_NONE):
        documents.setdefault(row["document"], []).append(row)
    with concurrent.futures.ThreadPoolExecutor(2) as pool:
        parts = pool.map(lambda name: cases_of_document(table.parent / name, documents[name]), documents)
    return [case for part in parts for case in part]


def cases_of_bylaws() -> list[Case]:
    """Each pair of articles is a case."""
    cases = []
    for listed in sorted((ROOT / "tests/model/reading/bylaws").glob("*.conflicts")):
        pairs: dict[str, list[Candidate]] = {}
        for case in cases_of_document(listed.with_suffix(".txt"), []):
            pairs.setdefault(case.candidates[0]["articles"], []).extend(case.candidates)
        conflicts = listed.read_text().splitlines()
        cases += [Case("conflict" if pair in conflicts else "harmless", pairs[pair], {}) for pair in pairs]
    return cases


def matrix_of(cases: list[Case], names: list[str]) -> np.ndarray:
    """A row for each candidate. Its second half repeats the first, if the guess is about figures."""
    candidates = [candidate for case in cases for candidate in case.candidates]
    signs = np.array([[c["signs"].get(name, 0) for name in names] for c in candidates], dtype=float)
    return np.hstack([signs, signs * np.array([[c["figures"]] for c in candidates])])


def fit(signs: np.ndarray, sizes: np.ndarray, conflicts: np.ndarray, costs: np.ndarray) -> np.ndarray:
    """Logistic regression, in which the odds of a case are the sum of those of its candidates."""
    starts = np.cumsum(sizes) - sizes
    pull = np.repeat([SHRINKING, SHARING], signs.shape[1] // 2)

    def loss(weights: np.ndarray) -> tuple[float, np.ndarray]:
        odds = np.exp(np.clip(signs @ weights, -60, 60))
        sums = np.add.reduceat(odds, starts)
        errors = np.log1p(np.where(conflicts, 1 / sums, sums))
        slopes = costs * (special.expit(np.log(sums)) - conflicts) / sums
        return costs @ errors + pull @ weights**2, (odds * np.repeat(slopes, sizes)) @ signs + 2 * pull * weights

    return optimize.minimize(loss, np.zeros(signs.shape[1]), jac=True, method="L-BFGS-B").x


def rewrite(names: list[str], weights: np.ndarray, least: float) -> None:
    acts, figures = np.split(weights, 2)
    acts[names.index("start")] -= least
    text = WEIGHTS.read_text()
    for name, own, more in zip(names, acts, figures):
        text = re.sub(rf"(?m)^({name} +?) *\S+ +\S+", f"{name:<20}{own:6.2f}{own + more:7.2f}", text)
    WEIGHTS.write_text(text)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tables", nargs="+", type=pathlib.Path, help="with the columns document, label, against and sentence")
    parser.add_argument("--least", type=float, default=0, help="the logarithm of the least odds that are worth a question")
    options = parser.parse_args()
    names = re.findall(r"(?m)^[a-z-]+", WEIGHTS.read_text())
    cases = [case for table in options.tables for case in cases_of_table(table) if case.candidates] + cases_of_bylaws()
    sizes = np.array([len(case.candidates) for case in cases])
    conflicts = np.array([case.label == "conflict" for case in cases])
    rewrite(names, fit(matrix_of(cases, names), sizes, conflicts, np.array([COSTS[case.label] for case in cases])), options.least)


if __name__ == "__main__":
    main()
