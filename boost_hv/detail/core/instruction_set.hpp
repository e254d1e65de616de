// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_CORE_INSTRUCTION_SET_HPP
#define BOOST_HV_DETAIL_CORE_INSTRUCTION_SET_HPP

// Where its macro is defined, it compiles a function for AVX2 or AVX-512, whatever the compiler's
// flags. Call the function only if widest_instruction_set() allows. AVX-512 brings fused
// multiply-add with it, which can change the last bit of a sum of products.
//
// MinGW is left out because it does not align the stack for wide vectors.
#if defined(__x86_64__) && defined(__ELF__) && !defined(BOOST_HV_NO_SIMD) && \
    !defined(__CUDACC__) && !defined(__NVCOMPILER) && !defined(__INTEL_COMPILER)
#if (defined(__clang__) && __clang_major__ >= 10) || (defined(__GNUC__) && __GNUC__ >= 9)
#define BOOST_HV_DETAIL_AVX2 __attribute__((target("avx2,popcnt")))
#if !defined(BOOST_HV_NO_AVX512)
#define BOOST_HV_DETAIL_AVX512 __attribute__((target("avx512f,avx512dq,popcnt")))
#endif
#endif
#endif

namespace boost_hv::detail {

enum class instruction_set { plain, avx2, avx512 };

/// Tests and benchmarks lower this, between graphs, to run each path in one program.
inline instruction_set instruction_set_limit = instruction_set::avx512;

/// The widest that the build, the processor and the limit all allow.
inline instruction_set widest_instruction_set() {
#if defined(BOOST_HV_DETAIL_AVX512)
  // VBMI2 is not used. It marks the processors whose clock does not suffer from wide vectors.
  if (instruction_set_limit >= instruction_set::avx512 && __builtin_cpu_supports("avx512dq") &&
      __builtin_cpu_supports("avx512vbmi2"))
    return instruction_set::avx512;
#endif
#if defined(BOOST_HV_DETAIL_AVX2)
  if (instruction_set_limit >= instruction_set::avx2 && __builtin_cpu_supports("avx2"))
    return instruction_set::avx2;
#endif
  return instruction_set::plain;
}

}  // namespace boost_hv::detail

#endif
