// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// Prints the figures of doc/performance.md. Each run includes its set-up.

#include "../support/awkward_inputs.hpp"
#include "../support/child_process.hpp"
#include "measure.hpp"
#include "peers.hpp"

#include <boost_hv/boost_hv.hpp>

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/erdos_renyi_generator.hpp>

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <future>
#include <string>
#include <vector>

namespace {

namespace hv = boost_hv;
using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
using Csr =
    boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, boost::no_property,
                                       boost::no_property, std::uint32_t, std::uint32_t>;
using Gen = hv::hidden_variable_iterator<boost::mt19937, Graph>;
using ErdosRenyi = boost::sorted_erdos_renyi_iterator<boost::mt19937, Graph>;

constexpr std::size_t million = 1'000'000;
const boost::random::weibull_distribution<> rho(3);

template <class... Model>
hv::graph_sample draw(const Model&... model) {
  boost::mt19937 gen(1);
  return hv::sample_graph(gen, model...);
}

// One graph near gamma = 2 is not typical, so delta is solved beforehand for the seed in use.
template <class Link>
Link solved(const Link& link, std::size_t n, double k) {
  return draw(n, rho, hv::with_mean_degree(link, k)).template link<Link>();
}

hv::soft_threshold soft(std::size_t n = million, double k = 20) {
  return solved(hv::soft_threshold(0.7, 0), n, k);
}

template <class First>
workload in_a_row(int graphs, First first) {
  return counting([=] {
    boost::mt19937 gen(1);
    std::uint64_t edges = 0;
    for (int graph = 0; graph < graphs; ++graph) edges += read_all(first(gen));
    return edges;
  });
}

template <class... Model>
workload iterate(int graphs, const Model&... model) {
  return in_a_row(graphs, [=](boost::mt19937& gen) { return Gen(gen, model...); });
}

workload erdos_renyi(std::size_t n = million, double k = 20, int graphs = 1) {
  return in_a_row(graphs, [=](boost::mt19937& gen) {
    return ErdosRenyi(gen, n, k / static_cast<double>(n - 1));
  });
}

workload fill_csr(unsigned threads) {
  return [threads, f = soft()] {
    return timed(
        [&] {
          return hv::make_graph<Csr>(draw(million, rho, f, hv::options{hv::edge_kind::symmetric}),
                                     threads);
        },
        [](const Csr& g) { return num_edges(g) / 2; });
  };
}

// What the machine gives a second thread. Two virtual processors can be one core's two halves.
workload arithmetic(unsigned threads) {
  return counting([threads] {
    constexpr std::uint64_t steps = 50'000'000;
    const auto churn = [threads] {
      std::uint64_t sum = 0;
      for (std::uint64_t i = 0; i < steps / threads; ++i) sum += hv::detail::scramble(i);
      return sum;
    };
    auto other =
        threads == 2 ? std::async(std::launch::async, churn) : std::future<std::uint64_t>();
    const std::uint64_t own = churn();
    sink = own + (other.valid() ? other.get() : 0);
    return steps;
  });
}

template <class Make>
workload fill_list(Make make) {
  return [=] {
    return in_child([&] { return timed(make, [](const Graph& g) { return num_edges(g); }); });
  };
}

workload unstored_rows() {
  return counting([] {
    const hv::options unstored{hv::edge_kind::undirected, false, false};
    return read_all(
        draw(100'000'000'000U, rho, hv::with_mean_degree(hv::soft_threshold(0.7, 0), 20), unstored)
            .edges(0, million)
            .begin());
  });
}

std::vector<double> real_weights() {
  boost::mt19937 gen(1);
  std::vector<double> weights(million);
  for (double& weight : weights) weight = hv::power_law_distribution<>(2.5, 20.0 / 3)(gen);
  return weights;
}

void heading(const char* title) {
  std::printf("\n%-42s | ns/edge | against |  ratio | unit       | at most\n", title);
}

void memory() {
  const hv::soft_threshold f = hv::scale_free_link(rho, million, 1 + 1 / 0.7, 20);
  std::printf(
      "resident memory: %.1f bytes per vertex (at most 32); unstored, 10^11 vertices: %.0f MB (at "
      "most 100)\n",
      peak_bytes(iterate(1, million, rho, f)) / million, peak_bytes(unstored_rows()) / 1e6);
}

void targets() {
  heading("TARGETS");
  compare("iterate, soft threshold", iterate(1, million, rho, soft()), "Y", erdos_renyi(), 0.8, 15);
  compare("iterate, hard threshold",
          iterate(1, million, rho, solved(hv::threshold(0), million, 20)), "Y", erdos_renyi(), 0.4,
          15);
  compare("iterate, Chung-Lu on given weights", iterate(1, real_weights(), hv::chung_lu()), "Y",
          erdos_renyi(), 1, 15);
  compare("make_graph, symmetric CSR", fill_csr(1), "Y", erdos_renyi(), 2.5, 11);
  compare("the same on two threads", fill_csr(2), "one thread", fill_csr(1), 0.67, 11);
  compare("  control: arithmetic on two threads", arithmetic(2), "one thread", arithmetic(1), 0,
          11);
  const auto ours = [f = soft()] { return hv::make_graph<Graph>(draw(million, rho, f)); };
  const auto theirs = [] {
    boost::mt19937 gen(1);
    return Graph(ErdosRenyi(gen, million, 20.0 / million), ErdosRenyi(), million);
  };
  compare("make_graph, adjacency_list", fill_list(ours), "BGL's", fill_list(theirs), 0.6, 5);
  compare("iterate, n = 10^7", iterate(1, 10 * million, rho, soft(10 * million)), "n = 10^6",
          iterate(1, million, rho, soft()), 1.5, 5);
  compare("10^6 rows of 10^11 unstored", unstored_rows(), "Y", erdos_renyi(), 6, 5);
}

void awkward() {
  heading("AWKWARD INPUTS, through monotone(f)");
  for (const awkward_input& input : awkward_inputs(million)) {
    compare(input.name, iterate(1, input.values, hv::monotone(input.link)), "Y's run",
            erdos_renyi(), 10, 3, true);
  }
}

void peers() {
  heading("PEERS");
  const hv::soft_threshold f = soft();
  const auto textbook_soft = [=] {
    boost::mt19937 gen(1);
    std::vector<double> scores(million);
    for (double& score : scores) score = boost::random::exponential_distribution<>()(gen);
    return miller_hagberg(scores, [&](double x, double y) {
      return 1 / (1 + std::exp(f.beta() * (f.delta() - x - y)));
    });
  };
  compare("Miller-Hagberg, soft threshold", counting(textbook_soft), "Y", erdos_renyi(), 0, 3);
  const std::vector<double> weights = real_weights();
  const auto textbook_product = [&] {
    return miller_hagberg(weights, [](double x, double y) { return std::min(1.0, x * y / 2e7); });
  };
  compare("Miller-Hagberg, Chung-Lu", counting(textbook_product), "Y", erdos_renyi(), 0, 3);
#if defined(HAVE_IGRAPH)
  compare(
      "igraph_static_fitness_game",
      [&] { return in_child(counting([&] { return igraph_fitness_game(weights, 10'000'000); })); },
      "Y", erdos_renyi(), 0, 3);
#endif
}

void other_sizes() {
  heading("OTHER SIZES, soft threshold");
  for (const auto& [n, graphs] : {std::pair{std::size_t{100}, 5000}, {20'000, 50}}) {
    compare("n = " + std::to_string(n) + ", " + std::to_string(graphs) + " in a row",
            iterate(graphs, n, rho, hv::scale_free_link(rho, n, 1 + 1 / 0.7, 20)), "its own Y",
            erdos_renyi(n, 20, graphs), 0, 5);
  }
  for (const int k : {2, 200}) {
    compare("mean degree " + std::to_string(k), iterate(1, million, rho, soft(million, k)),
            "its own Y", erdos_renyi(million, k), 0, 5);
  }
}

void theory() {
  const auto show = [](const char* name, auto call) {
    std::vector<double> seconds(5);
    for (double& each : seconds) each = timed(call, [](double result) { return result; }).seconds;
    std::printf("%-42s %7.1f ms\n", name, 1e3 * median(seconds));
  };
  const std::uint64_t n = 1'000'000'000'000;
  const auto shaped = hv::threshold(27, [](double z) { return 0.5 + 0.4 * std::sin(z); });
  std::vector<std::uint64_t> degrees(million);
  for (const auto& [u, v] :
       draw(million, rho, soft(), hv::options{hv::edge_kind::symmetric}).edges()) {
    ++degrees[u];
  }
  std::printf("\n");
  show("scale_free_link, n = 10^12", [&] { return hv::scale_free_link(rho, n, 2.5, 10).delta(); });
  show("degree_ccdf, soft, n = 10^12",
       [&] { return hv::degree_ccdf(rho, hv::soft_threshold(0.7, 39), n, million); });
  show("degree_ccdf, shaped, n = 10^12", [&] { return hv::degree_ccdf(rho, shaped, n, million); });
  show("mean_degree, Chung-Lu",
       [&] { return hv::mean_degree(hv::power_law_distribution<>(2.5), hv::chung_lu(), million); });
  show("fit_power_law, 10^6 degrees", [&] { return hv::fit_power_law(degrees).exponent; });
}

}  // namespace

// With any argument it stops after the targets.
int main(int argc, char** /*argv*/) {
  memory();  // First, while the heap is empty.
  targets();
  if (argc > 1) return 0;
  awkward();
  peers();
  other_sizes();
  theory();
}
