// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SOLVE_PROFILE_LFR_REALISABLE_HPP
#define BOOST_HV_DETAIL_SOLVE_PROFILE_LFR_REALISABLE_HPP

#include <boost/range/iterator_range_core.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <numeric>
#include <utility>
#include <vector>

// Whether some simple graph has given degrees. Each test here also needs their sum to be even.

namespace boost_hv::detail {

using whole_numbers = std::vector<std::uint32_t>;
using whole_range = boost::iterator_range<std::uint32_t*>;

template <class Range>
std::int64_t sum_of(const Range& numbers) {
  return std::accumulate(numbers.begin(), numbers.end(), std::int64_t{0});
}

/// Erdős and Gallai's test, on descending degrees that are first cut down to `ceiling`.
inline bool passes_erdos_gallai(const whole_numbers& degrees, std::uint32_t ceiling) {
  const auto degree = [&](std::size_t v) { return std::int64_t{(std::min)(degrees[v], ceiling)}; };
  std::int64_t wanted = 0;
  std::size_t large = degrees.size();  // Those before it have a degree of at least k.
  std::int64_t sum_of_small = 0;
  for (std::uint32_t k = 1; k <= degrees.size() && degree(k - 1) >= k; ++k) {
    wanted += degree(k - 1);
    while (degree(large - 1) < k) sum_of_small += degree(--large);
    if (wanted > k * static_cast<std::int64_t>(large - 1) + sum_of_small) return false;
  }
  return true;
}

/// Cuts the largest of a group's inside degrees down to a ceiling at which they pass that test.
/// Returns whether it had to.
inline bool cut_to_fit(whole_range degrees) {
  whole_numbers sorted(degrees.begin(), degrees.end());
  std::sort(sorted.begin(), sorted.end(), std::greater<>());
  std::uint32_t fails = sorted.front();
  if (passes_erdos_gallai(sorted, fails)) return false;
  std::uint32_t passes = 0;
  while (fails - passes > 1) {
    const std::uint32_t middle = passes + (fails - passes) / 2;
    (passes_erdos_gallai(sorted, middle) ? passes : fails) = middle;
  }
  for (std::uint32_t& degree : degrees) degree = (std::min)(degree, passes);
  return true;
}

/// Whether a simple graph has these degrees with no edge inside a group.
///
/// By Fulkerson, Hoffman and McAndrew it does just if no set of vertices wants more edges than can
/// be offered to it: each vertex offers its degree, or the number of the set's members outside its
/// own group if that is less.
class outside_degree_test {
public:
  /// Group g has the vertices from start[g] to start[g + 1].
  outside_degree_test(whole_numbers degrees, const std::vector<std::size_t>& start)
      : degrees_(std::move(degrees)) {
    for (std::size_t g = 0; g + 1 < start.size(); ++g) {
      groups_.emplace_back(degrees_.data() + start[g], degrees_.data() + start[g + 1]);
      std::sort(groups_.back().begin(), groups_.back().end(), std::greater<>());
    }
    whole_numbers with_degree(*std::max_element(degrees_.begin(), degrees_.end()) + std::size_t{1});
    for (const std::uint32_t degree : degrees_) ++with_degree[degree];
    for (auto degree = static_cast<std::uint32_t>(with_degree.size()); degree-- > 0;) {
      all_.insert(all_.end(), with_degree[degree], degree);
    }
  }

  /// Only dense graphs need a search. Its steps are taken from `steps_left`, and the answer is no
  /// if they run out.
  bool passes(std::int64_t& steps_left) const {
    // A set of twice the greatest degree, or more, can fail only by lying mostly in one group.
    const std::size_t largest_set = (std::min<std::size_t>)(all_.size() / 2, all_.front()) * 2 + 1;
    const offers of_all = offers_of(all_);
    offers most_of_one(largest_set + 1);
    for (const whole_range group : groups_) {
      const offers own = offers_of(group);
      if (!others_can_serve(group, own, of_all.back())) return false;
      for (std::size_t k = 0; k < own.size() && k <= largest_set; ++k) {
        most_of_one[k] = (std::max)(most_of_one[k], own[k]);
      }
    }
    std::int64_t wanted = 0;
    for (std::size_t k = 1; k <= (std::min)(largest_set, all_.size()); ++k) {
      wanted += all_[k - 1];
      most_of_one[k] = (std::max)(most_of_one[k], most_of_one[k - 1]);
      // Offers are concave, so however a set is spread, it loses at most one group's offer.
      if (wanted <= offer(of_all, k) - most_of_one[k]) continue;
      if (wanted > offer(of_all, k)) return false;
      steps_left -= static_cast<std::int64_t>(std::uint64_t{k} * all_.size() / 2) + of_all.back();
      if (steps_left < 0 || worst_shortage(k) > 0) return false;
    }
    return true;
  }

private:
  // Element k is the sum of min(degree, k) over some vertices: what they can offer a set of k. The
  // list ends where it stops rising.
  using offers = std::vector<std::int64_t>;

  static std::int64_t offer(const offers& list, std::size_t k) {
    return list[(std::min)(k, list.size() - 1)];
  }

  template <class Range>
  static offers offers_of(const Range& descending) {
    offers list(descending.front() + std::size_t{1});
    auto end = descending.end();
    for (std::size_t k = 1; k < list.size(); ++k) {
      while (end[-1] < k) --end;
      list[k] = list[k - 1] + (end - descending.begin());
    }
    return list;
  }

  // Tries the sets of a whole group and the k largest of the other vertices.
  bool others_can_serve(whole_range group, const offers& own, std::int64_t total) const {
    std::int64_t wanted = own.back();
    auto next = all_.begin();
    for (const std::int64_t own_offer : own) {
      if (wanted > total - own.back() + own_offer) return false;
      for (; !group.empty() && *next == group.front(); ++next) group.drop_front();
      if (next == all_.end()) break;
      wanted += *next++;
    }
    return true;
  }

  // The most by which any set of k vertices wants more edges than it is offered. It is found by
  // dynamic programming over how many of them come from each group.
  std::int64_t worst_shortage(std::size_t k) const {
    constexpr std::int64_t no_such_set = (std::numeric_limits<std::int64_t>::min)() / 2;
    std::vector<std::int64_t> worst{0};  // By the number of vertices taken so far.
    for (const whole_range group : groups_) {
      const offers own = offers_of(group);
      std::vector<std::int64_t> next((std::min)(k + 1, worst.size() + group.size()), no_such_set);
      std::int64_t wanted = 0;
      for (std::size_t taken = 0; taken <= (std::min)(k, group.size()); ++taken) {
        if (taken > 0) wanted += group.begin()[taken - 1];
        const std::int64_t shortage = wanted - offer(own, k - taken);
        for (std::size_t i = 0; i < worst.size() && i + taken <= k; ++i) {
          next[i + taken] = (std::max)(next[i + taken], worst[i] + shortage);
        }
      }
      worst = std::move(next);
    }
    return worst[k];
  }

  whole_numbers degrees_;
  std::vector<whole_range> groups_;  // Of degrees_, each descending.
  whole_numbers all_;                // Descending.
};

}  // namespace boost_hv::detail

#endif
