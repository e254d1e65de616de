// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_THEORY_NUMERICS_QUADRATURE_HPP
#define BOOST_HV_DETAIL_THEORY_NUMERICS_QUADRATURE_HPP

#include <boost_hv/detail/core/error.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <functional>
#include <stdexcept>
#include <utility>
#include <vector>

// The quadrature for functions whose peaks and kinks are known. The links that it helps to choose
// feed seeded graphs, so its arithmetic is fixed.

namespace boost_hv::detail {

using integrand = std::function<double(double)>;

/// exp(-score) is 0 from here on.
inline constexpr double last_score = 746;

struct gauss_node {
  double place;
  double weight;
};

/// The positive half of Gauss's rule of ten points on [-1, 1]. Boost.Math's header for it brings in
/// the special functions, which add most of a second to a program's compile time.
inline constexpr std::array<gauss_node, 5> gauss_nodes{
    {{0.148874338981631211, 0.295524224714752870},
     {0.433395394129247191, 0.269266719309996355},
     {0.679409568299024406, 0.219086362515982044},
     {0.865063366688984511, 0.149451349150580593},
     {0.973906528517171720, 0.0666713443086881376}}};

template <class Function>
double gauss_rule(const Function& function, double from, double to) {
  if (from == to) return 0;
  const double middle = (from + to) / 2;
  const double half = (to - from) / 2;
  double sum = 0;
  for (const auto [place, weight] : gauss_nodes) {
    const double right = function(middle + half * place);
    sum += (right + function(middle - half * place)) * weight;
  }
  return half * sum;
}

struct panel {
  double from;
  double to;
  double value;
  double error;

  // Boost's adaptive rules never look at a panel's ends, and miss a jump or a narrow peak next to
  // one. Checking Gauss's rule against Lobatto's, which does, catches both.
  panel(const integrand& function, double start, double end)
      : from(start), to(end), value(gauss_rule(function, start, end)) {
    const double half = (to - from) / 2;
    const auto both = [&](double node) {
      return function(from + half * (1 - node)) + function(to - half * (1 - node));
    };
    const double ends = function(std::nextafter(from, to)) + function(std::nextafter(to, from));
    const double lobatto = ends / 21 + 0.27682604736156594 * both(0.83022389627856693) +
                           0.43174538120986262 * both(0.46884879347071421) +
                           256.0 / 525 * function(from + half);
    error = std::abs(value - half * lobatto);
  }
};

/// An integral, refined where its error is largest.
class adaptive_integral {
public:
  explicit adaptive_integral(integrand function, std::size_t most_panels = 20000)
      : function_(std::move(function)), most_panels_(most_panels) {}

  /// Takes in the panels between the ascending `edges`.
  void cover(const std::vector<double>& edges) {
    for (std::size_t i = 1; i < edges.size(); ++i) {
      if (edges[i - 1] < edges[i]) add(edges[i - 1], edges[i]);
    }
  }

  /// Aims for a relative error of `goal`, and throws std::domain_error unless it gets below 2e-7.
  /// The error is measured against the integral plus `rest`.
  double refine(double goal, double rest = 0) {
    for (std::size_t round = 0;; ++round) {
      // Summed afresh, as running sums would keep the rounding of early, large errors.
      double total = 0;
      double error = 0;
      for (const panel& each : panels_) {
        total += each.value;
        error += each.error;
      }
      const double size = std::abs(total + rest) + 1e-300;
      const bool is_spent = panels_.size() > most_panels_ || round > 400;
      if (error <= (is_spent ? 2e-7 : goal) * size) return total;
      if (is_spent || !std::isfinite(error)) {
        reject<std::domain_error>("theory", "an integral's relative error", error / size,
                                  "below 2e-7: it does not converge");
      }
      for (std::size_t splits = 1 + panels_.size() / 32; splits > 0; --splits) split_worst();
    }
  }

  const std::vector<panel>& panels() const { return panels_; }

private:
  static bool is_better(const panel& a, const panel& b) { return a.error < b.error; }

  void add(double from, double to) {
    panels_.emplace_back(function_, from, to);
    std::push_heap(panels_.begin(), panels_.end(), is_better);
  }

  void split_worst() {
    const panel worst = panels_.front();
    const double middle = worst.from + (worst.to - worst.from) / 2;
    if (!(worst.from < middle && middle < worst.to)) return;
    std::pop_heap(panels_.begin(), panels_.end(), is_better);
    panels_.pop_back();
    add(worst.from, middle);
    add(middle, worst.to);
  }

  integrand function_;
  std::size_t most_panels_;
  std::vector<panel> panels_;
};

inline std::vector<double> even_edges(double from, double to, std::size_t panels) {
  std::vector<double> edges(panels + 1, to);
  for (std::size_t i = 0; i < panels; ++i) {
    edges[i] = from + (to - from) * static_cast<double>(i) / static_cast<double>(panels);
  }
  return edges;
}

}  // namespace boost_hv::detail

#endif
