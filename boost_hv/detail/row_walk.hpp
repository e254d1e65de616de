// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ROW_WALK_HPP
#define BOOST_HV_DETAIL_ROW_WALK_HPP

#include <boost_hv/detail/bits.hpp>
#include <boost_hv/detail/candidates.hpp>
#include <boost_hv/detail/edge_model.hpp>
#include <boost_hv/detail/random_stream.hpp>
#include <boost_hv/detail/row_plan.hpp>
#include <boost_hv/detail/variates.hpp>

#include <boost/config.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace boost_hv::detail {

/// One source's pass over the targets, which can stop anywhere and go on with the same result.
class row_walk {
public:
  row_walk() = default;

  row_walk(const edge_model& model, std::uint64_t source, std::uint64_t rank, double value)
      : stream_(model.key, source),
        source_(source),
        value_(value),
        band_(model.pairs.sources->bands().index_of(rank)) {
    const pair_space& pairs = model.pairs;
    if (pairs.form == pairing::unordered) {
      next_ = pairs.self_loops ? rank : rank + 1;
      time_ = unfused_product(to_double(next_ - pairs.sources->bands()[band_].first),
                              model.plans[band_].own_band_hazard);
    } else if (pairs.omits_self_pairs()) {
      omitted_ = pairs.is_one_population() ? rank : pairs.targets->rank_of(source);
    }
  }

  /// Adds candidates until the batch is full. Returns true at the end of the row.
  BOOST_FORCEINLINE bool resume(const edge_model& model, candidates& batch) {
    const row_plan& plan = model.plans[band_];
    const std::uint64_t end = model.pairs.targets->size();
    if (next_ < plan.try_from && !skip(plan, batch)) return false;
    while (next_ < plan.copy_from) {
      if (batch.size == batch_size) return false;
      try_band(model, batch);
    }
    if (next_ < end) copy(end, batch);
    return next_ == end;
  }

private:
  // A Poisson process of rate 1 runs along the time line. A target is a candidate if an event falls
  // in its turn, and an edge if the first comes within its true hazard, -ln(1 - f).
  BOOST_FORCEINLINE bool skip(const row_plan& plan, candidates& batch) {
    if (plan.duration > 0) {
      // Copies, which the compiler keeps in registers; members could alias the output.
      random_stream stream = stream_;
      double time = time_;
      std::uint64_t next = next_;
      std::size_t size = batch.size;
      std::size_t doubt_count = batch.doubt_count;
      const stretch* const stretches = plan.stretches.data();
      const std::uint16_t* const guide = plan.guide.data();
      while (size < batch_size && (time += draw_exponential(stream)) < plan.duration) {
        std::size_t index = guide[to_count(time * plan.guide_scale)];
        index += time >= stretches[index + 1].start ? 1U : 0U;
        while (time >= stretches[index + 1].start) ++index;
        const stretch& here = stretches[index];
        const double position = unfused_product(time - here.start, here.vertices_per_time);
        const std::uint64_t turn = to_count(position);
        const std::uint64_t rank = here.first_rank + turn;
        // The last test guards against rounding at the very end of a stretch.
        if (rank < next || rank == omitted_ || rank >= stretches[index + 1].first_rank) continue;
        next = rank + 1;
        const double fraction = position - to_double(turn);
        if (fraction >= here.certain_fraction) {
          batch.doubts[doubt_count++] =
              doubt_for(fraction, here.vertices_per_time, size, plan.first_skipped_band + index);
        }
        batch.edges[size++] = {source_, rank};
      }
      stream_ = stream;
      time_ = time;
      next_ = next;
      batch.size = size;
      batch.doubt_count = doubt_count;
      if (time < plan.duration) return false;
    }
    next_ = plan.try_from;
    return true;
  }

  void try_band(const edge_model& model, candidates& batch) {
    const band_list& targets = model.pairs.targets->bands();
    const std::size_t column = targets.index_of(next_);
    const bounds cell = model.table(band_, column);
    const std::uint64_t stop = (std::min)(targets[column].end(), next_ + (batch_size - batch.size));
    random_stream stream = stream_;
    std::size_t size = batch.size;
    std::size_t doubt_count = batch.doubt_count;
    for (std::uint64_t rank = next_; rank < stop; ++rank) {
      if (rank == omitted_) continue;
      const double uniform = stream.uniform();
      const std::size_t is_candidate = uniform < cell.upper ? 1 : 0;
      const std::size_t is_certain = uniform < cell.lower ? 1 : 0;
      batch.edges[size] = {source_, rank};
      batch.doubts[doubt_count] = doubt_for(uniform, 0, size, column);
      size += is_candidate;
      doubt_count += is_candidate - is_certain;
    }
    stream_ = stream;
    next_ = stop;
    batch.size = size;
    batch.doubt_count = doubt_count;
  }

  void copy(std::uint64_t end, candidates& batch) {
    const std::uint64_t stop = (std::min)(end, next_ + (batch_size - batch.size));
    const edge self(source_, omitted_);
    edge* out = batch.edges + batch.size;
    for (std::uint64_t rank = next_; rank < stop; ++rank) {
      if (rank != self.second) *out++ = {self.first, rank};
    }
    next_ = stop;
    batch.size = static_cast<std::size_t>(out - batch.edges);
  }

  doubt doubt_for(double draw, double vertices_per_time, std::size_t slot,
                  std::size_t column) const {
    return {draw,
            vertices_per_time,
            value_,
            static_cast<std::uint32_t>(slot),
            static_cast<std::uint16_t>(band_),
            static_cast<std::uint16_t>(column)};
  }

  random_stream stream_;
  std::uint64_t source_ = 0;
  double value_ = 0;
  std::size_t band_ = 0;
  std::uint64_t next_ = 0;  ///< The first rank that is not yet decided.
  std::uint64_t omitted_ = no_vertex;
  double time_ = 0;
};

}  // namespace boost_hv::detail

#endif
