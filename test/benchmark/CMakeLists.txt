# Built on request, by test/benchmark/run.
add_program(benchmark EXCLUDE_FROM_ALL benchmark.cpp)

find_library(IGRAPH_LIBRARY igraph)
if(IGRAPH_LIBRARY)
  target_link_libraries(benchmark PRIVATE ${IGRAPH_LIBRARY})
  target_compile_definitions(benchmark PRIVATE HAVE_IGRAPH)
endif()
