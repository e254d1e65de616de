"""NetworkX must agree with what example/replicate prints and writes."""

import pathlib
import random
import resource
import shutil
import unittest

import networkx

from replicate_case import Case, metis, rows, table


def figures(graph, groups):
    largest = graph.subgraph(max(networkx.connected_components(graph), key=len)).copy()
    parts = networkx.utils.groups(dict(enumerate(groups))).values()
    return {"vertices": len(graph), "edges": graph.number_of_edges(),
            "greatest degree": max(k for _, k in graph.degree()),
            "clustering": networkx.average_clustering(graph),
            "transitivity": networkx.transitivity(graph),
            "assortativity": degree_correlation(graph),
            "modularity": networkx.algorithms.community.modularity(graph, parts),
            "largest component": len(largest),
            "mean distance": networkx.average_shortest_path_length(largest)}


def degree_correlation(graph):
    """NetworkX's own needs SciPy or NumPy."""
    pairs = list(networkx.node_degree_xy(graph))
    mean = sum(x for x, _ in pairs) / len(pairs)
    return sum((x - mean) * (y - mean) for x, y in pairs) / sum((x - mean) ** 2 for x, _ in pairs)


def inside_and_outside(graph, groups):
    return [(sum(groups[w] == groups[v] for w in graph[v]), graph.degree(v)) for v in sorted(graph)]


class Drawing(Case):
    def setUp(self):
        super().setUp()
        self.graph = networkx.disjoint_union_all(
            [networkx.powerlaw_cluster_graph(n, 3, 0.6, seed=n) for n in (70, 100, 130)])
        chance = random.Random(1)
        self.graph.add_edges_from(chance.sample(range(300), 2) for _ in range(60))
        self.graph.add_edge(300, 301)
        self.groups = [0] * 70 + [1] * 100 + [2] * 132
        self.input = [self.put("in.txt", rows("{} {}", self.graph.edges())),
                      "--groups", self.put("in.groups", "".join(f"{r}\n" for r in self.groups))]

    def replica(self, *more):
        printed = table(self.start(*self.input, "--output", "out.txt", "--labels", "labels", *more).stdout)
        groups = list(map(int, self.get("labels").split()))
        graph = networkx.empty_graph(len(groups))
        graph.add_edges_from(tuple(map(int, line.split())) for line in self.get("out.txt").splitlines())
        self.assertEqual(graph.number_of_edges(), self.get("out.txt").count("\n"))
        self.assertEqual(networkx.number_of_selfloops(graph), 0)
        return printed, graph, groups

    def test_the_table_is_true(self):
        original = figures(self.graph, self.groups)
        for more in (["--copies", "2"], ["--expected-degrees"]):
            printed, graph, groups = self.replica(*more)
            self.assertEqual(list(printed), list(original))
            for name, drawn in figures(graph, groups).items():
                for shown, right in zip(printed[name], (original[name], drawn)):
                    self.assertAlmostEqual(shown, right, 2 if name == "mean distance" else 3, name)

    def test_degrees_are_exact_and_the_clustering_is_met(self):
        for copies in (1, 30):
            _, graph, groups = self.replica("--copies", str(copies))
            self.assertEqual(groups, [r + 3 * c for c in range(copies) for r in self.groups])
            self.assertEqual(inside_and_outside(graph, groups),
                             inside_and_outside(self.graph, self.groups) * copies)
            self.assertLess(len(networkx.intersection(graph, self.graph).edges()), len(self.graph.edges()) / 2)
        self.assertAlmostEqual(networkx.average_clustering(graph), networkx.average_clustering(self.graph), delta=0.02)

    def test_the_seed_fixes_the_replica(self):
        first, threaded, other = (self.start(*self.input, "--format", "csv", *more).stdout
                                  for more in ([], ["--threads", "3"], ["--seed", "2"]))
        self.assertRegex(first, r"\Asource,target\n(\d+,\d+\n)+\Z")
        self.assertEqual(first, threaded)
        self.assertNotEqual(first, other)

    def test_a_replica_is_read_back(self):
        for name in ("out.mtx", "out.graph", "out.edges"):
            written = table(self.start(*self.input, "--expected-degrees", "--output", name, "--labels", "labels").stdout)
            read = table(self.start(name, "--groups", "labels", "--expected-degrees").stdout)
            self.assertEqual([row[0] for row in read.values()], [row[1] for row in written.values()])

    def test_a_streamed_replica_is_not_stored(self):
        def limit_memory():
            resource.setrlimit(resource.RLIMIT_DATA, (60 << 20, 60 << 20))

        dense = networkx.gnp_random_graph(300, 0.3, seed=1)
        result = self.start(self.put("dense.txt", rows("{} {}", dense.edges())), "--copies", "600",
                            "--expected-degrees", "--output", "/dev/null", preexec_fn=limit_memory)
        printed = table(result.stdout)
        self.assertAlmostEqual(printed["edges"][1] / printed["edges"][0], 600, delta=10)
        self.assertGreater(8 * printed["edges"][1], 60 << 20)
        self.assertIsNone(printed["mean distance"][1])
        self.assertIn("no distance", result.stdout)

    def test_graphs_that_their_degrees_fix(self):
        for graph in (networkx.empty_graph(1), networkx.empty_graph(3), networkx.path_graph(2),
                      networkx.star_graph(5), networkx.complete_graph(5)):
            self.start(self.put("a.graph", metis(f"{len(graph)} {len(graph.edges())}", graph)), "--output", "out.graph")
            self.assertEqual(self.get("out.graph"), self.get("a.graph"))

    @unittest.skipUnless(shutil.which("gnuplot"), "it needs gnuplot")
    def test_plot(self):
        self.start(*self.input, "--plot", "it's.png")
        self.assertEqual((self.folder / "it's.png").read_bytes()[1:4], b"PNG")
        self.start(*self.input, "--plot", "plot.svg")
        degrees = {k for _, k in self.graph.degree()}
        self.assertGreaterEqual(self.get("plot.svg").count("#gpPt"), 2 * len(degrees) + 2 * len(degrees - {1}))

    def test_bad_options(self):
        for arguments, words in [(["--copies", "0"], "'0'"), (["--copies", "1.5"], "whole"),
                                 (["--threads", "0"], "'0'"), (["more.txt"], "one graph"),
                                 (["--format", "gml"], "mtx"), (["--plot", "a.bmp"], ".png"),
                                 (["--labels", "./in.txt"], "twice"), (["--labels", "out.txt"], "twice")]:
            self.refused(words, *self.input, *arguments, status=2)
        self.refused("--expected-degrees", *self.input, "--copies", "1e9")
        self.refused("cannot write to 'no/labels'", *self.input, "--labels", "no/labels")
        if pathlib.Path("/dev/full").exists():
            self.refused("cannot write to '/dev/full'", *self.input, "--labels", "/dev/full")


unittest.main()
