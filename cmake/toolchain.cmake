# Compiler settings shared by every target.

option(NODALDESK_QUICK_SHELL "Leave the window and the command line unoptimised, for quick rebuilds" OFF)
set(NODALDESK_INSTRUMENT "" CACHE STRING "Sanitizer or coverage flags, for both the compiler and the linker")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(NODALDESK_DATA_DIR ${PROJECT_BINARY_DIR}/share/nodaldesk)
include_directories(${PROJECT_SOURCE_DIR})

if(MSVC)
    add_compile_options(/W4 /utf-8)
    set(NODALDESK_UNOPTIMISED "")
else()
    set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
    # Designated initialisers leave fields at their defaults on purpose.
    add_compile_options(-Wall -Wextra -Werror -Wno-missing-field-initializers ${NODALDESK_INSTRUMENT})
    add_link_options(${NODALDESK_INSTRUMENT})
    set(NODALDESK_UNOPTIMISED -O0)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # GCC 12 raises these falsely inside std::optional, std::variant and std::string once they are inlined.
    add_compile_options(-Wno-maybe-uninitialized -Wno-restrict)
endif()

find_program(CCACHE_PROGRAM ccache)
if(CCACHE_PROGRAM AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    set(CMAKE_CXX_COMPILER_LAUNCHER env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} CCACHE_NOHASHDIR=1 CCACHE_DEPEND=1
        CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime ${CCACHE_PROGRAM})
endif()
find_program(MOLD_PROGRAM mold)
if(MOLD_PROGRAM AND CMAKE_SYSTEM_NAME STREQUAL "Linux")
    add_link_options(-fuse-ld=mold)
endif()

set(NODALDESK_CORE_HEADERS
    <algorithm> <array> <atomic> <chrono> <cmath> <functional> <map> <memory> <numeric> <optional> <random> <set>
    <span> <unordered_map> <variant> <vector> <QCoreApplication> <QDate> <QDir> <QFile> <QHash> <QJsonArray>
    <QJsonDocument> <QJsonObject> <QSet> <QString> <QStringList>)

# Every source file and header below the given folders of the current directory.
function(nodaldesk_sources result)
    list(TRANSFORM ARGN APPEND /*.cpp OUTPUT_VARIABLE sources)
    list(TRANSFORM ARGN APPEND /*.h OUTPUT_VARIABLE headers)
    file(GLOB_RECURSE found CONFIGURE_DEPENDS ${sources} ${headers})
    # A unity build compiles a folder as one unit, so private names must be unique within their folder.
    foreach(file IN LISTS found)
        get_filename_component(folder ${file} DIRECTORY)
        file(RELATIVE_PATH folder ${PROJECT_SOURCE_DIR} ${folder})
        string(MAKE_C_IDENTIFIER "${folder}" group)
        set_source_files_properties(${file} PROPERTIES UNITY_GROUP ${group})
    endforeach()
    set(${result} ${found} PARENT_SCOPE)
endfunction()

# For code that only shows results. Further arguments are more headers to precompile.
function(nodaldesk_shell_target target)
    target_precompile_headers(${target} PRIVATE ${NODALDESK_CORE_HEADERS} ${ARGN})
    if(NODALDESK_QUICK_SHELL)
        target_compile_options(${target} PRIVATE ${NODALDESK_UNOPTIMISED})
    endif()
endfunction()

# Under CMAKE_UNITY_BUILD, makes every target below a folder follow the groups of nodaldesk_sources().
function(nodaldesk_unite_by_folder folder)
    get_directory_property(targets DIRECTORY ${folder} BUILDSYSTEM_TARGETS)
    set_property(TARGET ${targets} PROPERTY UNITY_BUILD_MODE GROUP)
    get_directory_property(children DIRECTORY ${folder} SUBDIRECTORIES)
    foreach(child IN LISTS children)
        nodaldesk_unite_by_folder(${child})
    endforeach()
endfunction()
