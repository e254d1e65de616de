// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_PROGRESS_HPP
#define BOOST_HV_PROGRESS_HPP

#include <boost/config.hpp>

#include <functional>
#include <stdexcept>

namespace boost_hv {

/// Is told the fraction of the work that is done, from 0 to 1, and returns false to cancel.
/// It may be called on any worker thread, but never twice at once.
using progress_callback = std::function<bool(double)>;

/// Thrown by a call whose progress_callback returned false.
class BOOST_SYMBOL_VISIBLE cancelled : public std::runtime_error {
public:
  cancelled() : std::runtime_error("boost_hv: cancelled by the progress callback") {}
};

}  // namespace boost_hv

#endif
