# A toolchain file for bare metal with GCC. Choose the processor with -DCMAKE_C_FLAGS=-mcpu=...
set(CMAKE_SYSTEM_NAME Generic)
set(CMAKE_C_COMPILER arm-none-eabi-gcc)
set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
