// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_MATCH_DEGREES_HPP
#define BOOST_HV_MATCH_DEGREES_HPP

#include <boost_hv/detail/degrees/matched_maker.hpp>
#include <boost_hv/sample_graph.hpp>
#include <boost_hv/vertices/degrees_of.hpp>

namespace boost_hv {

/// A link that reads the given values as the expected degrees that the vertices shall have. Of all
/// random graphs with those, it gives the one of most entropy:
///
///     f = 1 / (1 + exp(-(t_u + t_v)))
///
/// The sample's `fitness(v)` is the solved t, and its link is `soft_threshold(1, 0)`. A self-loop
/// counts once. The values are a range, `degrees_of(g)`, or `out_in` or `bipartite` of two ranges.
///
/// Each expected degree is within 1e-6 relative. If the degrees force some pairs to be linked or
/// not, as those of a star do, it is within 1e-4. Sampling takes O(n log n) time and O(n) memory,
/// and throws std::invalid_argument for degrees that no graph can have, even on average.
class match_degrees {};

}  // namespace boost_hv

#endif
