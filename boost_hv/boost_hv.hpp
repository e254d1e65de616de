// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_BOOST_HV_HPP
#define BOOST_HV_BOOST_HV_HPP

// Everything but distributed.hpp, which needs MPI, and geometry.hpp, which needs Boost.Geometry.

#include <boost_hv/add_edges.hpp>
#include <boost_hv/exact_degrees.hpp>
#include <boost_hv/fitness.hpp>
#include <boost_hv/for_each_edge.hpp>
#include <boost_hv/fwd.hpp>
#include <boost_hv/graph_profile.hpp>
#include <boost_hv/graph_sample.hpp>
#include <boost_hv/hidden_variable_iterator.hpp>
#include <boost_hv/largest_component.hpp>
#include <boost_hv/lfr_profile.hpp>
#include <boost_hv/link.hpp>
#include <boost_hv/make_graph.hpp>
#include <boost_hv/match_degrees.hpp>
#include <boost_hv/options.hpp>
#include <boost_hv/profile_of.hpp>
#include <boost_hv/progress.hpp>
#include <boost_hv/sample_as_graph.hpp>
#include <boost_hv/sample_graph.hpp>
#include <boost_hv/sample_profile.hpp>
#include <boost_hv/sample_twin.hpp>
#include <boost_hv/sample_views.hpp>
#include <boost_hv/theory.hpp>
#include <boost_hv/two_populations.hpp>
#include <boost_hv/version.hpp>
#include <boost_hv/vertices/in_groups.hpp>
#include <boost_hv/vertices/in_space.hpp>
#include <boost_hv/vertices/values_of.hpp>

// So that a first program needs no other header.
#include <boost/graph/adjacency_list.hpp>
#include <boost/random/mersenne_twister.hpp>

#endif
