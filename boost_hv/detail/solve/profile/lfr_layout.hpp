// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SOLVE_PROFILE_LFR_LAYOUT_HPP
#define BOOST_HV_DETAIL_SOLVE_PROFILE_LFR_LAYOUT_HPP

#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/random_stream.hpp>
#include <boost_hv/detail/solve/profile/lfr_laws.hpp>
#include <boost_hv/detail/solve/profile/lfr_realisable.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <functional>
#include <utility>
#include <vector>

namespace boost_hv::detail {

/// How far the mixing may be off. It also bounds the share of all degrees by which other vertices
/// make up for the hubs that do not fit.
inline constexpr double mixing_tolerance = 0.02;

/// The vertices of an LFR benchmark in their groups, with inside degrees that a simple graph has.
class lfr_layout {
public:
  std::vector<std::size_t> start{0};  ///< Group g has the vertices from start[g] to start[g + 1].
  whole_numbers degree;
  whole_numbers inside;

  /// The degrees and the sizes are descending.
  lfr_layout(const whole_numbers& degrees, const whole_numbers& sizes, double mixing,
             std::uint32_t max_degree, random_stream& stream)
      : degree(degrees.size()), inside(degrees.size()), mixing_(mixing) {
    for (const std::uint32_t size : sizes) start.push_back(start.back() + size);
    place(degrees, sizes, stream);
    std::vector<std::size_t> crowded;
    for (std::size_t g = 0; g < groups(); ++g) {
      if (!round_down(g)) crowded.push_back(g);
    }
    spread_hubs(crowded, sizes, stream);
    if (mixing > 0) {
      round_to_mixing(stream);
    } else {
      keep_all_inside(max_degree);
    }
  }

  std::size_t groups() const { return start.size() - 1; }

private:
  // Allows for a product such as 0.7 * 10 that rounding leaves just below a whole number.
  static constexpr double rounding = 1e-6;

  whole_range inside_of(std::size_t g) {
    return {inside.data() + start[g], inside.data() + start[g + 1]};
  }

  std::uint32_t most_inside(std::uint32_t whole) const {
    return whole - static_cast<std::uint32_t>(mixing_ * whole + rounding);
  }

  // By how much the vertex's outside degree falls short of mixing times its degree.
  double lack(std::size_t v) const { return mixing_ * degree[v] - (degree[v] - inside[v]); }

  // From the highest degree down, each vertex takes a random free place in a group that is large
  // enough, or else in the largest that has one. A group must leave it one member not to link to,
  // since pairs that are certain are hard on the solvers and leave nothing to chance.
  void place(const whole_numbers& degrees, const whole_numbers& sizes, random_stream& stream) {
    whole_numbers free_places;  // The group of each.
    std::vector<std::size_t> next = start;
    std::uint32_t opened = 0;
    for (const std::uint32_t each : degrees) {
      for (;
           opened < sizes.size() && (free_places.empty() || sizes[opened] - 1 > most_inside(each));
           ++opened) {
        free_places.insert(free_places.end(), sizes[opened], opened);
      }
      std::uint32_t& taken = free_places[draw_index(stream, free_places.size())];
      degree[next[taken]++] = each;
      taken = free_places.back();
      free_places.pop_back();
    }
  }

  // Sorts a group, and rounds its outside degrees down. Returns whether the inside ones fit uncut.
  bool round_down(std::size_t g) {
    std::sort(degree.data() + start[g], degree.data() + start[g + 1], std::greater<>());
    for (std::size_t v = start[g]; v < start[g + 1]; ++v) inside[v] = most_inside(degree[v]);
    return !cut_to_fit(inside_of(g));
  }

  // Hubs that each fit a group may together want more edges than its other members have. They
  // change places with lesser vertices of groups that can take them, as far as linear time allows.
  void spread_hubs(const std::vector<std::size_t>& crowded, const whole_numbers& sizes,
                   random_stream& stream) {
    constexpr int most_misses = 24;
    std::size_t work = 0;
    for (const std::size_t g : crowded) {
      for (int misses = 0; misses < most_misses && work / 8 < degree.size();) {
        // After some misses the next hub has its turn.
        const std::size_t hub = start[g] + static_cast<std::size_t>(misses / 4) % sizes[g];
        const std::uint32_t moved = degree[hub];
        const auto too_small =
            std::lower_bound(sizes.begin(), sizes.end(), most_inside(moved) + 1, std::greater<>());
        const std::size_t other =
            draw_index(stream, start[static_cast<std::size_t>(too_small - sizes.begin())]);
        const auto h = static_cast<std::size_t>(
            std::upper_bound(start.begin(), start.end(), other) - start.begin() - 1);
        const std::uint32_t lesser = degree[other];
        if (too_small == sizes.begin() || h == g || lesser >= moved) {
          ++misses;
          continue;
        }
        work += sizes[g] + sizes[h];
        degree[other] = moved;
        if (round_down(h)) {
          degree[hub] = lesser;
          if (round_down(g)) break;
        } else {
          *std::find(&degree[start[h]], degree.data() + start[h + 1], moved) = lesser;
          round_down(h);
          ++misses;
        }
      }
    }
  }

  // At mixing 0 no edge may leave its group, so a vertex whose inside degree was cut loses those
  // edges. To keep the mean degree, they go to the vertices of lowest degree in all groups.
  void keep_all_inside(std::uint32_t max_degree) {
    const std::int64_t total = sum_of(degree);
    std::int64_t owed =
        (std::min)(total - sum_of(inside),
                   static_cast<std::int64_t>(mixing_tolerance * static_cast<double>(total)));
    for (std::size_t g = 0; g < groups(); ++g) {
      const whole_range own = inside_of(g);
      if (sum_of(own) % 2 == 0) continue;
      // The sum must be even. After raising the least degree or lowering the greatest, the group
      // still passes the test of Erdos and Gallai.
      const bool raises = own.back() < max_degree && (owed > 0 || own.front() == 1);
      raises ? ++own.back() : --own.front();
      owed += raises ? -1 : 1;
    }
    for (std::size_t g = 0; g < groups() && owed > 1; ++g) {
      const whole_range own = inside_of(g);
      const double share =
          static_cast<double>(owed) * to_double(own.size()) / to_double(degree.size() - start[g]);
      const std::size_t count =
          2 * (std::min)(own.size() / 2, static_cast<std::size_t>(std::round(share / 2)));
      whole_numbers raised(own.begin(), own.end());
      for (std::size_t v = own.size() - count; v < own.size(); ++v) ++raised[v];
      if (*std::max_element(raised.begin(), raised.end()) > max_degree ||
          cut_to_fit({raised.data(), raised.data() + raised.size()})) {
        continue;
      }
      std::copy(raised.begin(), raised.end(), own.begin());
      owed -= static_cast<std::int64_t>(count);
    }
    degree = inside;
  }

  // The sums of one group, while its outside degrees are all rounded down.
  struct rounded_down {
    double outside = 0;
    double lack = 0;     // The sum of lack(v) where that is positive.
    double lacking = 0;  // The number of such vertices.
    double parity = 0;   // Of the inside sum. The number of edges moved outside must match it.

    double moves_near(double wanted) const {
      return parity + 2 * std::round((wanted - parity) / 2);
    }
  };

  // Chooses how many vertices of each group round up, so that the mixing is met in total.
  void round_to_mixing(random_stream& stream) {
    std::vector<rounded_down> sums(groups());
    double all_lack = 0;
    double overflow = 0;
    for (std::size_t g = 0; g < groups(); ++g) {
      for (std::size_t v = start[g]; v < start[g + 1]; ++v) {
        sums[g].outside += degree[v] - inside[v];
        sums[g].lacking += lack(v) > rounding;
        sums[g].lack += (std::max)(0.0, lack(v));
        overflow += (std::max)(0.0, -lack(v));
      }
      sums[g].parity = static_cast<double>(sum_of(inside_of(g)) % 2);
      all_lack += sums[g].lack;
    }
    const auto total = static_cast<double>(sum_of(degree));
    if (groups() == 2) {
      // Each edge between them has an end in both, so their sums must be equal.
      const auto first = static_cast<double>(sum_of(whole_range(degree.data(), &degree[start[1]])));
      const double mean = (std::min)({mixing_ * total / 2, first, total - first});
      const double both = sums[0].outside + sums[0].moves_near(mean - sums[0].outside);
      for (std::size_t g = 0; g < 2; ++g) move_outside(g, both - sums[g].outside, stream);
      return;
    }
    // Hubs that were cut have too many edges outside. Rounding the others up less often makes up
    // for that, but only in part, since those edges need other ends.
    const double made_up =
        (std::min)({overflow, all_lack, (std::min)(mixing_ / 2, mixing_tolerance) * total});
    const double kept = made_up > 0 ? 1 - made_up / all_lack : 1;
    double carried = 0;
    for (std::size_t g = 0; g < groups(); ++g) {
      const double wanted = kept * sums[g].lack + carried;
      double moves = sums[g].moves_near(std::clamp(wanted, 0.0, sums[g].lacking));
      if (moves < 0 && (sums[g].lacking > 0 || wanted >= 0)) moves += 2;
      if (moves > sums[g].lacking && (moves > 1 || wanted < 0)) moves -= 2;
      carried = std::clamp(wanted - move_outside(g, moves, stream), -4.0, 4.0);
    }
  }

  // Gives `moves` vertices of a group one more edge outside, or one less if it is negative, and
  // returns how many edges did move. Rosén's Pareto sampling picks each vertex with a chance near
  // its lack(v), so those whose mixing is already exact come last.
  double move_outside(std::size_t g, double moves, random_stream& stream) {
    const whole_range own = inside_of(g);
    const std::int64_t before = sum_of(own);
    turns_.clear();
    for (std::size_t v = start[g]; v < start[g + 1] && moves != 0; ++v) {
      const double gap = moves > 0 ? lack(v) : -lack(v);
      const bool can_move = moves > 0 ? inside[v] > 0 : inside[v] < degree[v] && gap < rounding;
      if (gap < -rounding || !can_move) continue;
      const double luck = stream.uniform();
      turns_.emplace_back(luck * (1 - gap) / ((1 - luck) * (std::max)(gap, 1e-12)), v);
    }
    const auto end = turns_.begin() + static_cast<std::ptrdiff_t>(
                                          (std::min)(std::abs(moves), to_double(turns_.size())));
    std::nth_element(turns_.begin(), end, turns_.end());
    for (auto turn = turns_.begin(); turn != end; ++turn)
      moves > 0 ? --inside[turn->second] : ++inside[turn->second];
    cut_to_fit(own);
    if (sum_of(own) % 2 != 0) --*std::max_element(own.begin(), own.end());
    return static_cast<double>(before - sum_of(own));
  }

  double mixing_;
  std::vector<std::pair<double, std::size_t>> turns_;
};

}  // namespace boost_hv::detail

#endif
