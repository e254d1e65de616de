// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SOLVE_ENVELOPE_COUNTER_HPP
#define BOOST_HV_DETAIL_SOLVE_ENVELOPE_COUNTER_HPP

#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/random_stream.hpp>
#include <boost_hv/detail/engines/bands/link_checks.hpp>
#include <boost_hv/detail/solve/count_estimate.hpp>
#include <boost_hv/detail/vertices/pair_space.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost_hv::detail {

/// Counts the expected edges of any law, by sampling each pair of bands in proportion to its
/// envelope. No probability may rise with the setting.
class envelope_counter {
public:
  explicit envelope_counter(const pair_space& pairs) : pairs_(pairs) {}

  /// The law must live until the next call.
  void use(const pair_law& law, double setting) {
    law_ = &law;
    setting_ = setting;
    cells_.clear();
    area_ = bound_ = 0;
    const band_list& sources = pairs_.sources->bands();
    const band_list& targets = pairs_.targets->bands();
    for (std::size_t row = 0; row < sources.size(); ++row) {
      for (std::size_t column = pairs_.first_target_band(row); column < targets.size(); ++column) {
        cell each{&sources[row], &targets[column], 0};
        law.envelope(&each.sources->high, &each.targets->high, 1, &each.upper);
        if (!(each.upper > 0)) continue;
        cells_.push_back(each);
        area_ += each.area();
        bound_ += each.area() * each.upper;
      }
    }
  }

  count_estimate count(double draws, double /*scale*/) {
    if (setting_ >= listed_from_) {
      pair_tally tally(*law_);
      for (const value_pair& each : listed_) tally.add(each.x, each.y, 1, false);
      return tally.result();
    }
    return area_ <= 4 * draws ? try_all() : sample(draws);
  }

private:
  static constexpr std::size_t block = 256;
  static constexpr std::size_t most_listed = 1 << 22;

  struct cell {
    const band* sources;
    const band* targets;
    double upper;

    double area() const { return to_double(sources->size) * to_double(targets->size); }
  };

  struct value_pair {
    double x;
    double y;
  };

  static double value_at(const pair_side& side, std::uint64_t rank) {
    double value = 0;
    side->values_at(&rank, 1, &value);
    return value;
  }

  bool is_pair(std::uint64_t source, std::uint64_t target) const {
    if (pairs_.form == pairing::unordered && target < source) return false;
    return !pairs_.bars_loops() || target != pairs_.own_target_rank(source);
  }

  // Half the draws are shared evenly among the cells, which favours the hubs.
  count_estimate sample(double draws) {
    pair_tally tally(*law_);
    const double step = 2 * bound_ / draws;
    const double least = draws / 2 / to_double(cells_.size());
    for (const cell& each : cells_) {
      const double taken = std::ceil(each.area() * each.upper / step + least);
      if (taken < each.area()) {
        draw_pairs(each, to_count(taken), tally);
        continue;
      }
      for_each_pair(each, [&](double x, double y) { tally.add(x, y, 1, false); });
    }
    tally.result().step = step;
    return tally.result();
  }

  void draw_pairs(const cell& each, std::uint64_t taken, pair_tally& tally) {
    const auto any_of = [&](const band* group) {
      return group->first + wide_product(stream_(), group->size).high;
    };
    std::array<std::uint64_t, block> sources;
    std::array<std::uint64_t, block> targets;
    std::array<double, block> x;
    std::array<double, block> y;
    const double weight = each.area() / to_double(taken);
    while (taken > 0) {
      std::size_t size = 0;
      for (; taken > 0 && size < block; --taken) {
        sources[size] = any_of(each.sources);
        targets[size] = any_of(each.targets);
        if (is_pair(sources[size], targets[size])) ++size;
      }
      pairs_.sources->values_at(sources.data(), size, x.data());
      pairs_.targets->values_at(targets.data(), size, y.data());
      for (std::size_t i = 0; i < size; ++i) tally.add(x[i], y[i], weight, true);
    }
  }

  template <class Visit>
  void for_each_pair(const cell& each, Visit visit) const {
    buffer<double> y;
    for (std::uint64_t rank = each.targets->first; rank < each.targets->end(); ++rank) {
      y.push_back(value_at(pairs_.targets, rank));
    }
    for (std::uint64_t source = each.sources->first; source < each.sources->end(); ++source) {
      const double x = value_at(pairs_.sources, source);
      const std::uint64_t first = each.targets->first;
      const std::uint64_t omitted =
          pairs_.bars_loops() ? pairs_.own_target_rank(source) : each.targets->end();
      const std::uint64_t from =
          pairs_.form == pairing::unordered ? (std::max)(source, first) : first;
      for (std::uint64_t target = from; target < each.targets->end(); ++target) {
        if (target != omitted) visit(x, y[static_cast<std::size_t>(target - first)]);
      }
    }
  }

  // Sums over all pairs. A pair of probability 0 keeps it at every higher setting, so the others
  // are listed, and later counts need visit only those.
  count_estimate try_all() {
    count_estimate result;
    buffer<value_pair> possible;
    for (const cell& each : cells_) {
      for_each_pair(each, [&](double x, double y) {
        const double probability = clamp_probability(law_->probability(x, y));
        result.value += probability;
        if (probability > 0 && possible.size() < most_listed) possible.push_back({x, y});
      });
    }
    if (possible.size() < most_listed) {
      listed_ = std::move(possible);
      listed_from_ = setting_;
    }
    result.work = area_;
    return result;
  }

  const pair_space& pairs_;
  random_stream stream_{random_key{}, 0};
  const pair_law* law_ = nullptr;
  double setting_ = 0;
  buffer<cell> cells_;
  double area_ = 0;
  double bound_ = 0;
  buffer<value_pair> listed_;
  double listed_from_ = std::nan("");
};

}  // namespace boost_hv::detail

#endif
