"""NetworkX must read back all that example/export_graph writes."""

import hashlib
import math
import pathlib
import re
import resource
import signal
import subprocess
import sys
import tempfile
import unittest

import networkx

PROGRAM = sys.argv.pop(1)
MODEL = ["--n", "300", "--gamma", "2.4", "--mean-degree=3", "--seed", "7"]
RELEASED = {"graphml": "308175ea50dd71ae", "dot": "49497ad996e14cab", "edges": "823e1edbee9ab916"}


def run(*arguments, **more):
    result = subprocess.run([PROGRAM, *arguments], capture_output=True, text=True, timeout=60, **more)
    result.stderr = re.sub(r".* \(\d+ s\)\n", "", result.stderr)  # Progress, on a slow machine.
    return result


# Each of these strict readers returns the number of vertices, if the file has it, and the arcs.

def read_pairs(text, separator=" "):
    return None, [tuple(map(int, line.split(separator))) for line in text.splitlines()]


def read_csv(text):
    header, rest = text.split("\n", 1)
    assert header == "source,target"
    return read_pairs(rest, ",")


def read_matrix_market(text):
    banner, rest = text.split("\n", 1)
    kind = re.fullmatch("%%MatrixMarket matrix coordinate pattern (general|symmetric)", banner)[1]
    (rows, columns, count), *entries = read_pairs(rest)[1]
    assert (rows, count) == (columns, len(entries))
    assert kind == "general" or all(u > v for u, v in entries)
    return rows, [(u - 1, v - 1) for u, v in entries]


def read_metis(text):
    (n, m), *lists = [list(map(int, line.split())) for line in text.splitlines()]
    arcs = [(u, v - 1) for u, neighbours in enumerate(lists) for v in neighbours]
    assert (n, 2 * m) == (len(lists), len(arcs))
    return n, arcs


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
                                (".edgelist", "edges"), (".graphml", "graphml"), (".x", "graphml"),
                                (".txt", "txt"), (".csv", "csv"), (".mtx", "mtx"),
                                (".graph", "metis"), (".metis", "metis")]:
            file = self.file.with_suffix(extension)
            run(*MODEL, "--output", file)
            self.assertEqual(file.read_text(), self.write(form).read_text())
            run(*MODEL, "--format", "graphml", "--output", file)
            self.assertEqual(file.read_text(), self.write("graphml").read_text())

    def test_the_bare_formats_hold_the_graph(self):
        for more in ([], ["--directed"]):
            graph = self.read_list(["fitness"], *more)
            arcs = sorted(graph.to_directed().edges())
            for form, read in [("txt", read_pairs), ("csv", read_csv), ("mtx", read_matrix_market),
                               ("metis", read_metis)][:3 if more else 4]:
                n, listed = read(self.write(form, *more).read_text())
                self.assertIn(n, (None, 300))
                if not more and form != "metis":
                    listed += [(v, u) for u, v in listed]
                self.assertEqual(sorted(listed), arcs, form)
            self.assertIn("general" if more else "symmetric", self.write("mtx", *more).read_text())

    def test_labels(self):
        labels = self.file.with_suffix(".labels")
        graph = self.read_list(["fitness", "group"], "--groups", "7", "--labels", labels)
        self.assertEqual(list(map(int, labels.read_text().split())),
                         [graph.nodes[v]["group"] for v in range(300)])

    def lfr(self, *more):
        labels = self.file.with_suffix(".labels")
        result = run("--lfr", *more, "--format", "txt", "--labels", labels)
        self.assertEqual((result.returncode, result.stderr), (0, ""))
        return networkx.Graph(read_pairs(result.stdout)[1]), list(map(int, labels.read_text().split()))

    def test_lfr(self):
        for more, n, mean, most, sizes, mixing in [
                ([], 1000, 20, 50, range(20, 101), 0.2),
                (["--n", "2000", "--mean-degree", "10", "--max-degree", "30", "--degree-exponent", "3",
                  "--min-group", "40", "--max-group", "60", "--group-exponent", "2", "--mixing", "0.4"],
                 2000, 10, 30, range(40, 61), 0.4)]:
            graph, group = self.lfr(*more)
            self.assertEqual((len(graph), len(group)), (n, n))
            self.assertAlmostEqual(2 * graph.number_of_edges() / n, mean, delta=mean / 100)
            self.assertLessEqual(max(k for _, k in graph.degree()), most)
            self.assertTrue(all(group.count(r) in sizes for r in set(group)))
            near = [abs(sum(group[w] != group[v] for w in graph[v]) - mixing * k) <= 1 for v, k in graph.degree()]
            self.assertGreater(sum(near), 0.95 * n)

    def test_lfr_with_clustering(self):
        graph, _ = self.lfr("--n", "3000", "--mean-degree", "10", "--clustering", "0.35")
        self.assertAlmostEqual(networkx.average_clustering(graph), 0.35, delta=0.02)
        self.assertIn("nearest clustering", run("--lfr", "--clustering", "0.95").stderr)

    def test_an_extension_that_is_not_written_is_refused(self):
        for extension in (".gml", ".GEXF", ".mtx.gz"):
            file = self.file.with_suffix(extension)
            result = run("--output", file)
            self.assertEqual((result.returncode, file.exists()), (2, False))
            self.assertIn("graphml, dot, edges, txt, csv, mtx or metis", result.stderr)
            self.assertEqual(run("--output", file, "--format", "dot").returncode, 0)

    def test_a_write_that_fails_midway_leaves_the_file_alone(self):
        def limit_file_size():
            signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
            resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000))

        self.file.write_text("precious")
        result = run("--output", self.file, preexec_fn=limit_file_size)
        self.assertEqual(result.returncode, 1)
        self.assertIn(f"cannot write to '{self.file}'", result.stderr)
        self.assertEqual([f.read_text() for f in self.file.parent.iterdir()], ["precious"])

    def test_a_link_and_the_permissions_stay(self):
        self.file.write_text("old")
        self.file.chmod(0o600)
        link = self.file.with_name("link.csv")
        link.symlink_to(self.file.name)
        run("--output", link)
        self.assertTrue(link.is_symlink())
        self.assertEqual((self.file.read_text()[:6], self.file.stat().st_mode & 0o777), ("source", 0o600))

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
                                 (["--clustering", "0.999"], "0.999"), (["--labels", "x"], "needs"),
                                 (["--groups", "4", "--labels", self.file], "twice"),
                                 (["--directed", "--format", "metis"], "no directed"),
                                 (["--max-degree", "9"], "needs --lfr"), (["--lfr", "--directed"], "exclude"),
                                 (["--lfr", "--max-degree", "9"], "max_degree")]:
            result = run("--output", self.file, *arguments)
            self.assertEqual(result.returncode, 2)
            self.assertIn(words, result.stderr)
        self.assertEqual(self.file.read_text(), "precious")

    def test_failed_writes(self):
        places = [self.file / "missing" / "graph", *pathlib.Path("/dev").glob("full")]
        for place in places:
            for form in ("graphml", "dot", "edges", "txt", "csv", "mtx", "metis"):
                result = run("--n", "20", "--format", form, "--output", place)
                self.assertEqual(result.returncode, 1)
                self.assertIn(f"cannot write to '{place}'", result.stderr)


unittest.main()
