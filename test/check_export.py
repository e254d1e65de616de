"""NetworkX must read back all that example/export_graph writes."""

import pathlib
import subprocess
import sys
import tempfile
import unittest

import networkx

PROGRAM = sys.argv.pop(1)
MODEL = ["--n", "300", "--gamma", "2.4", "--mean-degree=3", "--seed", "7"]


def run(*arguments):
    return subprocess.run([PROGRAM, *arguments], capture_output=True, text=True, timeout=60)


def edge_set(graph):
    return sorted(sorted(int(end.lstrip("n")) for end in edge) for edge in graph.edges())


def fitness(graph):
    return {int(v.lstrip("n")): float(str(x).strip('"'))
            for v, x in graph.nodes(data="fitness") if x is not None}


class Export(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.file = pathlib.Path(folder.name, "graph")

    def write(self, form):
        result = run(*MODEL, "--format", form, "--output", self.file)
        self.assertEqual((result.returncode, result.stderr), (0, ""))
        return self.file

    def test_all_formats_hold_the_same_graph(self):
        listed = networkx.read_edgelist(self.write("edges"), create_using=networkx.MultiGraph)
        lines = [line.split() for line in self.file.read_text().splitlines()]
        values = {int(line[2]): float(line[3]) for line in lines if line[0] == "#"}
        self.assertEqual(sorted(values), list(range(300)))
        self.assertEqual(listed.number_of_edges(), len(lines) - 300)
        self.assertLess(abs(listed.number_of_edges() - 450), 110)
        self.assertLess(len(listed), 300, "the test needs isolated vertices")
        for graph in (networkx.read_graphml(self.write("graphml")),
                      networkx.nx_pydot.read_dot(self.write("dot"))):
            self.assertFalse(graph.is_directed())
            self.assertEqual(edge_set(graph), edge_set(listed))
            self.assertEqual(fitness(graph), values)

    def test_the_extension_picks_the_format(self):
        for extension, form in [(".dot", "dot"), (".GV", "dot"), (".edges", "edges"),
                                (".edgelist", "edges"), (".graphml", "graphml"), (".x", "graphml")]:
            file = self.file.with_suffix(extension)
            run(*MODEL, "--output", file)
            self.assertEqual(file.read_text(), self.write(form).read_text())
            run(*MODEL, "--format", "graphml", "--output", file)
            self.assertEqual(file.read_text(), self.write("graphml").read_text())

    def test_help(self):
        self.assertIn("--mean-degree", run("--help").stdout)

    def test_bad_options_leave_the_file_alone(self):
        self.file.write_text("precious")
        for arguments, words in [(["--n", "-5"], "--n is '-5'"), (["--n", "12x"], "'12x'"),
                                 (["--seed", "1.5"], "whole"), (["--gamma", "1"], "gamma is 1"),
                                 (["--mean-degree", "5000"], "(0, 999)"), (["--gamma"], "needs"),
                                 (["--format", "png"], "png"), (["--colour"], "unknown")]:
            result = run("--output", self.file, *arguments)
            self.assertEqual(result.returncode, 2)
            self.assertIn(words, result.stderr)
        self.assertEqual(self.file.read_text(), "precious")

    def test_failed_writes(self):
        places = [self.file / "missing" / "graph", *pathlib.Path("/dev").glob("full")]
        for place in places:
            for form in ("graphml", "dot", "edges"):
                result = run("--n", "20", "--format", form, "--output", place)
                self.assertEqual(result.returncode, 1)
                self.assertIn(f"cannot write to '{place}'", result.stderr)


unittest.main()
