// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_VERTICES_GROUP_LABELS_HPP
#define BOOST_HV_DETAIL_VERTICES_GROUP_LABELS_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/core/ref_counted.hpp>
#include <boost_hv/detail/vertices/vertex_values.hpp>

#include <boost/mp11/utility.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost_hv::detail {

/// Who is in which group. The groups are those that have a vertex, numbered by ascending label, so
/// that a large label costs nothing.
struct group_labels : ref_counted {
  buffer<std::uint32_t> group_of;      ///< By vertex.
  std::vector<std::size_t> label_of;   ///< By group.
  std::vector<std::uint32_t> size_of;  ///< By group.
  /// By group, its first vertex, if each group is known to be one range of vertices. Else empty.
  std::vector<std::uint32_t> first_of;

  std::size_t vertices() const { return group_of.size(); }
  std::size_t groups() const { return label_of.size(); }

  /// Vertices past the last are copies, and each copy has labels of its own.
  std::size_t label_of_vertex(std::uint64_t vertex) const {
    return label_of[group_of[static_cast<std::size_t>(vertex % vertices())]] +
           static_cast<std::size_t>(vertex / vertices()) * (label_of.back() + 1);
  }

  std::uint64_t hashed_into(std::uint64_t hash) const {
    for (const std::uint32_t group : group_of) hash = hash_in(hash, label_of[group]);
    return hash;
  }
};

template <class Range>
using element_of = std::decay_t<decltype(*std::begin(std::declval<Range&>()))>;

template <class Range>
using integer_element =
    std::enable_if_t<std::is_integral_v<element_of<Range>> || std::is_enum_v<element_of<Range>> ||
                     std::is_same_v<element_of<Range>, std::vector<bool>::reference>>;

/// One label or size. `name_of()` is called only for a message.
template <class NameOf, class Integer>
std::size_t checked_count(const char* where, NameOf name_of, Integer count) {
  if (static_cast<std::uint64_t>(count) > PTRDIFF_MAX)
    reject(where, name_of(), show_integer(count), "from 0 to " + show_count(PTRDIFF_MAX));
  return static_cast<std::size_t>(count);
}

/// A user's labels or sizes.
template <class Range>
buffer<std::size_t> copy_counts(Range& range, const char* name) {
  static_assert(boost::mp11::mp_valid<integer_element, Range>::value,
                "in_groups takes a range of integers after the values or the distribution.");
  buffer<std::size_t> copy;
  if constexpr (boost::mp11::mp_valid<size_call, Range>::value) {
    copy.reserve(static_cast<std::size_t>(std::size(range)));
  }
  if constexpr (boost::mp11::mp_valid<integer_element, Range>::value) {
    for (auto&& element : range) {
      const auto name_of = [&] { return name + ('[' + show_count(copy.size()) + "]"); };
      copy.push_back(checked_count("in_groups", name_of, element));
    }
  }
  return copy;
}

inline handle<group_labels> number_groups(const buffer<std::size_t>& labels) {
  require_storable(labels.size());
  const boost::intrusive_ptr<group_labels> made = new group_labels;
  made->group_of = buffer<std::uint32_t>(labels.size());
  if (labels.empty()) return made;
  std::vector<std::size_t>& used = made->label_of;
  const std::size_t largest = *std::max_element(labels.begin(), labels.end());
  if (largest / 2 < labels.size()) {
    std::vector<std::uint32_t> group_with(largest + 1);
    for (const std::size_t label : labels) group_with[label] = 1;
    for (std::size_t label = 0; label <= largest; ++label) {
      if (std::exchange(group_with[label], static_cast<std::uint32_t>(used.size())) != 0) {
        used.push_back(label);
      }
    }
    for (std::size_t v = 0; v < labels.size(); ++v) made->group_of[v] = group_with[labels[v]];
  } else {
    used.assign(labels.begin(), labels.end());
    std::sort(used.begin(), used.end());
    used.erase(std::unique(used.begin(), used.end()), used.end());
    used.shrink_to_fit();
    for (std::size_t v = 0; v < labels.size(); ++v) {
      made->group_of[v] = static_cast<std::uint32_t>(
          std::lower_bound(used.begin(), used.end(), labels[v]) - used.begin());
    }
  }
  made->size_of.resize(used.size());
  for (const std::uint32_t group : made->group_of) ++made->size_of[group];
  return made;
}

template <class Range>
handle<group_labels> read_labels(Range& labels) {
  return number_groups(copy_counts(labels, "labels"));
}

/// The first sizes[0] vertices get label 0, and so on.
inline handle<group_labels> labels_in_turn(const buffer<std::size_t>& sizes) {
  std::uint64_t total = 0;
  for (const std::size_t size : sizes) {
    require_vertex_count(total += size, stored_population::max_size, " in groups");
  }
  const boost::intrusive_ptr<group_labels> made = new group_labels;
  made->group_of = buffer<std::uint32_t>(static_cast<std::size_t>(total));
  std::uint32_t* next = made->group_of.data();
  for (std::size_t label = 0; label < sizes.size(); ++label) {
    if (sizes[label] == 0) continue;
    made->first_of.push_back(static_cast<std::uint32_t>(next - made->group_of.data()));
    next = std::fill_n(next, sizes[label], static_cast<std::uint32_t>(made->groups()));
    made->label_of.push_back(label);
    made->size_of.push_back(static_cast<std::uint32_t>(sizes[label]));
  }
  return made;
}

}  // namespace boost_hv::detail

#endif
