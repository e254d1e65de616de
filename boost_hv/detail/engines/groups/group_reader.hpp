// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_GROUPS_GROUP_READER_HPP
#define BOOST_HV_DETAIL_ENGINES_GROUPS_GROUP_READER_HPP

#include <boost_hv/detail/core/memory.hpp>
#include <boost_hv/detail/core/random_stream.hpp>
#include <boost_hv/detail/engines/groups/dart_clock.hpp>
#include <boost_hv/detail/engines/groups/group_candidates.hpp>
#include <boost_hv/detail/engines/groups/group_pairs.hpp>
#include <boost_hv/detail/engines/groups/weight_line.hpp>
#include <boost_hv/detail/engines/pair_law.hpp>
#include <boost_hv/detail/engines/row_reader.hpp>

#include <boost/config.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>

namespace boost_hv::detail {

/// Draws the rows of group_pairs. Each row has its own random stream.
///
/// A row walks down a line, and at each step looks at the envelope of the first entry that is left.
/// If that is high, it tries the next members one by one, or enters that group. If it is low, it
/// throws darts at all the rest of the line, as a Poisson process whose rate gives the first entry
/// its odds f / (1 - f). Odds are above the hazard -ln(1 - f), and fall at least as fast as the
/// weights, so every entry gets more darts than its hazard.
template <class = void>
class group_reader final : public row_reader {
public:
  group_reader(const group_pairs& pairs, const pair_law& law, bool leaves_group,
               const random_key& key, std::uint64_t first, std::uint64_t last)
      : pairs_(&pairs),
        vertices_(pairs.vertices.get()),
        law_(&law),
        leaves_group_(leaves_group),
        key_(key),
        unstarted_(first),
        last_((std::min<std::uint64_t>)(last, vertices_->size())) {}

  std::unique_ptr<row_reader> clone() const override {
    return std::make_unique<group_reader>(*this);
  }

  bool done() const override { return !is_in_row() && unstarted_ >= last_; }
  std::uint64_t row() const override { return is_in_row() ? step_.source : unstarted_; }

  std::size_t read(edge* output) override {
    group_candidates batch(*pairs_, *law_);
    for (std::size_t steps = 1; steps < most_rows_per_batch && !batch.is_full(); ++steps) {
      if (!members_.empty()) {
        walk_members(batch);
      } else if (!groups_.empty()) {
        walk_groups(batch);
      } else if (!later_groups_.empty()) {
        std::swap(groups_, later_groups_);
      } else if (unstarted_ < last_) {
        start_row();
      } else {
        break;
      }
    }
    return batch.resolve(output, latest_);
  }

private:
  // Above this probability, trying each pair is cheaper than darts. It is not round, so that no
  // link is likely to equal it and leave the choice to rounding.
  static constexpr double most_for_darts = 0.1618;
  static constexpr std::uint32_t few_members = 16;
  static constexpr std::uint32_t first_tries = 4;

  bool is_in_row() const { return !members_.empty() || !groups_.empty() || !later_groups_.empty(); }

  void start_row() {
    const auto source = static_cast<std::size_t>(unstarted_++);
    prefetch_rows(source);
    const std::uint32_t own = vertices_->member_of[source];
    own_group_ = vertices_->labels->group_of[source];
    const group_pairs::source_group& shared = pairs_->sources[own_group_];
    const weight_line& line = vertices_->lines[own_group_];
    step_.source = static_cast<std::uint32_t>(source);
    step_.x = vertices_->source_value(vertices_->members[own]);
    stream_ = random_stream(key_, source);
    enter(own_group_, shared.inside, line.first);
    if (!pairs_->is_directed()) members_.end = own + (pairs_->self_loops ? 1 : 0);
    if (shared.inside.is_zero()) members_.end = members_.first;
    if (!leaves_group_) return;
    groups_ = shared.after;
    later_groups_ = shared.before;
  }

  // Prefetches in two stages, since the second needs the results of the first: the records of the
  // row `far` ahead, and the first targets of the row `near` ahead.
  BOOST_FORCEINLINE void prefetch_rows(std::size_t source) const {
    constexpr std::size_t near = 4;
    constexpr std::size_t far = 12;
    if (source + far >= vertices_->size()) return;
    const buffer<std::uint32_t>& group_of = vertices_->labels->group_of;
    const member* const own = &vertices_->members[vertices_->member_of[source + far]];
    prefetch(own);
    prefetch(&own->vertex);
    prefetch(&pairs_->sources[group_of[source + far]]);
    prefetch(&vertices_->lines[group_of[source + far]]);
    const entry_range others = pairs_->sources[group_of[source + near]].after;
    if (leaves_group_ && !others.empty()) prefetch(&pairs_->partners[others.first].top);
    const std::uint32_t first = vertices_->lines[group_of[source + near]].first;
    const std::uint32_t last = vertices_->member_of[source + near];
    if (pairs_->sources[group_of[source + near]].inside.is_zero()) return;
    const std::uint32_t end = last - first < 2 * few_members ? last : first + first_tries;
    for (std::uint32_t index = first; index < end; index += 2) prefetch(&vertices_->members[index]);
  }

  void enter(std::uint32_t group, const affinity& a, std::uint32_t first) {
    step_.group = group;
    step_.a = a;
    members_ = {first, vertices_->lines[group].end};
    tries_ = first_tries;
  }

  void walk_members(group_candidates& batch) {
    const member* const members = vertices_->members.data();
    const weight_line line = vertices_->lines[step_.group];
    if (darts_left_ == 0) {
      step_.bound = law_->envelope({step_.x, members[members_.first].value, step_.a});
      if (step_.bound > most_for_darts) return try_members(batch);
      aim(members[members_.first].tail, line.width_of(members, members_.first));
    }
    if (!throw_darts(line.tail_from(members, members_.end),
                     [&](const row_step& step, double place) {
                       batch.add_member_dart(step, line, place);
                     })) {
      members_.first = members_.end;
    } else if (darts_left_ == 0) {
      members_.first = line.entry_at(members, place_) + 1;
    }
  }

  // The blocks double, so that at most half of the tries come after the envelope is low.
  void try_members(group_candidates& batch) {
    const std::uint32_t left = members_.end - members_.first;
    const std::uint32_t count = left <= few_members ? left : (std::min)(left, tries_);
    batch.add_tries(step_, {members_.first, members_.first + count}, stream_);
    members_.first += count;
    tries_ = (std::min)(2 * tries_, group_candidates::most_per_step);
  }

  void walk_groups(group_candidates& batch) {
    const partner_group* const partners = pairs_->partners.data();
    const weight_line& line = pairs_->line_of(own_group_);
    if (darts_left_ == 0) {
      const partner_group& first = partners[groups_.first];
      step_.bound = law_->envelope(pairs_->best_from(step_.x, groups_.first));
      if (step_.bound > most_for_darts) {
        ++groups_.first;
        return enter(first.group, first.a, vertices_->lines[first.group].first);
      }
      step_.group = own_group_;
      aim(first.tail, first.scale);
    }
    if (!throw_darts(
            line.tail_from(partners, groups_.end),
            [&](const row_step& step, double place) { batch.add_group_dart(step, place); })) {
      groups_.first = groups_.end;
    } else if (darts_left_ == 0) {
      const std::uint32_t entry = line.entry_at(partners, place_);
      const weight_line& within = vertices_->lines[partners[entry].group];
      const double place =
          (std::min)(group_candidates::place_within(partners, line, entry, place_), within.width);
      groups_.first = entry + 1;
      enter(partners[entry].group, partners[entry].a,
            within.entry_at(vertices_->members.data(), place) + 1);
    }
  }

  // Sets the rate of darts, so that a member of this weight gets the odds of the step's bound. The
  // darts begin at the place `start`.
  void aim(double start, double weight) {
    // The margin covers the rounding of weights and keys. Keeping 8 bits makes the rate independent
    // of the last bits of the link.
    constexpr double margin = 1.000317;
    const double odds = rounded_up<8>(margin * step_.bound / (1 - step_.bound));
    step_.rate = step_.bound > 0 ? odds / weight : 0;
    place_ = start;
    // If the weights fall more slowly than the link, the rate soon becomes wastefully high, so the
    // bound is renewed after only a few darts.
    constexpr std::uint32_t many_darts = 512;
    constexpr std::uint32_t few_darts = 4;
    darts_left_ =
        vertices_->form.slope > 0 && weight > falling_weights::least_true ? many_darts : few_darts;
  }

  // Throws some darts on the way down to `stop`. Returns false once it has got there.
  template <class Add>
  BOOST_FORCEINLINE bool throw_darts(double stop, Add add) {
    constexpr double longest = 1024;  // No step's waits add up to this, and its ticks fit a word.
    // Copies, which the compiler keeps in registers.
    const row_step step = step_;
    const dart_clock& clock = *clock_;
    const double start = place_;
    random_stream stream = stream_;
    const double ticks_per_width = step.rate * dart_clock::ticks_per_unit;
    const std::uint64_t limit = to_count(
        (std::min)((start - stop) * ticks_per_width, longest * dart_clock::ticks_per_unit));
    const std::uint32_t count = (std::min)(darts_left_, group_candidates::most_per_step);
    std::uint32_t thrown = 0;
    double place = start;
    for (std::uint64_t ticks = 0; thrown < count && (ticks += clock.wait(stream)) < limit;
         ++thrown) {
      // A quotient cannot be fused with the subtraction, so each compiler finds the same place.
      place = start - to_double(ticks) / ticks_per_width;
      if (BOOST_UNLIKELY(place <= stop)) break;
      add(step, place);
    }
    stream_ = stream;
    place_ = place;
    darts_left_ = thrown < count ? 0 : darts_left_ - count;
    return thrown == count;
  }

  const group_pairs* pairs_;
  const group_vertices* vertices_;
  const pair_law* law_;
  bool leaves_group_;  ///< Otherwise it draws only the edges inside groups.
  random_key key_;
  std::uint64_t unstarted_;
  std::uint64_t last_;
  const dart_clock* clock_ = &dart_clock::shared();
  edge latest_{no_vertex, no_vertex};
  // What is left of the current row, in the order in which it is walked.
  entry_range members_{0, 0};
  entry_range groups_{0, 0};
  entry_range later_groups_{0, 0};
  std::uint32_t own_group_ = 0;
  std::uint32_t tries_ = 0;
  std::uint32_t darts_left_ = 0;  ///< Before the step takes a new bound.
  double place_ = 0;              ///< Of the latest dart.
  row_step step_{};
  random_stream stream_;
};

}  // namespace boost_hv::detail

#endif
