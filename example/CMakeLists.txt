foreach(name algorithms communities export_graph interbank null_model paper_figures quick_start recipes routing scale_free
             streamed_components tour tutorial)
  add_program(${name} ${name}.cpp)
endforeach()

if(TARGET parallel_bgl)
  add_program(distributed distributed.cpp)
  target_link_libraries(distributed PRIVATE parallel_bgl)
endif()
