// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SOLVE_DEGREES_EQUATION_SUMS_HPP
#define BOOST_HV_DETAIL_SOLVE_DEGREES_EQUATION_SUMS_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/solve/degrees/chain_correction.hpp>

namespace boost_hv::detail {

/// What degree_solver asks of an engine: the expected degrees at some values of the unknowns, and
/// their derivatives. Every result is by unknown, and is a total over the vertices of its class.
class equation_sums {
public:
  equation_sums() = default;
  equation_sums(const equation_sums&) = delete;
  equation_sums& operator=(const equation_sums&) = delete;
  virtual ~equation_sums() = default;

  /// Sets the unknowns for the calls that follow.
  virtual void move_to(const buffer<double>& unknowns) = 0;

  /// The expected degrees and edge counts.
  virtual void expected(buffer<double>& result) = 0;

  /// Their variances: how fast each rises with its own unknown. It follows `expected`.
  virtual void variances(buffer<double>& result) = 0;

  /// How fast the expected numbers change as all the unknowns move along `step`. It follows
  /// `variances`, and gets its result.
  virtual void change(const buffer<double>& step, const buffer<double>& variance,
                      buffer<double>& result) = 0;

  /// Helps the solver with errors that are spread over many unknowns.
  virtual chain_correction chain(const buffer<double>& /*damping*/) const { return {}; }

  enum accuracy_level { rough, fine, finest };

  /// Sums that can trade accuracy for speed start low, and the solver raises this as it needs.
  accuracy_level accuracy = finest;
};

}  // namespace boost_hv::detail

#endif
