"""Each C++ or CMake snippet in the docs must be part of code that is built, and each link must lead
somewhere."""

import pathlib
import re
import sys

ROOT = pathlib.Path(__file__).resolve().parent.parent


def squeezed(text):
    return " ".join(text.split())


SOURCES = {"cpp": [squeezed(file.read_text()) for file in ROOT.glob("example/*.cpp")],
           "cmake": [squeezed((ROOT / "test/consumer/CMakeLists.txt").read_text())]}

faults = []
snippets = 0
for page in [ROOT / "README.md", *ROOT.glob("doc/*.md")]:
    text = page.read_text()
    for language, code in re.findall(r"```(cpp|cmake)\n(.*?)```", text, re.DOTALL):
        snippets += 1
        if not any(squeezed(code) in source for source in SOURCES[language]):
            faults.append(f"{page.name}: this is in no program:\n{code}")
    prose = re.sub(r"```.*?```|`.*?`", "", text, flags=re.DOTALL)
    for link in re.findall(r"\]\(([^):#]+)[)#]", prose):
        if not (page.parent / link).exists():
            faults.append(f"{page.name}: no file {link}")

print(*faults, f"{snippets} snippets", sep="\n")
sys.exit(1 if faults or snippets == 0 else 0)
