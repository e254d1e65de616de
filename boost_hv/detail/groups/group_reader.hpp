// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_GROUPS_GROUP_READER_HPP
#define BOOST_HV_DETAIL_GROUPS_GROUP_READER_HPP

#include <boost_hv/detail/groups/group_candidates.hpp>
#include <boost_hv/detail/groups/group_law.hpp>
#include <boost_hv/detail/groups/group_pairs.hpp>
#include <boost_hv/detail/groups/weight_line.hpp>
#include <boost_hv/detail/random/random_stream.hpp>
#include <boost_hv/detail/random/variates.hpp>
#include <boost_hv/detail/rows/row_reader.hpp>
#include <boost_hv/detail/support/memory.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>

namespace boost_hv::detail {

/// Draws the rows of group_pairs. Each row has its own random stream.
///
/// A row walks down a line, and at each step looks at the envelope of the first cell that is left.
/// If that is high, it tries the next members one by one, or enters that group. If it is low, it
/// throws darts at all the rest of the line, as a Poisson process whose rate gives the first cell
/// its odds f / (1 - f). Odds are above the hazard -ln(1 - f), and fall at least as fast as the
/// weights, so every cell gets more darts than its hazard.
class group_reader final : public row_reader {
public:
  group_reader(const group_pairs& pairs, const group_law& law, const random_key& key,
               std::uint64_t first, std::uint64_t last)
      : pairs_(&pairs),
        vertices_(pairs.vertices.get()),
        law_(&law),
        key_(key),
        unstarted_(first),
        last_((std::min<std::uint64_t>)(last, vertices_->size())),
        darts_per_step_(law.form().slope > 0 ? 32 : 4) {}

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
    return batch.resolve(output);
  }

private:
  // Above this, trying each pair is cheaper. No link is likely to sit right on it.
  static constexpr double most_for_darts = 0.1618;
  static constexpr std::uint32_t few_members = 16;

  bool is_in_row() const { return !members_.empty() || !groups_.empty() || !later_groups_.empty(); }

  void start_row() {
    const auto source = static_cast<std::size_t>(unstarted_++);
    prefetch_row(source + 8);
    const std::uint32_t own = vertices_->member_of[source];
    own_group_ = vertices_->labels->group_of[source];
    const group_pairs::source_group& shared = pairs_->sources[own_group_];
    const weight_line& line = vertices_->lines[own_group_];
    step_.source = static_cast<std::uint32_t>(source);
    step_.x = vertices_->source_value(vertices_->members[own]);
    stream_ = random_stream(key_, source);
    enter(own_group_, shared.inside,
          pairs_->is_directed ? line.first : own + (pairs_->self_loops ? 0 : 1));
    groups_ = shared.after;
    later_groups_ = shared.before;
  }

  void prefetch_row(std::size_t source) const {
    if (source >= vertices_->size()) return;
    const member* const own = &vertices_->members[vertices_->member_of[source]];
    prefetch(own);
    prefetch(own + 2);
    prefetch(&pairs_->sources[vertices_->labels->group_of[source]]);
    prefetch(&vertices_->lines[vertices_->labels->group_of[source]]);
  }

  void enter(std::uint32_t group, const affinity& a, std::uint32_t first) {
    step_.group = group;
    step_.a = a;
    members_ = {first, vertices_->lines[group].end};
    tries_ = 4;
  }

  void walk_members(group_candidates& batch) {
    const member* const members = vertices_->members.data();
    step_.bound = law_->envelope({step_.x, members[members_.first].value, step_.a});
    const std::uint32_t left = members_.end - members_.first;
    if (step_.bound > most_for_darts) {
      // The blocks double, so that at most half of the tries come after the envelope is low.
      const std::uint32_t count = left <= few_members ? left : (std::min)(left, tries_);
      batch.add_tries(step_, {members_.first, members_.first + count}, stream_);
      members_.first += count;
      tries_ = (std::min)(2 * tries_, group_candidates::most_per_step);
      return;
    }
    const weight_line& line = vertices_->lines[step_.group];
    const double place =
        throw_darts(members[members_.first].tail, 0, line.width_of(members, members_.first),
                    [&](double at) { batch.add_member_dart(step_, at); });
    members_.first = place > 0 ? line.cell_at(members, place) + 1 : members_.end;
  }

  void walk_groups(group_candidates& batch) {
    const partner_group* const partners = pairs_->partners.data();
    const partner_group& first = partners[groups_.first];
    step_.bound = law_->envelope(pairs_->best_from(step_.x, groups_.first));
    if (step_.bound > most_for_darts) {
      ++groups_.first;
      return enter(first.group, first.a, vertices_->lines[first.group].first);
    }
    const weight_line& line = pairs_->line_of(own_group_);
    step_.group = own_group_;
    const double place = throw_darts(first.tail, line.tail_from(partners, groups_.end), first.scale,
                                     [&](double at) { batch.add_group_dart(step_, at); });
    if (place == 0) {
      groups_.first = groups_.end;
      return;
    }
    const std::uint32_t cell = line.cell_at(partners, place);
    const double within = group_candidates::place_within(*pairs_, line, cell, place);
    const partner_group& hit = partners[cell];
    groups_.first = cell + 1;
    enter(hit.group, hit.a,
          vertices_->lines[hit.group].cell_at(vertices_->members.data(), within) + 1);
  }

  // Throws darts from the place `start` down to `stop`, where the step's bound holds for a member
  // of this `weight`. Returns 0, or the last dart's place if it gave up there to take a new bound.
  template <class Add>
  double throw_darts(double start, double stop, double weight, Add add) {
    if (step_.bound == 0) return 0;
    // The margin pays for the rounding of weights and keys. Few bits hide the last ones of the
    // link.
    const double rate = rounded_up<8>(1.000317 * step_.bound / (1 - step_.bound)) / weight;
    step_.rate = rate;
    random_stream stream = stream_;
    double clock = 0;
    double place = 0;
    for (std::uint32_t darts = 0; darts < darts_per_step_; ++darts) {
      clock += draw_exponential(stream);
      place = start - clock / rate;
      if (!(place > stop)) break;
      add(place);
    }
    stream_ = stream;
    return place > stop ? place : 0;
  }

  const group_pairs* pairs_;
  const group_vertices* vertices_;
  const group_law* law_;
  random_key key_;
  std::uint64_t unstarted_;
  std::uint64_t last_;
  std::uint32_t darts_per_step_;
  // What is left of the current row, in the order in which it is walked.
  cell_range members_{0, 0};
  cell_range groups_{0, 0};
  cell_range later_groups_{0, 0};
  std::uint32_t own_group_ = 0;
  std::uint32_t tries_ = 0;
  row_step step_{};
  random_stream stream_;
};

}  // namespace boost_hv::detail

#endif
