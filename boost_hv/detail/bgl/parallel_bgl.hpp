// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_BGL_PARALLEL_BGL_HPP
#define BOOST_HV_DETAIL_BGL_PARALLEL_BGL_HPP

// Parallel BGL's containers, with what they need in order to compile.

#include <boost/version.hpp>

// Their serialisation counts on operations.hpp for directory_iterator, and calls is_regular. Both
// went in Boost 1.85.
#if BOOST_VERSION >= 108500 || defined(BOOST_FILESYSTEM_NO_DEPRECATED)
#include <boost/filesystem/directory.hpp>
#include <boost/filesystem/operations.hpp>

namespace boost::filesystem {

// A template, so that it gives way to a program's own remedy.
template <class Entry>
bool is_regular(const Entry& entry) {
  return filesystem::is_regular_file(entry.status());
}

}  // namespace boost::filesystem
#endif

#include <boost/graph/use_mpi.hpp>

#include <boost/graph/distributed/adjacency_list.hpp>
#include <boost/graph/distributed/compressed_sparse_row_graph.hpp>
#include <boost/graph/distributed/mpi_process_group.hpp>
#include <boost/graph/parallel/distribution.hpp>

#endif
