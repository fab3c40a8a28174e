# cmake -S examples/c -B build -DCMAKE_PREFIX_PATH=<where Dauber is installed> && cmake --build build
cmake_minimum_required(VERSION 3.16)
project(DauberExamples C CXX)
find_package(Dauber 0.1 REQUIRED)

set(CMAKE_C_STANDARD 99)
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_CXX_EXTENSIONS OFF)

add_executable(five_calls_c five_calls.c)
target_link_libraries(five_calls_c Dauber::dauber $<$<PLATFORM_ID:Linux>:m>)

add_executable(five_calls_cpp five_calls.cpp)
target_link_libraries(five_calls_cpp Dauber::dauber)
