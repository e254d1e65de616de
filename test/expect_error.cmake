# Compiles mistakes.cpp with one mistake, and checks that the first error is the expected sentence.

list(TRANSFORM INCLUDES PREPEND -I)
separate_arguments(FLAGS)
execute_process(COMMAND ${COMPILER} ${FLAGS} ${INCLUDES} -fsyntax-only -D${MISTAKE}
                        ${CMAKE_CURRENT_LIST_DIR}/mistakes.cpp
                ERROR_VARIABLE output)
string(REGEX MATCH "error: [^\n]*" first_error "${output}")
if(NOT first_error MATCHES "static.assert.*${WORDS}")
  message(FATAL_ERROR "The first error should say '${WORDS}', but the compiler said:\n${output}")
endif()
