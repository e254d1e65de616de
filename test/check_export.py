"""NetworkX must read back all that example/export_graph writes."""

import hashlib
import math
import pathlib
import re
import subprocess
import sys
import tempfile
import unittest

import networkx

PROGRAM = sys.argv.pop(1)
MODEL = ["--n", "300", "--gamma", "2.4", "--mean-degree=3", "--seed", "7"]
RELEASED = {"graphml": "308175ea50dd71ae", "dot": "49497ad996e14cab", "edges": "823e1edbee9ab916"}


def run(*arguments):
    return subprocess.run([PROGRAM, *arguments], capture_output=True, text=True, timeout=60)


def edge_set(graph):
    return sorted(sorted(int(end.lstrip("n")) for end in edge) for edge in graph.edges())


def fitness(graph):
    return {int(v.lstrip("n")): float(str(x).strip('"'))
            for v, x in graph.nodes(data="fitness") if x is not None}


def numbered(graph):
    """With whole numbers for vertices, and numbers for attributes."""
    plain = networkx.DiGraph() if graph.is_directed() else networkx.Graph()
    for v, data in graph.nodes(data=True):
        if data:  # pydot finds a vertex in the last line break.
            plain.add_node(int(v.lstrip("n")), **{k: float(str(x).strip('"')) for k, x in data.items()})
    plain.add_edges_from([int(end.lstrip("n")) for end in edge] for edge in graph.edges())
    return plain


class Export(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.file = pathlib.Path(folder.name, "graph")

    def write(self, form, *more):
        result = run(*MODEL, *more, "--format", form, "--output", self.file)
        self.assertEqual((result.returncode, result.stderr), (0, ""))
        return self.file

    def read_list(self, names, *more):
        kind = networkx.DiGraph if "--directed" in more else networkx.Graph
        graph = networkx.read_edgelist(self.write("edges", *more), create_using=kind, nodetype=int)
        for words in (line.split() for line in self.file.read_text().splitlines()):
            if words[0] == "#":
                graph.add_node(int(words[2]), **dict(zip(names, map(float, words[3:]), strict=True)))
        return graph

    def test_all_formats_hold_the_direction_the_places_and_the_groups(self):
        for names, more in [(["fitness"], ["--directed"]),
                            (["fitness", "x", "y"], ["--clustering", "0.3"]),
                            (["fitness", "x", "y"], ["--clustering", "0.3", "--directed"]),
                            (["fitness", "group"], ["--groups", "7"]),
                            (["fitness", "group"], ["--groups", "7", "--directed"])]:
            more = ["--n", "60", "--mean-degree", "6", *more]
            listed = self.read_list(names, *more)
            self.assertEqual(len(listed), 60)
            for graph in (networkx.read_graphml(self.write("graphml", *more)),
                          networkx.nx_pydot.read_dot(self.write("dot", *more))):
                self.assertEqual(graph.is_directed(), "--directed" in more)
                self.assertEqual(graph.number_of_edges(), listed.number_of_edges())
                self.assertTrue(networkx.utils.graphs_equal(numbered(graph), listed))

    # The bounds below are the stated accuracy, and five standard deviations or more beside it.

    def test_directed(self):
        graph = self.read_list(["fitness"], "--n", "20000", "--directed")
        self.assertAlmostEqual(graph.number_of_edges() / 20000, 3, delta=0.1)
        self.assertLess(networkx.reciprocity(graph), 0.5)

    def test_clustering(self):
        graph = self.read_list(["fitness", "x", "y"], "--n", "20000", "--mean-degree", "10",
                               "--clustering", "0.4")
        self.assertAlmostEqual(2 * graph.number_of_edges() / 20000, 10, delta=0.3)
        self.assertAlmostEqual(networkx.average_clustering(graph), 0.4, delta=0.1)
        place = {v: (data["x"], data["y"]) for v, data in graph.nodes(data=True)}
        lengths = sorted(math.dist(place[u], place[v]) for u, v in graph.edges())
        self.assertLess(lengths[len(lengths) // 2], 0.1, "between random points it is 0.5")

    def test_groups(self):
        graph = networkx.read_graphml(
            self.write("graphml", "--n", "10003", "--mean-degree", "8", "--groups", "10", "--mixing", "0.3"))
        group = dict(graph.nodes(data="group"))
        self.assertEqual({type(label) for label in group.values()}, {int})
        self.assertEqual(list(group.values()),
                         [r for r in range(10) for _ in range(1001 if r < 3 else 1000)])
        between = sum(group[u] != group[v] for u, v in graph.edges())
        self.assertAlmostEqual(between / graph.number_of_edges(), 0.3, delta=0.02)
        self.assertAlmostEqual(2 * graph.number_of_edges() / 10003, 8, delta=0.3)

    def test_released_options_give_the_released_graph(self):
        """The last digit of a fitness is up to the platform's logarithm."""
        for form, expected in RELEASED.items():
            text = re.sub(r"(\.\d{9})\d+", r"\1", self.write(form).read_text())
            self.assertEqual(hashlib.sha256(text.encode()).hexdigest()[:16], expected)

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
                                 (["--format", "png"], "png"), (["--colour"], "unknown"),
                                 (["--directed=no"], "no value"), (["--mixing", "0.1"], "needs"),
                                 (["--groups", "0"], "'0'"), (["--groups", "1001"], "'1001'"),
                                 (["--groups", "4", "--mixing", "1.5"], "1.5"),
                                 (["--groups", "4", "--clustering", "0.3"], "exclude"),
                                 (["--clustering", "0.999"], "0.999")]:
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
