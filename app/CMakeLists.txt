# Clp and Cbc (EPL) are linked into this program alone; it uses neither Qt nor the core library.
nodaldesk_sources(sources solver)
add_executable(nodaldesk-solver ${sources})
target_link_libraries(nodaldesk-solver PRIVATE PkgConfig::CBC Threads::Threads)

nodaldesk_sources(sources cli)
add_executable(nodaldesk-cli ${sources})
target_link_libraries(nodaldesk-cli PRIVATE nodaldesk_core Qt6::Gui)
nodaldesk_shell_target(nodaldesk-cli)

# The window is a library, so that tests can drive the real one.
nodaldesk_sources(sources workstation)
list(FILTER sources EXCLUDE REGEX "/main.cpp$")
add_library(nodaldesk_workstation STATIC ${sources})
target_link_libraries(nodaldesk_workstation PUBLIC nodaldesk_widgets)
nodaldesk_shell_target(nodaldesk_workstation <QtWidgets>)
set_target_properties(nodaldesk_workstation PROPERTIES AUTOMOC ON)

add_executable(nodaldesk WIN32 workstation/main.cpp)
target_link_libraries(nodaldesk PRIVATE nodaldesk_workstation)

add_dependencies(nodaldesk-cli nodaldesk-solver)
add_dependencies(nodaldesk nodaldesk-solver)
