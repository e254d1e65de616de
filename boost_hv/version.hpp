// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_VERSION_HPP
#define BOOST_HV_VERSION_HPP

/// The release: major * 100000 + minor * 100 + patch, as in BOOST_VERSION.
#define BOOST_HV_VERSION 100000

namespace boost_hv {

/// A seed gives the same graph in all releases that have the same stream version.
inline constexpr int stream_version = 1;

}  // namespace boost_hv

#endif
