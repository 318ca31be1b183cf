# Use it with add_subdirectory(cornu) and target_link_libraries(your_firmware PRIVATE cornu).
cmake_minimum_required(VERSION 3.13)
project(cornu C)

add_library(cornu STATIC cornu.c)
target_include_directories(cornu PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}")

# These let the linker drop what you do not call. The results are right without them.
if(CMAKE_C_COMPILER_ID MATCHES "GNU|Clang" AND NOT APPLE)
  target_compile_options(cornu PRIVATE -ffunction-sections -fdata-sections)
  target_link_options(cornu INTERFACE "LINKER:--gc-sections")
endif()
