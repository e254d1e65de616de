"""What the checks of example/replicate share. Their first argument is the program."""

import pathlib
import re
import subprocess
import sys
import tempfile
import unittest

import networkx

PROGRAM = pathlib.Path(sys.argv.pop(1)).resolve()
GRAPH = networkx.powerlaw_cluster_graph(60, 2, 0.6, seed=1)
EDGES = sorted(map(sorted, GRAPH.edges()))
N, M = len(GRAPH), len(EDGES)


def rows(form, edges=EDGES, first=0):
    return "".join(form.format(u + first, v + first) + "\n" for u, v in edges)


def metis(header, graph=GRAPH, before="", after=""):
    return header + "\n" + "".join(
        before + " ".join(f"{w + 1}{after}" for w in graph[v]) + "\n" for v in sorted(graph))


def table(text):
    """For each row's name, the original's and the replica's figure, or None."""
    found = re.findall(r"^([a-z ]+?) +(-|-?[\d.]+) +(-|-?[\d.]+)$", text, re.MULTILINE)
    return {name: [None if cell == "-" else float(cell) for cell in cells] for name, *cells in found}


class Case(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = pathlib.Path(folder.name)

    def put(self, name, content):
        (self.folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return name

    def get(self, name):
        return (self.folder / name).read_text()

    def start(self, *arguments, status=0, **more):
        result = subprocess.run([PROGRAM, *arguments], capture_output=True, encoding="utf-8", timeout=120,
                                cwd=self.folder, **more)
        self.assertEqual(result.returncode, status, result.stderr)
        return result

    def refused(self, words, *arguments, status=1):
        self.put("out.txt", "precious")
        self.assertIn(words, self.start(*arguments, "--output", "out.txt", status=status).stderr)
        self.assertEqual(self.get("out.txt"), "precious")
        self.assertEqual(list(self.folder.glob("*.partial")), [])
