// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SOLVE_PROFILE_LINKED_MEMBERS_HPP
#define BOOST_HV_DETAIL_SOLVE_PROFILE_LINKED_MEMBERS_HPP

#include <boost_hv/detail/core/run_tasks.hpp>
#include <boost_hv/detail/vertices/group_labels.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <utility>

namespace boost_hv::detail {

/// The vertices whose degree is positive, group after group.
class linked_members {
public:
  template <class Degree>
  linked_members(const group_labels& labels, const buffer<Degree>& degrees)
      : ends_(labels.groups(), 0) {
    for (std::size_t vertex = 0; vertex < labels.vertices(); ++vertex)
      ends_[labels.group_of[vertex]] += degrees[vertex] > 0 ? 1U : 0U;
    std::uint32_t total = 0;
    for (std::uint32_t& end : ends_) total += std::exchange(end, total);
    vertices_.resize(total);
    for (std::uint32_t vertex = 0; vertex < labels.vertices(); ++vertex) {
      if (degrees[vertex] > 0) vertices_[ends_[labels.group_of[vertex]]++] = vertex;
    }
  }

  std::size_t groups() const { return ends_.size(); }
  std::size_t size() const { return vertices_.size(); }
  const std::uint32_t* begin(std::size_t group) const {
    return vertices_.data() + (group > 0 ? ends_[group - 1] : 0);
  }
  const std::uint32_t* end(std::size_t group) const { return vertices_.data() + ends_[group]; }
  std::size_t size(std::size_t group) const {
    return static_cast<std::size_t>(end(group) - begin(group));
  }

  /// The entries of a group's members.
  buffer<double> gather(std::size_t group, const buffer<double>& by_vertex) const {
    buffer<double> entries(size(group));
    std::transform(begin(group), end(group), entries.begin(),
                   [&](std::uint32_t vertex) { return by_vertex[vertex]; });
    return entries;
  }

  void scatter(std::size_t group, const buffer<double>& entries, buffer<double>& by_vertex) const {
    for (std::size_t i = 0; i < entries.size(); ++i) by_vertex[begin(group)[i]] = entries[i];
  }

  /// Calls work(group, threads) for each group that has members. A large group gets all the
  /// threads, and small ones share them.
  void for_each_group(unsigned threads,
                      const std::function<void(std::size_t, unsigned)>& work) const {
    const std::size_t large = (std::max<std::size_t>)(size() / (4 * std::size_t{threads}), 4096);
    for (std::size_t group = 0; group < groups(); ++group) {
      if (size(group) > large) work(group, threads);
    }
    in_stretches(threads, groups(), 1 + groups() / (64 * std::size_t{threads}),
                 [&](std::size_t first, std::size_t last) {
                   for (std::size_t group = first; group < last; ++group) {
                     if (size(group) > 0 && size(group) <= large) work(group, 1);
                   }
                 });
  }

private:
  buffer<std::uint32_t> vertices_;
  buffer<std::uint32_t> ends_;
};

}  // namespace boost_hv::detail

#endif
