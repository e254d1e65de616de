"""Each C++ or CMake snippet in the docs must be part of code that is built, each declaration of a
synopsis must be in the header that it names, and each link must lead somewhere."""

import pathlib
import re
import sys

ROOT = pathlib.Path(__file__).resolve().parent.parent
FENCE = re.compile(r"^```([^\n]*)\n(.*?)^```", re.DOTALL | re.MULTILINE)


def read(file):
    return file.read_text(encoding="utf-8")


def squeezed(text):
    return " ".join(text.split())


SOURCES = {"cpp": [squeezed(read(file)) for file in ROOT.glob("example/*.cpp")],
           "cmake": [squeezed(read(ROOT / "test/consumer/CMakeLists.txt"))]}


def bare(code):
    """Without line comments and white space."""
    return re.sub(r"//.*|\s|BOOST_SYMBOL_VISIBLE|BOOST_FORCEINLINE", "", code)


def pattern_of(declaration):
    """A /* comment */ stands for private code, and a template's constraints may be left out."""
    head, rest = re.fullmatch(r"(\s*template <[^\n]*(?=>\n))?(.*)", declaration, re.DOTALL).groups()
    start = re.escape(bare(head)) + r"(,(class=|std::enable_if_t)[^;{]*?)?" if head else ""
    parts = map(re.escape, re.split(r"/\*.*?\*/", bare(rest)))
    return start + "[^;]*?".join(parts) + r"(?=[;{:]|=default)"


def synopsis_faults(code):
    before, *sections = re.split(r"#include <(.*)>\n", code)
    if before.strip():
        yield f"a synopsis must begin with its header:\n{before}"
    for header, text in zip(sections[::2], sections[1::2]):
        source = bare(read(ROOT / header))
        text = re.sub(r"//.*|^};|^public:", "", text, flags=re.MULTILINE)
        for declaration in filter(str.strip, re.split(r";| {$", text, flags=re.MULTILINE)):
            if not re.search(pattern_of(declaration), source):
                yield f"{header} does not declare {squeezed(declaration)}"


def anchors_of(page):
    headings = re.findall(r"^#+ (.*)", FENCE.sub("", read(page)), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


def link_faults(page, linked):
    prose = re.sub(r"`.*?`", "", FENCE.sub("", read(page)))
    for path, anchor in re.findall(r"\]\(([^):#]*)(?:#([^)]*))?\)", prose):
        target = (page.parent / path).resolve() if path else page
        if path:
            linked.add(target)
        if not target.exists():
            yield f"no file {path}"
        elif anchor and anchor not in anchors_of(target):
            yield f"no heading for {path}#{anchor}"


def block_faults(tag, code):
    if tag == "cpp synopsis":
        yield from synopsis_faults(code)
    elif tag in SOURCES:
        if not any(squeezed(code) in source for source in SOURCES[tag]):
            yield f"this is in no program:\n{code}"
    elif tag not in ("sh", "text"):
        yield f"nothing checks a block tagged '{tag}'"


faults = []
blocks = 0
linked = set()
for page in [ROOT / "README.md", *sorted(ROOT.glob("doc/**/*.md"))]:
    found = list(link_faults(page, linked))
    for tag, code in FENCE.findall(read(page)):
        blocks += 1
        found += block_faults(tag, code)
    faults += [f"{page.relative_to(ROOT)}: {fault}" for fault in found]
faults += [f"{file.relative_to(ROOT)}: no page links to it"
           for file in sorted(ROOT.glob("doc/**/*.*")) if file not in linked]

print(*faults, f"{blocks} blocks of code", sep="\n")
sys.exit(1 if faults or blocks == 0 else 0)
