// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_TEST_SUPPORT_ALL_GRAPHS_HPP
#define BOOST_HV_TEST_SUPPORT_ALL_GRAPHS_HPP

#include "common.hpp"
#include "tally.hpp"

#include <map>

using degree_sequence = std::vector<int>;

/// The sorted edges, each once.
inline arcs canonical(const hv::graph_sample& sample) {
  if (sample.kind() == hv::edge_kind::directed) return sorted(list_of(sample));
  arcs list = unordered(list_of(sample));
  if (sample.kind() == hv::edge_kind::symmetric) {
    list.erase(std::unique(list.begin(), list.end()), list.end());
  }
  return list;
}

/// Every simple graph with given degrees, and its chance, by brute force over a model's pairs.
class all_graphs {
public:
  /// `second` has the in-degrees of a directed model, or the outside degrees of an undirected one
  /// in groups, or nothing. Each pair's odds are raised to the power.
  all_graphs(const hv::graph_sample& model, degree_sequence first,
             const degree_sequence& second = {}, double power = 1)
      : left_(std::move(first)), power_(power) {
    const std::size_t n = left_.size();
    left_.insert(left_.end(), second.begin(), second.end());
    const bool has_arcs = model.kind() == hv::edge_kind::directed;
    for (std::size_t u = 0; u < n; ++u) {
      for (std::size_t v = has_arcs ? 0 : u; v < n; ++v) {
        const bool is_outside = !has_arcs && !second.empty() && model.group(u) != model.group(v);
        if (u == v) continue;
        pairs_.push_back({{u, v},
                          model.probability(u, v),
                          u + (is_outside ? n : 0),
                          v + (is_outside || has_arcs ? n : 0)});
      }
    }
    list_from(0, 1);
    double total = 0;
    for (const auto& each : chances) total += each.second;
    for (auto& each : chances) each.second /= total;
  }

  std::map<arcs, double> chances;

  /// Whether so many draws of each graph are plausible, graph by graph and pair by pair.
  bool explains(const std::map<arcs, double>& counts) const {
    double draws = 0;
    std::map<arc, double> seen;
    for (const auto& [graph, count] : counts) {
      if (chances.count(graph) == 0) return false;
      draws += count;
      for (const arc& each : graph) seen[each] += count;
    }
    tally bins;
    std::map<arc, double> pair_chances;
    for (const auto& [graph, chance] : chances) {
      bins.emplace_back().add(chance, counts.count(graph) > 0 ? counts.at(graph) : 0, draws);
      for (const arc& each : graph) pair_chances[each] += chance;
    }
    for (const auto& [each, chance] : pair_chances) {
      bins.emplace_back().add(std::min(chance, 1.0), seen[each], draws);
    }
    return bins.is_plausible();
  }

private:
  struct candidate {
    arc ends;
    double p;
    std::size_t first_counter;
    std::size_t second_counter;
  };

  void list_from(std::size_t index, double weight) {  // NOLINT(misc-no-recursion)
    if (index == pairs_.size()) {
      if (left_ == degree_sequence(left_.size())) chances[chosen_] = weight;
      return;
    }
    const candidate& pair = pairs_[index];
    if (pair.p < 1) list_from(index + 1, weight);
    int& first = left_[pair.first_counter];
    int& second = left_[pair.second_counter];
    if (pair.p == 0 || first == 0 || second == 0) return;
    --first;
    --second;
    chosen_.push_back(pair.ends);
    list_from(index + 1, pair.p < 1 ? weight * std::pow(pair.p / (1 - pair.p), power_) : weight);
    chosen_.pop_back();
    ++first;
    ++second;
  }

  degree_sequence left_;
  double power_;
  std::vector<candidate> pairs_;
  arcs chosen_;
};

#endif
