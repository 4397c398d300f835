find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Test)
include(GoogleTest)

add_compile_options(${NODALDESK_UNOPTIMISED})
# Every test here is position-independent in the same way, so that one precompiled header serves them all.
set(CMAKE_POSITION_INDEPENDENT_CODE OFF)

# A zone that is not Central shows any use of the machine's own.
set(test_environment QT_QPA_PLATFORM=offscreen TZ=Asia/Tokyo LC_ALL=C.UTF-8)
add_custom_target(tests)
function(nodaldesk_register_test name)
    add_dependencies(tests ${name})
    add_dependencies(${name} nodaldesk-solver)
    if(GOOGLE_TEST IN_LIST ARGN)
        # Each test is listed as PROGRAM/SUITE.NAME, so a skip is counted as one. Discovery splits a property's list,
        # but CTest gathers repeated ENVIRONMENT values.
        list(TRANSFORM test_environment PREPEND "ENVIRONMENT;" OUTPUT_VARIABLE environment)
        gtest_discover_tests(${name} TEST_PREFIX ${name}/ NO_PRETTY_VALUES DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 120
                             PROPERTIES ${environment} TIMEOUT 1500)
    else()
        add_test(NAME ${name} COMMAND ${name})
        set_tests_properties(${name} PROPERTIES ENVIRONMENT "${test_environment}" TIMEOUT 1500)
    endif()
endfunction()

file(GLOB sources CONFIGURE_DEPENDS support/*.cpp)
list(FILTER sources EXCLUDE REGEX "/main.cpp$")
add_library(test_support STATIC ${sources})
target_link_libraries(test_support PUBLIC nodaldesk_core)

add_library(test_main OBJECT support/main.cpp)
target_link_libraries(test_main PUBLIC test_support GTest::gtest GTest::gmock rapidcheck Qt6::Gui Qt6::Sql)
target_precompile_headers(test_main PRIVATE ${NODALDESK_CORE_HEADERS} <gtest/gtest.h> <gmock/gmock.h>)

# One GoogleTest program for each folder of core, and one for the command line.
function(nodaldesk_folder_tests name folder)
    nodaldesk_sources(sources ${folder})
    if(sources)
        add_executable(${name} ${sources})
        target_link_libraries(${name} PRIVATE test_main)
        target_precompile_headers(${name} REUSE_FROM test_main)
        nodaldesk_register_test(${name} GOOGLE_TEST)
    endif()
endfunction()
file(GLOB folders CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/core core/*)
foreach(folder IN LISTS folders)
    nodaldesk_folder_tests(core_${folder}_tests core/${folder})
endforeach()
target_link_libraries(core_released_tests PRIVATE Boost::headers Eigen3::Eigen PkgConfig::ZIP)
nodaldesk_folder_tests(cli_tests cli)
if(TARGET cli_tests)
    add_dependencies(cli_tests nodaldesk-cli)
endif()

# One test for each data-only case.
find_package(Python3 REQUIRED COMPONENTS Interpreter)
file(GLOB_RECURSE checks CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/cases cases/check.json)
foreach(check IN LISTS checks)
    get_filename_component(folder ${check} DIRECTORY)
    add_test(NAME case/${folder} COMMAND Python3::Interpreter run_case.py $<TARGET_FILE:nodaldesk-cli> cases/${folder}
             WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
    set_tests_properties(case/${folder} PROPERTIES ENVIRONMENT "${test_environment}" TIMEOUT 600)
endforeach()

# One test for each script, which is given the command line's program.
file(GLOB scripts CONFIGURE_DEPENDS scripts/*_test.py)
foreach(script IN LISTS scripts)
    get_filename_component(name ${script} NAME_WE)
    add_test(NAME script/${name} COMMAND Python3::Interpreter ${script} $<TARGET_FILE:nodaldesk-cli>)
    set_tests_properties(script/${name} PROPERTIES ENVIRONMENT "${test_environment}" TIMEOUT 600)
endforeach()

# One Qt Test program for each file under widgets.
nodaldesk_sources(sources widgets/support)
add_library(window_support STATIC ${sources})
target_link_libraries(window_support PUBLIC test_support nodaldesk_workstation Qt6::Test)
target_precompile_headers(window_support PRIVATE ${NODALDESK_CORE_HEADERS} <QtWidgets> <QTest>)
file(GLOB_RECURSE sources CONFIGURE_DEPENDS widgets/*_test.cpp)
foreach(source IN LISTS sources)
    get_filename_component(name ${source} NAME_WE)
    add_executable(${name} ${source})
    set_target_properties(${name} PROPERTIES AUTOMOC ON)
    target_link_libraries(${name} PRIVATE window_support)
    target_precompile_headers(${name} REUSE_FROM window_support)
    nodaldesk_register_test(${name})
endforeach()
target_link_libraries(nothing_lost_test PRIVATE Qt6::Sql)

# Benchmarks print tables and are not tests. One named *_window_bench can use the window.
file(GLOB sources CONFIGURE_DEPENDS benchmarks/*_bench.cpp)
add_custom_target(benchmarks)
foreach(source IN LISTS sources)
    get_filename_component(name ${source} NAME_WE)
    file(GLOB parts CONFIGURE_DEPENDS benchmarks/${name}/*.cpp)
    add_executable(${name} ${source} ${parts})
    target_link_libraries(${name} PRIVATE test_support)
    add_dependencies(${name} nodaldesk-solver)
    if(name MATCHES "_window_bench$")
        target_link_libraries(${name} PRIVATE window_support)
    endif()
    add_dependencies(benchmarks ${name})
endforeach()
