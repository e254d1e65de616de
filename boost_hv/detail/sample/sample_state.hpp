// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SAMPLE_SAMPLE_STATE_HPP
#define BOOST_HV_DETAIL_SAMPLE_SAMPLE_STATE_HPP

#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/core/random_stream.hpp>
#include <boost_hv/detail/core/ref_counted.hpp>
#include <boost_hv/detail/engines/graph_model.hpp>
#include <boost_hv/detail/engines/row_reader.hpp>
#include <boost_hv/detail/sample/matched_part.hpp>
#include <boost_hv/detail/vertices/group_labels.hpp>
#include <boost_hv/link/link_traits.hpp>
#include <boost_hv/options.hpp>

#include <boost/core/typeinfo.hpp>

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <memory>
#include <stdexcept>
#include <utility>
#include <vector>

namespace boost_hv::detail {

/// A link of any type. Unlike std::any it is O(1) to copy, and works across shared libraries.
class held_link {
public:
  template <class Link>
  static held_link of(Link link) {
    held_link held;
    for (const double parameter : link_traits<Link>::parameters(link)) {
      held.parameter_hash_ = hash_in(held.parameter_hash_, ordinal_of(parameter));
    }
    held.type_ = &BOOST_CORE_TYPEID(Link);
    held.link_ = std::make_shared<const Link>(std::move(link));
    return held;
  }

  /// For a model that no public link describes. The reason ends the message of graph_sample::link.
  static held_link none(const char* reason) {
    held_link held;
    held.type_ = &BOOST_CORE_TYPEID(held_link);
    held.reason_for_none = reason;
    return held;
  }

  const char* reason_for_none = nullptr;

  /// Null if it is no Link.
  template <class Link>
  const Link* get() const {
    return has_type(BOOST_CORE_TYPEID(Link)) ? static_cast<const Link*>(link_.get()) : nullptr;
  }

  std::uint64_t parameter_hash() const { return parameter_hash_; }

private:
  held_link() = default;

  bool has_type(const boost::core::typeinfo& type) const {
#if defined(_LIBCPP_VERSION)
    // libc++ compares addresses, and hidden visibility gives each library its own. Types that are
    // local to a file can share a name, and have one of these marks in it.
    return *type_ == type || (std::strcmp(type_->name(), type.name()) == 0 &&
                              std::strstr(type.name(), "_GLOBAL__N") == nullptr &&
                              std::strstr(type.name(), "$_") == nullptr);
#else
    return *type_ == type;
#endif
  }

  std::shared_ptr<const void> link_;
  const boost::core::typeinfo* type_ = nullptr;
  std::uint64_t parameter_hash_ = 0;
};

inline std::size_t count_loops(const edge* edges, std::size_t count) {
  std::size_t loops = 0;
  for (std::size_t i = 0; i < count; ++i) loops += edges[i].first == edges[i].second ? 1U : 0U;
  return loops;
}

/// Follows each edge but a self-loop by its reverse, for which the array must have room. Returns
/// the new count.
inline std::size_t add_reverse_arcs(edge* edges, std::size_t count) {
  const std::size_t arcs = 2 * count - count_loops(edges, count);
  for (edge* out = edges + arcs; count > 0;) {
    const edge each = edges[--count];
    if (each.first != each.second) *--out = {each.second, each.first};
    *--out = each;
  }
  return arcs;
}

/// A model, and the link in it as the user knows it.
struct linked_model {
  handle<graph_model> model;
  held_link link;
  handle<group_labels> labels{};        ///< Null unless the vertices are in groups.
  std::vector<matched_part> matched{};  ///< Empty unless the sample was matched to degrees.
};

/// What the copies of a graph_sample, and their iterators, share.
struct sample_state : ref_counted, linked_model {
  options settings;
  random_key key;  ///< Of the rows.
  mutable std::atomic<std::uint64_t> counted_edges{no_vertex};

  sample_state(linked_model made, const options& chosen, const random_key& sample_key)
      : linked_model(std::move(made)), settings(chosen), key(sample_key.part(purpose::rows)) {}

  bool is_symmetric() const { return settings.kind == edge_kind::symmetric; }

  /// A profile stores one copy, however many there are.
  bool stores_each_vertex() const {
    return settings.store_vertices && (!labels || labels->vertices() == model->num_vertices());
  }

  std::unique_ptr<row_reader> read_rows(std::uint64_t first, std::uint64_t last) const {
    return model->read_rows(key, first, last);
  }

  /// Adds the reverse arcs if the sample is symmetric.
  std::size_t with_arcs(edge* edges, std::size_t count) const {
    return is_symmetric() ? add_reverse_arcs(edges, count) : count;
  }

  /// Throws std::out_of_range if there is no such vertex.
  std::uint64_t checked(const char* where, std::uint64_t vertex) const {
    if (vertex >= model->num_vertices()) {
      reject<std::out_of_range>(
          where, "the vertex", show_count(vertex),
          "below the number of vertices, " + show_count(model->num_vertices()));
    }
    return vertex;
  }
};

/// The same graph, with each edge of a symmetric sample once.
inline handle<sample_state> without_reverse_arcs(const sample_state& state) {
  auto* const once = new sample_state(state, state.settings, state.key);
  once->settings.kind = edge_kind::undirected;
  once->key = state.key;
  return once;
}

/// The number of edges, or with `both_arcs` of arcs, by a pass over them all.
inline std::uint64_t count_edges(const sample_state& state, bool both_arcs) {
  std::uint64_t count = 0;
  buffer<edge> batch(batch_capacity);
  for (const auto rows = state.read_rows(0, no_vertex); !rows->done();) {
    const std::size_t more = rows->read(batch.data());
    count += both_arcs ? 2 * more - count_loops(batch.data(), more) : more;
  }
  return count;
}

/// The length of the sample's edge range. Only the first call takes time.
inline std::uint64_t count_edges(const sample_state& state) {
  if (state.counted_edges == no_vertex)
    state.counted_edges = count_edges(state, state.is_symmetric());
  return state.counted_edges;
}

/// A hash by which processes tell whether they hold the same sample.
inline std::uint64_t fingerprint(const sample_state& state) {
  std::uint64_t hash = state.model->fingerprint();
  if (state.labels) hash = state.labels->hashed_into(hash);
  for (const std::uint64_t word : {state.link.parameter_hash(), state.key.low, state.key.high,
                                   static_cast<std::uint64_t>(state.settings.kind),
                                   static_cast<std::uint64_t>(state.settings.allow_self_loops),
                                   static_cast<std::uint64_t>(state.settings.store_vertices)}) {
    hash = hash_in(hash, word);
  }
  return hash;
}

/// The library's way into a graph_sample.
struct sample_access {
  template <class Sample = graph_sample>
  static Sample make(handle<sample_state> state) {
    return Sample(std::move(state));
  }

  template <class Sample>
  static const handle<sample_state>& state(const Sample& sample) {
    return sample.state_;
  }
};

}  // namespace boost_hv::detail

#endif
