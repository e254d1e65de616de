"""Includes point down the layers only, and a public folder declares no private name."""

import pathlib
import re
import sys

ROOT = pathlib.Path(__file__).resolve().parent.parent / "boost_hv"

# From the bottom up. A header is in the first layer that its path starts with.
LAYERS = [("fwd.hpp", "version.hpp", "options.hpp", "progress.hpp", "graph_profile.hpp"),
          ("detail/core/",),
          ("detail/fitness/",), ("fitness/", "fitness.hpp"),
          ("detail/link/",), ("link/", "link.hpp", "vertices/space.hpp"),
          ("detail/theory/",), ("theory/", "theory.hpp"),
          ("detail/vertices/",), ("detail/engines/",), ("detail/solve/",), ("detail/sample/",),
          ("detail/bgl/",), ("detail/exact/",), ("vertices/",), ("",)]


def layer_of(path):
    return next(index for index, starts in enumerate(LAYERS) if path.startswith(starts))


faults = []
for file in sorted(ROOT.rglob("*.hpp")):
    path = file.relative_to(ROOT).as_posix()
    text = file.read_text()
    is_private = path.startswith("detail/")
    if is_private and layer_of(path) == len(LAYERS) - 1:
        faults.append(f"{path} is in no layer")
    if not is_private and re.search(r"^namespace (boost_hv::)?detail", text, re.MULTILINE):
        faults.append(f"{path} declares private names, which belong in detail/")
    for included in re.findall(r"#include <boost_hv/(.*)>", text):
        if layer_of(included) > layer_of(path):
            faults.append(f"{path} includes {included}, which is above it")

print(*faults, sep="\n", end="\n" if faults else "")
sys.exit(1 if faults else 0)
