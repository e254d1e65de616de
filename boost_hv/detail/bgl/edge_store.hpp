// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_BGL_EDGE_STORE_HPP
#define BOOST_HV_DETAIL_BGL_EDGE_STORE_HPP

#include <boost_hv/detail/bgl/capacity.hpp>
#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/memory.hpp>
#include <boost_hv/detail/sample/row_chunks.hpp>
#include <boost_hv/detail/sample/sample_state.hpp>
#include <boost_hv/detail/sample/worker_pool.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost_hv::detail {

/// A graph's edges in order, at 6 bytes each. Filling a container takes two passes, and reading
/// these again is several times faster than drawing them again.
class edge_store {
public:
  static constexpr std::uint64_t max_vertices = 0xffffffff;

  /// One batch. Its sources lie close together.
  struct piece {
    std::uint32_t first_source;
    std::uint32_t size;
    std::uint16_t* source_steps;
    std::uint32_t* targets;

    std::uint32_t source(std::size_t index) const { return first_source + source_steps[index]; }

    /// With `both_arcs`, each edge but a self-loop is followed by its reverse.
    template <class Visit>
    void for_each_arc(bool both_arcs, Visit&& visit) const {
      for (std::size_t i = 0; i < size; ++i) {
        visit(source(i), targets[i]);
        if (both_arcs && source(i) != targets[i]) visit(targets[i], source(i));
      }
    }
  };

  /// With `both_arcs`, an edge that is no self-loop counts twice against the limit.
  edge_store(const sample_state& sample, bool both_arcs, const edge_limit& limit,
             worker_pool& workers, double share)
      : slabs_(workers.threads()) {
    const row_chunks chunks(sample, workers);
    std::vector<std::vector<piece>> by_chunk(static_cast<std::size_t>(chunks.size()));
    const auto slab_size = static_cast<std::size_t>(
        (std::min)(sample.model->expected_edges_bound() / workers.threads() + 2 * batch_capacity,
                   largest_slab));
    const bool seeks_loops = both_arcs && sample.settings.allow_self_loops;
    std::atomic<std::uint64_t> arcs{0};
    chunks.draw(share,
                [&](std::uint64_t chunk, unsigned worker, const edge* edges, std::size_t count) {
                  const std::size_t loops = seeks_loops ? count_loops(edges, count) : 0;
                  const std::uint64_t more = both_arcs ? 2 * count - loops : count;
                  if ((arcs += more) > limit.most) {
                    limit.reject_count("over " + show_count(limit.most));
                  }
                  std::vector<slab>& own = slabs_[worker];
                  if (own.empty() || own.back().used + count > slab_size) {
                    own.emplace_back(slab_size);
                  }
                  by_chunk[static_cast<std::size_t>(chunk)].push_back(own.back().add(edges, count));
                });
    arcs_ = arcs;
    for (const std::vector<piece>& some : by_chunk) {
      pieces_.insert(pieces_.end(), some.begin(), some.end());
    }
  }

  std::uint64_t arcs() const { return arcs_; }

  /// Cuts the pieces into `parts` runs, and calls visit(part, piece) in order within each.
  template <class Visit>
  void for_each_piece(worker_pool& workers, double share, std::size_t parts,
                      const Visit& visit) const {
    workers.run({share, pieces_.size()}, parts, [&](std::uint64_t task, unsigned /*worker*/) {
      const auto part = static_cast<std::size_t>(task);
      for (std::size_t index = pieces_.size() * part / parts;
           index < pieces_.size() * (part + 1) / parts; ++index) {
        visit(part, pieces_[index]);
        if (!workers.advance(1)) return;
      }
    });
  }

  /// Drops the edges of all but one component, and numbers its members, which ascend, from 0.
  void keep_component(const std::vector<std::uint64_t>& members, std::size_t vertices,
                      bool both_arcs) {
    constexpr std::uint32_t dropped = max_vertices;
    std::vector<std::uint32_t> renumbered(vertices, dropped);
    for (std::uint32_t i = 0; i < members.size(); ++i) {
      renumbered[static_cast<std::size_t>(members[i])] = i;
    }
    arcs_ = 0;
    for (piece& kept : pieces_) {
      const piece all = kept;
      kept.size = 0;
      for (std::size_t i = 0; i < all.size; ++i) {
        const std::uint32_t source = renumbered[all.source(i)];
        const std::uint32_t target = renumbered[all.targets[i]];
        if (source == dropped) continue;
        if (kept.size == 0) kept.first_source = source;
        // The sources only come closer together.
        kept.source_steps[kept.size] = static_cast<std::uint16_t>(source - kept.first_source);
        kept.targets[kept.size++] = target;
        arcs_ += both_arcs && source != target ? 2 : 1;
      }
    }
  }

private:
  static constexpr double largest_slab = 0x1p20;

  struct slab {
    buffer<std::uint16_t> source_steps;
    buffer<std::uint32_t> targets;
    std::size_t used = 0;

    explicit slab(std::size_t size) : source_steps(size), targets(size) {}

    piece add(const edge* edges, std::size_t count) {
      BOOST_ASSERT(count > 0 && used + count <= targets.size());
      BOOST_ASSERT(edges[count - 1].first - edges[0].first < most_rows_per_batch);
      std::uint16_t* const steps = source_steps.data() + used;
      std::uint32_t* const ends = targets.data() + used;
      const std::uint64_t first = edges[0].first;
      for (std::size_t i = 0; i < count; ++i) {
        steps[i] = static_cast<std::uint16_t>(edges[i].first - first);
        ends[i] = static_cast<std::uint32_t>(edges[i].second);
      }
      used += count;
      return {static_cast<std::uint32_t>(first), static_cast<std::uint32_t>(count), steps, ends};
    }
  };
  static_assert(most_rows_per_batch <= 0xffff, "A batch's sources must fit in 16 bits.");

  std::vector<std::vector<slab>> slabs_;  ///< By worker.
  std::vector<piece> pieces_;
  std::uint64_t arcs_ = 0;
};

}  // namespace boost_hv::detail

#endif
