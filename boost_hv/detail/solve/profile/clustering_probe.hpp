// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SOLVE_PROFILE_CLUSTERING_PROBE_HPP
#define BOOST_HV_DETAIL_SOLVE_PROFILE_CLUSTERING_PROBE_HPP

#include <boost_hv/detail/core/run_tasks.hpp>
#include <boost_hv/detail/engines/graph_model.hpp>
#include <boost_hv/detail/vertices/group_labels.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <numeric>
#include <optional>
#include <vector>

namespace boost_hv::detail {

/// Estimates the mean local clustering of a profile's graphs without drawing one. It draws the
/// neighbours of some vertices, and averages the probability over their pairs. Every estimate uses
/// the same vertices and random numbers, so the difference between two has little noise.
class clustering_probe {
public:
  /// The groups whose vertices it may try. In a large profile these are few, and so quick to fit.
  std::vector<bool> is_chosen;

  /// `between` is the directed model of the pairs between groups, in which a row holds all of a
  /// vertex's neighbours.
  clustering_probe(const group_labels& labels, const graph_model& between, const random_key& key,
                   unsigned threads)
      : is_chosen(labels.groups()), labels_(labels), key_(key), threads_(threads) {
    choose_vertices();
    run([&](trial& each, std::uint64_t index, random_stream& stream, edge* batch) {
      each.outside = neighbours_of(between, each.vertex, 2 * index, stream, batch);
    });
  }

  /// `inside` is the directed model of one copy's pairs inside the chosen groups, and `chance` the
  /// probability of any pair.
  double estimate(const graph_model& inside,
                  const std::function<double(std::uint64_t, std::uint64_t)>& chance) {
    run([&](trial& each, std::uint64_t index, random_stream& stream, edge* batch) {
      const neighbours within = neighbours_of(inside, each.vertex, 2 * index + 1, stream, batch);
      const neighbours& outside = each.outside;
      const auto closed_among = [&](const neighbours& a, const neighbours& b) {
        const std::size_t step = &a == &b ? 1 : 0;
        if (a.count <= step || b.count == 0) return 0.0;
        // The kept ones are in random order, so each pair is a fair sample.
        const std::size_t tries = (std::min)(a.kept() * (b.kept() - step) / (1 + step), most_kept);
        double sum = 0;
        for (std::size_t i = 0; i < tries; ++i)
          sum +=
              chance(a.some[i % a.kept()], b.some[(i % a.kept() + step + i / a.kept()) % b.kept()]);
        return sum / to_double(tries) * to_double(a.count) * to_double(b.count - step);
      };
      const double degree = to_double(within.count + outside.count);
      each.clustering = degree < 2
                            ? 0
                            : (closed_among(within, within) + 2 * closed_among(within, outside) +
                               closed_among(outside, outside)) /
                                  (degree * (degree - 1));
    });
    double sum = 0;
    for (const trial& each : trials_) sum += each.clustering / to_double(trials_.size());
    return sum;
  }

private:
  /// With these, the standard error is about 0.003.
  static constexpr std::size_t trial_count = 8192;
  static constexpr double vertices_to_fit = 100'000;
  static constexpr std::size_t most_kept = 8;

  struct neighbours {
    std::uint64_t count;
    std::array<std::uint64_t, most_kept> some;

    std::size_t kept() const {
      return static_cast<std::size_t>((std::min<std::uint64_t>)(count, most_kept));
    }
  };

  struct trial {
    std::uint64_t vertex;
    neighbours outside;
    double clustering;
  };

  // Chooses groups at random, large ones more often, and weights their vertices by 1 / chance to
  // stand for the groups left out. The vertices to try are then taken at even steps of that weight.
  void choose_vertices() {
    const double vertices = to_double(labels_.vertices());
    random_stream stream(key_, 0);
    std::vector<double> weights(labels_.groups());
    double clock = stream.uniform();
    for (std::size_t group = 0; group < weights.size(); ++group) {
      const double chance =
          (std::min)(1.0, (std::max)(vertices_to_fit, 100.0 * labels_.size_of[group]) / vertices);
      is_chosen[group] = (clock += chance) >= 1;
      if (!is_chosen[group]) continue;
      clock -= 1;
      weights[group] = 1 / chance;
    }
    const double spacing =
        std::inner_product(weights.begin(), weights.end(), labels_.size_of.begin(), 0.0) /
        trial_count;
    double passed = 0;
    double next = spacing * stream.uniform();
    for (std::size_t vertex = 0; vertex < labels_.vertices(); ++vertex) {
      // A random place in each stretch keeps a pattern in the numbering from mattering.
      for (passed += weights[labels_.group_of[vertex]]; next < passed;
           next = spacing * (to_double(trials_.size()) + stream.uniform()))
        trials_.push_back({vertex, {}, 0});
    }
  }

  template <class Work>
  void run(const Work& work) {
    in_stretches(threads_, trials_.size(), 256, [&](std::size_t first, std::size_t end) {
      buffer<edge> batch(batch_capacity);
      random_stream stream(key_, 1 + first);
      for (std::size_t index = first; index < end; ++index)
        work(trials_[index], index, stream, batch.data());
    });
  }

  neighbours neighbours_of(const graph_model& model, std::uint64_t vertex, std::uint64_t draw,
                           random_stream& stream, edge* batch) const {
    neighbours found{};
    for (const auto row = model.read_rows({hash_in(key_.low, draw), hash_in(key_.high, draw)},
                                          vertex, vertex + 1);
         !row->done();) {
      for (std::size_t i = row->read(batch); i-- > 0; ++found.count) {
        // A shuffle of all neighbours, of which only the first few are held.
        const std::uint64_t place = wide_product(stream(), found.count + 1).high;
        if (place >= most_kept) continue;
        if (found.count < most_kept)
          found.some[found.kept()] = found.some[static_cast<std::size_t>(place)];
        found.some[static_cast<std::size_t>(place)] = batch[i].second;
      }
    }
    return found;
  }

  const group_labels& labels_;
  random_key key_;
  unsigned threads_;
  std::vector<trial> trials_;
};

struct beta_trial {
  double beta;
  double clustering;
};

/// The beta from 0 to 8 whose clustering is nearest to the wanted one. It mostly rises with beta.
inline beta_trial search_beta(double wanted, const std::function<double(double)>& clustering_at) {
  constexpr double most_beta = 8;
  constexpr double close = 0.002;
  beta_trial low{0, clustering_at(0)};
  beta_trial best = low;
  std::optional<beta_trial> high;
  for (int round = 0; round < 10 && low.clustering < wanted &&
                      std::abs(best.clustering - wanted) > close && low.beta < most_beta;
       ++round) {
    double beta = (std::max)(2.0, 2 * low.beta);
    if (high)
      beta =
          low.beta + (high->beta - low.beta) *
                         std::clamp((wanted - low.clustering) / (high->clustering - low.clustering),
                                    0.15, 0.85);
    const beta_trial tried{beta, clustering_at(beta)};
    // Geometry that gains next to nothing is not worth its time.
    if (std::abs(tried.clustering - wanted) < std::abs(best.clustering - wanted) - close / 4)
      best = tried;
    (tried.clustering < wanted ? low : high.emplace()) = tried;
  }
  return best;
}

}  // namespace boost_hv::detail

#endif
