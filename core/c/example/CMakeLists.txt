# The example receiver on a Cortex-M. `build`, beside this file, shows how to run CMake on it.
cmake_minimum_required(VERSION 3.13)
project(receiver C)

set(CORNU_DIST "" CACHE PATH "The folder that `core/c/build dist` wrote")
set(CORNU_TABLES "" CACHE PATH "The folder with the path's tables, as C headers")

add_subdirectory("${CORNU_DIST}" cornu)

add_executable(receiver.elf receiver.c board.c console.c startup.c)
target_link_libraries(receiver.elf PRIVATE cornu)
target_include_directories(receiver.elf PRIVATE "${CORNU_TABLES}")
target_compile_options(receiver.elf PRIVATE -Wall -Wextra -Werror)
target_link_options(receiver.elf PRIVATE
  -nostartfiles --specs=nano.specs -T "${CMAKE_CURRENT_SOURCE_DIR}/mps2.ld")
