# Compiler settings shared by every target.

option(NODALDESK_QUICK "Optimise only the numerical engines, for quick rebuilds" OFF)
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
    if(NODALDESK_QUICK)
        set(CMAKE_CXX_FLAGS_RELEASE "-O0 -DNDEBUG")
    endif()
    # Designated initialisers leave fields at their defaults on purpose.
    add_compile_options(-Wall -Wextra -Werror -Wno-missing-field-initializers ${NODALDESK_INSTRUMENT})
    add_link_options(${NODALDESK_INSTRUMENT})
    set(NODALDESK_UNOPTIMISED -O0)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # GCC 12 raises these falsely inside std::optional, std::variant and std::string once they are inlined.
    add_compile_options(-Wno-maybe-uninitialized -Wno-restrict)
    # GCC takes each file of a unit for a header, and objects to its private types.
    add_compile_options(-Wno-subobject-linkage)
endif()

if(CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
    # Without this a precompiled header holds its files' times, and is refused once it comes from the cache.
    add_compile_options("SHELL:-Xclang -fno-pch-timestamp")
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

# Every source file below the given folders of the current directory, and the headers for moc. Each folder is compiled
# as one unit, so private names must be unique within it. A unit names its files from the top of the checkout, which
# CMake's own unity build does not: that lets checkouts share a compiler cache. A main.cpp stays by itself.
function(nodaldesk_sources result)
    list(TRANSFORM ARGN APPEND /*.cpp OUTPUT_VARIABLE sources)
    list(TRANSFORM ARGN APPEND /*.h OUTPUT_VARIABLE headers)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${sources})
    file(GLOB_RECURSE found CONFIGURE_DEPENDS ${headers})
    set(groups "")
    foreach(file IN LISTS sources)
        if(file MATCHES "/main.cpp$")
            list(APPEND found ${file})
            continue()
        endif()
        file(RELATIVE_PATH file ${PROJECT_SOURCE_DIR} ${file})
        get_filename_component(folder ${file} DIRECTORY)
        string(MAKE_C_IDENTIFIER "${folder}" group)
        list(APPEND groups ${group})
        string(APPEND includes_${group} "#include \"${file}\"\n")
    endforeach()
    list(REMOVE_DUPLICATES groups)
    foreach(group IN LISTS groups)
        set(unit ${PROJECT_BINARY_DIR}/units/${group}.cpp)
        file(CONFIGURE OUTPUT ${unit} CONTENT "${includes_${group}}")
        set_source_files_properties(${unit} PROPERTIES SKIP_AUTOGEN ON)
        if(NODALDESK_QUICK AND NOT MSVC AND group MATCHES "^core_(commitment|network|lp)")
            set_source_files_properties(${unit} PROPERTIES COMPILE_OPTIONS -O2 SKIP_PRECOMPILE_HEADERS ON)
        endif()
        list(APPEND found ${unit})
    endforeach()
    set(${result} ${found} PARENT_SCOPE)
endfunction()

# For code that only shows results. Further arguments are more headers to precompile.
function(nodaldesk_shell_target target)
    target_precompile_headers(${target} PRIVATE ${NODALDESK_CORE_HEADERS} ${ARGN})
endfunction()
