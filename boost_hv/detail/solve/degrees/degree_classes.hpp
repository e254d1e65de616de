// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SOLVE_DEGREES_DEGREE_CLASSES_HPP
#define BOOST_HV_DETAIL_SOLVE_DEGREES_DEGREE_CLASSES_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/run_tasks.hpp>
#include <boost_hv/detail/solve/degrees/wanted_degrees.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <tuple>

namespace boost_hv::detail {

/// The sources, or the targets, gathered into classes whose members are alike and so share their t.
struct class_list {
  buffer<double> degree;
  buffer<double> count;
  buffer<std::uint32_t> class_of;  ///< By vertex.

  std::size_t size() const { return degree.size(); }

  buffer<double> by_vertex(const buffer<double>& by_class, unsigned threads) const {
    buffer<double> values(class_of.size());
    for_each_index(threads, values.size(),
                   [&](std::size_t v) { values[v] = by_class[class_of[v]]; });
    return values;
  }
};

/// The classes of equal `key_of(vertex)`, in descending order of it.
template <class KeyOf>
class_list gather_classes(const buffer<double>& degrees, KeyOf key_of, unsigned threads = 1) {
  struct record {
    decltype(key_of(0)) key;
    std::uint32_t vertex;
  };
  buffer<record> records(degrees.size());
  for_each_index(threads, records.size(), [&](std::size_t v) {
    records[v] = {key_of(v), static_cast<std::uint32_t>(v)};
  });
  sort_on(threads, records.data(), records.data() + records.size(),
          [](const record& a, const record& b) { return b.key < a.key; });
  buffer<std::uint32_t> starts(records.size() + 1);
  std::size_t count = 0;
  for (std::size_t i = 0; i < records.size(); ++i) {
    if (i == 0 || records[i].key != records[i - 1].key)
      starts[count++] = static_cast<std::uint32_t>(i);
  }
  starts[count] = static_cast<std::uint32_t>(records.size());
  class_list classes{buffer<double>(count), buffer<double>(count),
                     buffer<std::uint32_t>(records.size())};
  for_each_index(threads, count, [&](std::size_t c) {
    classes.degree[c] = degrees[records[starts[c]].vertex];
    classes.count[c] = starts[c + 1] - starts[c];
    for (std::size_t i = starts[c]; i < starts[c + 1]; ++i)
      classes.class_of[records[i].vertex] = static_cast<std::uint32_t>(c);
  });
  return classes;
}

/// The same classes, with their members' other degree.
inline class_list with_degrees(class_list classes, const buffer<double>& degrees) {
  for (std::size_t v = 0; v < degrees.size(); ++v) classes.degree[classes.class_of[v]] = degrees[v];
  return classes;
}

/// An undirected graph counts as a directed one with equal out- and in-degrees. Where loops are
/// barred, source class i and target class i hold the same vertices.
///
/// The sources are in an order in which the first k are the hardest k to find targets for.
struct degree_classes {
  class_list sources;
  class_list targets;

  explicit degree_classes(const wanted_degrees& wanted, unsigned threads = 1) {
    const buffer<double>& out = wanted.out;
    const buffer<double>& in = wanted.in;
    if (wanted.is_undirected() || !wanted.bars_loops()) {
      sources = gather_classes(
          out, [&](std::size_t v) { return out[v]; }, threads);
      targets = wanted.is_undirected() ? sources
                                       : gather_classes(
                                             in, [&](std::size_t v) { return in[v]; }, threads);
      return;
    }
    // Without loops, a source with a high in-degree is harder to serve, since it cannot use itself
    // as a target. For integers this is the order of Fulkerson, Chen and Anstee. Vertices whose
    // degrees lie between the same integers are ordered by the sum of both degrees.
    const auto interval = [](double degree) { return std::floor(degree) + std::ceil(degree); };
    sources = gather_classes(
        out,
        [&](std::size_t v) {
          return std::tuple(interval(out[v]), interval(in[v]), out[v] + in[v], out[v], in[v]);
        },
        threads);
    targets = with_degrees(sources, in);
  }
};

}  // namespace boost_hv::detail

#endif
