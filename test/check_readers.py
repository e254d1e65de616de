"""example/replicate must read each form of a file as the clean one, and refuse a broken one."""

import gzip
import random
import unittest

import networkx

from replicate_case import EDGES, GRAPH, M, N, Case, metis, rows, table


def matrix(kind, entries, n=N):
    return f"%%MatrixMarket matrix coordinate {kind}\n% note\n{n} {n} {len(entries.splitlines())}\n{entries}"


class Reading(Case):
    def outcome(self, name, content, *more):
        result = self.start(self.put(name, content), "--expected-degrees", "--output", "out.mtx", *more)
        return table(result.stdout), self.get("out.mtx")

    def test_each_form_gives_the_clean_graph(self):
        plain = rows("{} {}")
        shuffled = random.Random(1).sample(EDGES, M)
        lower = rows("{1} {0}", first=1)
        clean = self.outcome("clean.txt", plain)
        self.assertEqual([clean[0]["vertices"][0], clean[0]["edges"][0]], [N, M])
        for name, content in [
                ("header.csv", "source,target\n" + rows("{},{}")),
                ("odd_header.txt", "who whom\n" + plain),
                ("comments.txt", "# a, b\n\n% c\n" + rows("{} {} # d\n  \n#e")),
                ("remarks.csv", rows("{},{} # d")),
                ("semicolons.csv", "sep=;\na;b;w\n" + rows("{};{};0,5") + ";;\n"),
                ("tabs.tsv", rows("{}\t{}", EDGES[:-3]) + rows("{} {}", EDGES[-3:])),
                ("padded.csv", rows(" {} ,\t{} ,")),
                ("spaces_and_tabs", rows("{} {}\t1,5")),
                ("windows.txt", "\ufeff" + plain.replace("\n", "\r\n").rstrip()),
                ("mac.txt", plain.replace("\n", "\r")),
                ("little.txt", ("\ufeff" + rows("é{}\té{}")).encode("utf-16-le")),
                ("big.txt", ("\ufeff" + plain).encode("utf-16-be")),
                ("names.txt", rows("v{} v{}", shuffled)),
                ("names.csv", "person,friend\n" + rows('"Doe, ""J"" {}","Doe, ""J"" {}"')),
                ("spaced_names.csv", "Source,Target\n" + rows("New York {},New York {}")),
                ("notes.csv", "id,user_a,user_b,note\n" + rows('7,{},{},"two\n# lines"')),
                ("reversed.csv", "weight,target,source\n" + rows("0.5,{1},{0}")),
                ("pandas.csv", ",0,1\n" + rows("7,{},{}")),
                ("numpy.txt", rows("{:.18e} {:.18e}")),
                ("gaps.txt", rows("{}000000000007 {}000000000007", shuffled)),
                ("both_ways.txt", rows("{0} {1}\n{1} {0}\n{0} {1}\n{0} {0}")),
                ("columns.txt", rows("{} {} 0.5 1700000000")),
                ("some_weights.txt", rows("{} {}", EDGES[:9]) + rows("{} {} 2", EDGES[9:])),
                ("networkx.txt", rows("{} {} {{}}", EDGES[:9]) + rows("{} {} {{'a': 1, 'b': 2}}", EDGES[9:])),
                ("sized.txt", f"{N} {M}\n" + plain),
                ("list.graph", plain),
                ("symmetric.mtx", matrix("pattern symmetric", lower + "3 3\n")),
                ("general.txt", matrix("real general", rows("{0} {1} -1e3\n{1} {0} .5", first=1))),
                ("no_banner.MTX", f"{N} {N} {M}\n" + lower),
                ("plain.graph", metis(f"% note\n{N} {M}") + "\n\n"),
                ("metis.txt", metis(f"{N} {M}")),
                ("edge_weights.metis", metis(f"{N} {M} 1", after=" 7")),
                ("all_weights.graph", metis(f"{N} {M} 111 2", before="1 2 3 ", after=" 7"))]:
            with self.subTest(name):
                self.assertEqual(self.outcome(name, content), clean)
        self.assertEqual(table(self.start("-", "--expected-degrees", input=plain).stdout), clean[0])

    def test_isolated_vertices_stay(self):
        graph = networkx.disjoint_union_all([networkx.empty_graph(1), GRAPH, networkx.empty_graph(2)])
        clean = self.outcome("a.graph", metis(f"{N + 3} {M}", graph))
        self.assertEqual(clean[0]["vertices"], [N + 3, N + 3])
        self.assertEqual(self.outcome("a.mtx", matrix("pattern general", rows("{} {}", first=2), N + 3)), clean)
        listed = "".join(f"# vertex {v} 0.5\n" for v in graph)
        self.assertEqual(self.outcome("a.edges", listed + rows("{} {}", first=1)), clean)

    def test_it_says_what_it_left_out(self):
        self.assertIn("Left out: weights or other columns, directions (1 pair is listed both ways), 1 loop, 2 repeats.",
                      self.start(self.put("a.txt", "0 1 5\n1 0 5\n1 2 5\n1 2 5\n1 2 5\n2 2 5\n")).stdout)
        self.assertIn("Left out: nothing.", self.start(self.put("a.graph", metis(f"{N} {M}"))).stdout)

    def test_a_first_line_that_may_be_a_size(self):
        for content, edges, words in [("#\n4 3\n0 1\n1 2\n2 3\n", 3, "line 2: '4 3'.*left out"),
                                      ("1 2\n2 3\n3 4\n", 3, "line 1: '1 2'.*read as an edge")]:
            result = self.start(self.put("a.txt", content))
            self.assertRegex(result.stderr, "warning: a.txt, " + words)
            self.assertEqual(table(result.stdout)["edges"][0], edges)

    def test_doubtful_names(self):
        for content, words in [("who whom\nann bob\n", "line 1: 'who whom' may be an edge or a header"),
                               ("node_1,node_2\nnode_2,node_3\n", "line 1: 'node_1,node_2' may be"),
                               ("ann bob\nbob Ann.\n", "line 2: 'Ann.' is read as a new vertex"),
                               ("from,to\nA B,c\nc,A\xa0B\n", "line 3: 'A\xa0B' is read as a new vertex"),
                               ("from,to\nzo\xeb,c\nc,zoe\u0308\n", "line 3: 'zoe\u0308' codes its accents"),
                               ("ann bob\nbob #cy\n#cy ann\n", "line 2: a line that starts with '#cy'")]:
            result = self.start(self.put("a.txt", content))
            self.assertIn(words, result.stderr)
            self.assertEqual(table(result.stdout)["edges"][0], 2)

    def test_broken_files(self):
        banner = "%%MatrixMarket matrix coordinate pattern general\n"
        for name, content, words in [
                ("a.txt", "", "no edge"), ("a.csv", "source,target\n", "no edge"),
                ("a.txt", "0 1\n2\n", "line 2: an edge needs two"),
                ("a.csv", "0,1\n1,,2\n", "line 2: an edge needs two"),
                ("a.txt", "0 1\n1 2\n2 NA\n", "line 3: 'NA'"), ("a.txt", "0 1\n1 2\n2 -1\n", "line 3: '-1'"),
                ("a.csv", "0,1\n#N/A,2\n", "line 2: '#N/A'"), ("a.csv", "from,to\na,#REF!\n", "line 2: '#REF!'"),
                ("a.csv", "999;1.000\n1.000;1\n1;2\n", "line 1: '1.000'"), ("a.csv", "person,friend\n", "no edge"),
                ("a.txt", "0 1 2 3\n1 2\n", "line 2: there are 2 columns"),
                ("a.txt", "Rome Oslo\nNew York Rome\n", "line 2: there are 3 columns"),
                ("a.csv", "ann,bob\ncy,dee\n", "line 1: 'ann,bob' may be an edge or a header"),
                ("a.csv", "made,today\nsource,target\na,b\n", "line 2: these are column names"),
                ("a.csv", '0,1\n"1,2\n', "line 2: a quote"),
                ("a.txt", "0 1\n1\0 2\n", "line 2: there is a zero byte"),
                ("a.txt", gzip.compress(b"0 1\n"), "compressed"),
                ("a.gml", "graph [\n", "not read"), ("a.txt", "graph G {\n", "not read"),
                ("a.mtx", banner + "3 3 2\n1 2\n0 1\n", "line 4: a vertex is '0'"),
                ("a.mtx", banner + "3 3 1\n1 4\n", "line 3: a vertex is '4'"),
                ("a.mtx", banner + "3 3 1\n1 2\n2 3\n", "line 4: the size line promises 1 entry"),
                ("a.mtx", banner + "3 3 2\n1 2\n% cut off\n", "line 2: the size line promises 2 entries"),
                ("a.mtx", banner + "3 3 99999999999999\n1 2\n", "more than the file holds"),
                ("a.mtx", banner + "2000000000 2000000000 1\n1 2\n", "more than the memory holds"),
                ("a.mtx", banner + "3 4 1\n1 2\n", "square"), ("a.mtx", banner + "0 0 0\n", "no vertex"),
                ("a.mtx", matrix("real general", "1 2 0.5\n2 3\n"), "line 5: the entry has no value"),
                ("a.mtx", "%%MatrixMarket matrix array real general\n1 1\n1\n", "line 1: only"),
                ("a.graph", "99999999999 1\n2\n1\n", "more than the file holds"),
                ("a.graph", "3 1\n2\n1\n", "lines for 2 vertices"),
                ("a.graph", "2 1\n2\n1\n1\n", "line 4: the size line"),
                ("a.graph", "3 2\n2\n1\n\n", "holds 1 edge"),
                ("a.graph", "3 2\n2\n1\n2\n", "line 4: vertex 3 lists 2, but line 3"),
                ("a.graph", "2 1 1\n2 5\n1\n", "line 3: a weight"),
                ("a.graph", "2 1 7\n2\n1\n", "line 1: the format is 7")]:
            with self.subTest(content):
                self.refused(words, self.put(name, content))
        self.refused("cannot read 'missing.txt'", "missing.txt")
        self.refused("cannot read '.'", ".")

    def test_each_form_of_the_groups(self):
        plain = rows("{} {}")
        pairs = [(v, v % 3) for v in range(N)]
        clean = self.outcome("a.txt", plain, "--groups", self.put("groups", rows("{1}", pairs)))
        for graph, groups in [
                (plain, "club\n" + rows("{1}", pairs)), (plain, rows("g{1}", pairs)),
                (plain, rows("{} {}", pairs[::-1]) + "999 1\n"),
                (plain, "club;vertex\n" + rows("{1};{0}", pairs)),
                (plain, "Id,Label,modularity_class\n" + rows("{0},x{0},{1}", pairs)),
                (rows("v{} v{}"), "who,club\n" + rows("v{},club {}", pairs)),
                (rows("{} {}", [(2 * u, 2 * v) for u, v in EDGES]), rows("{1}\n9", pairs)),
                (metis(f"{N} {M}"), rows("{} {}", pairs, first=1))]:
            with self.subTest(groups[:20]):
                self.assertEqual(self.outcome("a.txt", graph, "--groups", self.put("groups", groups)), clean)
        for groups, words in [(rows("{1}", pairs[1:]), f"groups for {N - 1} vertices"),
                              (rows("{1}", pairs) + "1\n", f"groups for {N + 1} vertices"),
                              (rows("{} {}", pairs, first=1), "vertex '0' has no group"),
                              ("0 2\n" + rows("{} {}", pairs), "line 2: vertex '0' is already"),
                              ("0 2\n1\n", "line 2: a vertex and its group"), ("", "no group")]:
            self.refused(words, self.put("a.txt", plain), "--groups", self.put("groups", groups))


unittest.main()
