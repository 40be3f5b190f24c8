"""Replays a tape with a Python library: `driver.py constructible|sympy TAPE`.

Prints `true`, `false` or `unknown`, and the seconds spent after the tape was read.
benches/main/cases/tape.rs describes the tape.
"""

import importlib
import operator
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

ARITHMETIC: dict[str, Callable[[Any, Any], Any]] = {
    "add": operator.add,
    "sub": operator.sub,
    "mul": operator.mul,
    "div": operator.truediv,
}


def replay(
    steps: list[tuple[str, list[int]]],
    integer: Callable[[int], Any],
    sqrt: Callable[[Any], Any],
    is_zero: Callable[[Any], bool | None],
) -> str:
    """Gives the verdict on all the claims together."""
    numbers: list[Any] = []
    for word, operands in steps:
        if word == "int":
            numbers.append(integer(operands[0]))
        elif word == "sqrt":
            numbers.append(sqrt(numbers[operands[0]]))
        elif word in ARITHMETIC:
            numbers.append(ARITHMETIC[word](numbers[operands[0]], numbers[operands[1]]))
        else:
            same = is_zero(numbers[operands[0]]) and is_zero(numbers[operands[1]])
            if same is None:
                return "unknown"
            if same != (word == "same"):
                return "false"
    return "true"


def main() -> None:
    """Times the replay."""
    name, tape = sys.argv[1:]
    library = importlib.import_module(name)
    lines = map(str.split, Path(tape).read_text(encoding="ascii").splitlines())
    steps = [(words[0], [int(word) for word in words[1:]]) for words in lines]
    began = time.perf_counter()
    if name == "sympy":
        verdict = replay(steps, library.Integer, library.sqrt, lambda x: x.equals(0))
    else:
        verdict = replay(steps, library.Constructible, library.sqrt, lambda x: x == 0)
    print(verdict, time.perf_counter() - began)


if __name__ == "__main__":
    main()
