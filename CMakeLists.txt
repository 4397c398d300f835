cmake_minimum_required(VERSION 3.22)
project(NodalDesk VERSION 1.0.0 LANGUAGES CXX
        DESCRIPTION "Outage, commitment and pricing studies for the Texas grid")

include(GNUInstallDirs)
include(cmake/toolchain.cmake)
include(cmake/dependencies.cmake)

add_subdirectory(resources)
add_subdirectory(core)
add_subdirectory(widgets)
add_subdirectory(app)

include(CTest)
if(BUILD_TESTING)
    add_subdirectory(tests)
endif()
