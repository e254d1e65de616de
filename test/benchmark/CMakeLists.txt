# Built on request, by test/benchmark/run. Each source file adds its own rows; see topic.hpp.
file(GLOB topics CONFIGURE_DEPENDS *.cpp)
add_program(benchmark EXCLUDE_FROM_ALL ${topics})
add_lint_unit(benchmark_unit ${topics})

find_library(IGRAPH_LIBRARY igraph)
if(IGRAPH_LIBRARY)
  target_link_libraries(benchmark PRIVATE ${IGRAPH_LIBRARY})
  target_compile_definitions(benchmark PRIVATE HAVE_IGRAPH)
  target_compile_definitions(benchmark_unit PRIVATE HAVE_IGRAPH)
endif()
