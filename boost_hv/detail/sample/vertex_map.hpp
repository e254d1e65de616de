// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SAMPLE_VERTEX_MAP_HPP
#define BOOST_HV_DETAIL_SAMPLE_VERTEX_MAP_HPP

#include <boost_hv/detail/core/ref_counted.hpp>
#include <boost_hv/detail/sample/sample_state.hpp>

#include <boost/property_map/property_map.hpp>

#include <cstdint>
#include <utility>

namespace boost_hv::detail {

/// A readable property map over the vertices of a sample, which it keeps alive.
template <class Value>
class vertex_map {
public:
  using key_type = std::uint64_t;
  using value_type = Value;
  using reference = Value;
  using category = boost::readable_property_map_tag;
  using reader = Value (*)(const sample_state&, std::uint64_t);

  vertex_map(handle<sample_state> state, reader read) : state_(std::move(state)), read_(read) {}

  Value operator[](key_type vertex) const { return read_(*state_, vertex); }

private:
  handle<sample_state> state_;
  reader read_;
};

template <class Value>
Value get(const vertex_map<Value>& map, typename vertex_map<Value>::key_type vertex) {
  return map[vertex];
}

}  // namespace boost_hv::detail

namespace boost {
using boost_hv::detail::get;  // For callers who write boost::get.
}  // namespace boost

#endif
