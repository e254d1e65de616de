// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// Redoes the simulations of Balogh, Pollner and Palla, Sci Rep 9, 11273 (2019). It prints the
// fitted exponents, and writes the data files for paper_figures.gp into the current directory.

#include <boost_hv/sample_graph.hpp>
#include <boost_hv/theory.hpp>

#include <boost/random/mersenne_twister.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <exception>
#include <fstream>
#include <string>
#include <utility>
#include <vector>

namespace {

namespace hv = boost_hv;
using weibull = boost::random::weibull_distribution<>;

constexpr std::size_t n = 20'000;
constexpr std::size_t graphs = 101;

std::ofstream data_file(const std::string& name) {
  std::ofstream file;
  file.exceptions(std::ios::failbit | std::ios::badbit);
  file.open(name + ".dat");
  return file;
}

std::vector<std::size_t> degrees_of(const hv::graph_sample& sample) {
  std::vector<std::size_t> degrees(sample.num_vertices());
  for (const auto& [u, v] : sample.edges()) {
    ++degrees[u];
    ++degrees[v];
  }
  return degrees;
}

// Three blocks: one graph, the mean of many, and the prediction.
template <class Link>
void write_tails(boost::mt19937& gen, const std::string& name, const weibull& rho, const Link& f) {
  std::ofstream file = data_file(name);
  for (const std::size_t count : {std::size_t{1}, graphs}) {
    std::vector<double> tail(n + 1);
    for (std::size_t graph = 0; graph < count; ++graph) {
      for (const std::size_t k : degrees_of(hv::sample_graph(gen, n, rho, f))) ++tail[k];
    }
    for (std::size_t k = n; k-- > 0;) tail[k] += tail[k + 1];
    for (std::size_t k = 1; k < n && tail[k] > 0; k += 1 + k / 5) {
      file << k << ' ' << tail[k] / static_cast<double>(n * count) << '\n';
    }
    file << "\n\n";
  }
  for (std::size_t k = 1; k < n; k += 1 + k / 10) {
    file << k << ' ' << hv::degree_ccdf(rho, f, n, k) << '\n';
  }
  file.close();
}

struct spread {
  double low;
  double median;
  double high;
};

// With the central 68%, which for a normal error is one standard deviation each way.
template <class Rho, class Link>
spread fitted_exponent(boost::mt19937& gen, const Rho& rho, const Link& f) {
  std::vector<double> fits(graphs);
  for (double& fit : fits) {
    fit = hv::fit_power_law(degrees_of(hv::sample_graph(gen, n, rho, f))).exponent;
  }
  std::sort(fits.begin(), fits.end());
  return {fits[graphs * 16 / 100], fits[graphs / 2], fits[graphs * 84 / 100]};
}

hv::soft_threshold paper_link(double beta) {
  return {beta, hv::size_independent_soft_delta(weibull(3), n, beta)};
}

void shaped_threshold(boost::mt19937& gen) {
  // The paper gives no a. This one makes its delta, the root of delta = exp(a - delta), equal ln n.
  const double a = std::log(n) + std::log(std::log(n));
  const auto shape = [a](double z) { return 1 - std::exp(a - z) / z; };
  write_tails(gen, "shaped", weibull(2), hv::threshold(std::log(n), hv::monotone(shape)));
}

void soft_thresholds(boost::mt19937& gen) {
  std::printf("beta   limit  paper  median of %zu fits (central 68%%)\n", graphs);
  int panel = 0;
  for (const auto& [beta, paper] : {std::pair{0.5, 3.12}, {0.7, 2.47}, {1.0, 2.13}, {5.0, 2.05}}) {
    write_tails(gen, "soft" + std::to_string(++panel), weibull(3), paper_link(beta));
    const spread fit = fitted_exponent(gen, weibull(3), paper_link(beta));
    std::printf("%-6g %.2f   %.2f   %.2f (%.2f to %.2f)\n", beta,
                hv::degree_exponent(weibull(3), paper_link(beta)), paper, fit.median, fit.low,
                fit.high);
  }
}

void transition(boost::mt19937& gen) {
  std::ofstream file = data_file("transition");
  for (int step = 1; step <= 12; ++step) {
    const spread fit = fitted_exponent(gen, weibull(3), paper_link(5.0 / step));
    file << step / 5.0 << ' ' << fit.median << ' ' << fit.low << ' ' << fit.high << '\n';
  }
  file.close();
}

void table_of_examples(boost::mt19937& gen) {
  std::printf("\nhard threshold, size-independent delta\n");
  const auto row = [&](const char* name, const auto& rho) {
    const spread fit = fitted_exponent(gen, rho, hv::threshold(hv::size_independent_delta(rho, n)));
    std::printf("%-24s %.2f (%.2f to %.2f)\n", name, fit.median, fit.low, fit.high);
  };
  row("exponential", boost::random::exponential_distribution<>());
  row("Weibull", weibull(2));
  row("Gompertz", hv::gompertz_distribution<>(0.5, 2));
  row("power law", hv::power_law_distribution<>(3));
  row("Weibull, multiplicative", hv::as_class<hv::multiplicative_tag>(weibull(2)));
  row("logistic", hv::logistic_distribution<>(0, 1));
  row("Fisk", hv::fisk_distribution<>(2, 1));
}

}  // namespace

int main() {
  try {
    boost::mt19937 gen(2019);
    shaped_threshold(gen);
    soft_thresholds(gen);
    transition(gen);
    table_of_examples(gen);
  } catch (const std::exception& error) {
    std::fprintf(stderr, "paper_figures: %s\n", error.what());
    return 1;
  }
}
