cmake_minimum_required(VERSION 3.22)
project(NodalDesk VERSION 1.0.0 LANGUAGES CXX
        DESCRIPTION "Outage, commitment and pricing studies for the Texas grid")

include(GNUInstallDirs)
include(cmake/toolchain.cmake)
include(cmake/dependencies.cmake)

add_subdirectory(resources)
add_subdirectory(translations)
add_subdirectory(core)
add_subdirectory(widgets)
add_subdirectory(app)
add_subdirectory(packaging)

include(CTest)
if(BUILD_TESTING)
    # Built by the targets "tests" and "benchmarks", so that a user's first build is only the product.
    add_subdirectory(tests EXCLUDE_FROM_ALL)
endif()
