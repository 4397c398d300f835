# libFuzzer programs for the file readers, under AddressSanitizer and UndefinedBehaviorSanitizer. This is a project of its
# own, because it needs Clang and compiles only the readers. tests/fuzz/run builds and runs them.
cmake_minimum_required(VERSION 3.22)
project(NodalDeskFuzz LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
find_package(Qt6 6.4 REQUIRED COMPONENTS Core)
find_package(PkgConfig REQUIRED)
pkg_check_modules(ZIP REQUIRED IMPORTED_TARGET libzip)

get_filename_component(root ../.. ABSOLUTE)
add_compile_options(-O1 -gline-tables-only -D_GLIBCXX_ASSERTIONS -fno-sanitize-recover=all
                    -fsanitize=fuzzer-no-link,address,undefined,float-cast-overflow)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${root}/core/io/table/*.cpp ${root}/core/io/ercot/*.cpp)
foreach(name base/cell base/central_time base/fields base/outcome base/text io/grid/change_table io/grid/matlab_file
        io/grid/matpower io/grid/matpower_writer io/grid/psse_raw io/grid/raw_records session/detail/patch)
    list(APPEND sources ${root}/core/${name}.cpp)
endforeach()
add_library(readers STATIC ${sources} checks.cpp)
set_target_properties(readers PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
target_include_directories(readers PUBLIC ${root})
target_link_libraries(readers PUBLIC Qt6::Core PkgConfig::ZIP)

foreach(reader table tree matpower raw workbook patch)
    add_executable(${reader}_fuzzer fuzzer.cpp)
    target_compile_definitions(${reader}_fuzzer PRIVATE CHECK=${reader})
    target_link_libraries(${reader}_fuzzer PRIVATE readers)
    target_link_options(${reader}_fuzzer PRIVATE -fsanitize=fuzzer,address,undefined)
endforeach()
