# How the project's own programs, examples and tests alike, are built.

if(NOT CMAKE_CXX_STANDARD)
  set(CMAKE_CXX_STANDARD 17)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

if(MSVC)
  add_compile_options(/W4 /utf-8 /bigobj)
else()
  add_compile_options(-Wall -Wextra -Wpedantic -Wconversion -Wshadow)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CXX_FLAGS MATCHES "(^| )-O")
    add_compile_options(-O2)
  endif()
endif()

function(add_program name)
  add_executable(${name} ${ARGN})
  target_link_libraries(${name} PRIVATE boost_hv::boost_hv)
endfunction()

set(MPI_CXX_SKIP_MPICXX ON)
find_package(MPI QUIET COMPONENTS CXX)
if(MPI_FOUND)
  find_package(Boost 1.74 QUIET COMPONENTS graph_parallel mpi serialization)
endif()
if(TARGET Boost::graph_parallel AND TARGET Boost::mpi AND TARGET Boost::serialization)
  add_library(parallel_bgl INTERFACE)
  target_link_libraries(parallel_bgl INTERFACE
                        Boost::graph_parallel Boost::mpi Boost::serialization MPI::MPI_CXX)
else()
  message(STATUS "No MPI with Parallel BGL: leaving out the distributed example and tests")
endif()
