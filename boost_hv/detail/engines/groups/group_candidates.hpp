// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_GROUPS_GROUP_CANDIDATES_HPP
#define BOOST_HV_DETAIL_ENGINES_GROUPS_GROUP_CANDIDATES_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/core/memory.hpp>
#include <boost_hv/detail/core/random_stream.hpp>
#include <boost_hv/detail/engines/groups/group_pairs.hpp>
#include <boost_hv/detail/engines/groups/weight_line.hpp>
#include <boost_hv/detail/engines/pair_law.hpp>
#include <boost_hv/detail/engines/row_reader.hpp>

#include <boost/assert.hpp>
#include <boost/config.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <stdexcept>

namespace boost_hv::detail {

/// What the candidates of one step of a row have in common.
struct row_step {
  std::uint32_t source;
  std::uint32_t group;  ///< Of the targets, or of the source while their groups are not known.
  double x;
  affinity a;
  double bound;  ///< No target's probability is above it.
  double rate;   ///< Darts for each unit of width.
};

/// One batch of candidate edges in groups. Each stage is a short loop over the whole batch, so that
/// its cache misses overlap.
class group_candidates {
public:
  /// The most candidates that one step may add.
  static constexpr std::uint32_t most_per_step = 64;

  group_candidates(const group_pairs& pairs, const pair_law& law)
      : pairs_(pairs),
        law_(law),
        members_(pairs.vertices->members.data()),
        lines_(pairs.vertices->lines.data()) {}

  bool is_full() const { return size_ > capacity - most_per_step; }

  /// Gives each of the members a uniform of its own.
  void add_tries(const row_step& step, entry_range targets, random_stream& stream) {
    for (std::uint32_t index = targets.first; index < targets.end; ++index) {
      const std::size_t slot = add(step, stream.uniform());
      candidates_[slot].rate = 0;
      candidates_[slot].entry = members_[index].vertex;
      queries_[slot].y = members_[index].value;
    }
  }

  /// A dart on the line of the step's group.
  BOOST_FORCEINLINE void add_member_dart(const row_step& step, const weight_line& line,
                                         double place) {
    prefetch(line.guide_at(place));
    on_members_[member_darts_++] = static_cast<std::uint16_t>(add(step, place));
    // The guide that was prefetched guide_delay darts ago has loaded by now. Reading it starts the
    // prefetch of that dart's member.
    if (member_darts_ > guessed_ + guide_delay) guess_member();
  }

  /// A dart on the line of the partners of the step's group.
  void add_group_dart(const row_step& step, double place) {
    on_groups_[group_darts_++] = static_cast<std::uint16_t>(add(step, place));
  }

  /// Maps a place in a partner's entry to the place on that group's own line. Rounding may put the
  /// result just above the line's width.
  static double place_within(const partner_group* partners, const weight_line& line,
                             std::uint32_t entry, double place) {
    return (place - line.tail_from(partners, entry + 1)) / partners[entry].scale;
  }

  /// Writes the candidates that are edges, and returns their number. `latest` is the last
  /// candidate, which passes from batch to batch.
  BOOST_NOINLINE std::size_t resolve(edge* output, edge& latest) {
    land_on_groups();
    land_on_members();
    std::array<double, capacity> probabilities;
    law_.probabilities(queries_.data(), size_, probabilities.data());
    if (!law_.form.is_proven) check_promise(probabilities.data());
    const bool self_loops = pairs_.self_loops;
    edge* out = output;
    edge previous = latest;
    for (std::size_t slot = 0; slot < size_; ++slot) {
      const candidate& each = candidates_[slot];
      const edge pair{each.source, each.entry};
      // Darts come in order, and only the first in an entry counts.
      const bool is_new = (pair.first != previous.first) | (pair.second != previous.second);
      const bool is_pair = self_loops | (pair.first != pair.second);
      *out = previous = pair;  // A miss is overwritten, and there is room for every candidate.
      out += (is_new & is_pair & is_hit(each, probabilities[slot])) ? 1 : 0;
    }
    latest = previous;
    return static_cast<std::size_t>(out - output);
  }

private:
  static constexpr std::size_t guide_delay = 16;
  static constexpr std::size_t capacity = 448;
  static_assert(capacity <= batch_capacity, "A batch's candidates must fit the output.");

  struct candidate {
    /// A try's uniform. For a dart its place, and once it has landed, the number of darts expected
    /// before it in its entry.
    double draw;
    double rate;  ///< 0 for a try.
    double bound;
    std::uint32_t source;
    std::uint32_t group;
    std::uint32_t entry;  ///< A guess while the dart lands, and then the vertex.
  };

  BOOST_FORCEINLINE std::size_t add(const row_step& step, double draw) {
    BOOST_ASSERT(size_ < capacity);
    candidates_[size_] = {draw, step.rate, step.bound, step.source, step.group, 0};
    queries_[size_].x = step.x;
    queries_[size_].a = step.a;
    return size_++;
  }

  // Prefetches the two entries that entry_at reads to confirm a guess.
  template <class Entry>
  BOOST_FORCEINLINE static void prefetch_near(const Entry* entries, std::uint32_t guess) {
    prefetch(entries + guess);
    prefetch(entries + guess + 1);
  }

  BOOST_NOINLINE void land_on_groups() {
    const partner_group* const partners = pairs_.partners.data();
    const weight_line* const lines = lines_;
    const std::size_t count = group_darts_;
    BOOST_ASSERT(member_darts_ + count <= size_);
    for (std::size_t i = 0; i < count; ++i) {
      candidate& dart = candidates_[on_groups_[i]];
      dart.entry = pairs_.line_of(dart.group).guess_at(dart.draw);
      prefetch_near(partners, dart.entry);
    }
    for (std::size_t i = 0; i < count; ++i) {
      candidate& dart = candidates_[on_groups_[i]];
      const weight_line& line = pairs_.line_of(dart.group);
      const std::uint32_t entry = line.entry_at(partners, dart.draw, dart.entry);
      dart.draw = place_within(partners, line, entry, dart.draw);
      dart.rate *= partners[entry].scale;
      dart.group = partners[entry].group;
      queries_[on_groups_[i]].a = partners[entry].a;
      prefetch(lines + dart.group);
    }
    for (std::size_t i = 0; i < count; ++i) {
      candidate& dart = candidates_[on_groups_[i]];
      dart.draw = (std::min)(dart.draw, lines[dart.group].width);
      prefetch(lines[dart.group].guide_at(dart.draw));
      on_members_[member_darts_ + i] = on_groups_[i];
    }
    member_darts_ += count;
  }

  BOOST_FORCEINLINE void guess_member() {
    candidate& dart = candidates_[on_members_[guessed_++]];
    dart.entry = lines_[dart.group].guess_at(dart.draw);
    prefetch_near(members_, dart.entry);
  }

  BOOST_NOINLINE void land_on_members() {
    const member* const members = members_;
    const weight_line* const lines = lines_;
    const std::size_t count = member_darts_;
    BOOST_ASSERT(count <= size_);
    while (guessed_ < count) guess_member();
    for (std::size_t i = 0; i < count; ++i) {
      candidate& dart = candidates_[on_members_[i]];
      const member& hit = members[lines[dart.group].entry_at(members, dart.draw, dart.entry)];
      dart.draw = (hit.tail - dart.draw) * dart.rate;
      dart.entry = hit.vertex;
      queries_[on_members_[i]].y = hit.value;
    }
  }

  // A dart is a hit if 1 - exp(-draw) is below the probability. Two Taylor sums enclose that, and
  // nearly always decide.
  static bool is_hit(const candidate& each, double probability) {
    const double bend = each.rate > 0 ? 0.5 : 0;
    const bool surely = each.draw < probability;
    const bool maybe = each.draw * (1 - bend * each.draw) < probability;
    return BOOST_LIKELY(surely == maybe) ? surely : -std::expm1(-each.draw) < probability;
  }

  void check_promise(const double* probabilities) const {
    for (std::size_t slot = 0; slot < size_; ++slot) {
      if (probabilities[slot] > candidates_[slot].bound + probability_tolerance) {
        reject<std::domain_error>("link", "a value of its shape", probabilities[slot],
                                  "at most " + show(candidates_[slot].bound) +
                                      ", its value at a larger z, for it to be monotone");
      }
    }
  }

  const group_pairs& pairs_;
  const pair_law& law_;
  const member* members_;
  const weight_line* lines_;
  std::size_t size_ = 0;
  std::size_t member_darts_ = 0;
  std::size_t guessed_ = 0;
  std::size_t group_darts_ = 0;
  std::array<candidate, capacity> candidates_;
  std::array<pair_query, capacity> queries_;
  std::array<std::uint16_t, capacity> on_members_;
  std::array<std::uint16_t, capacity> on_groups_;
};

}  // namespace boost_hv::detail

#endif
