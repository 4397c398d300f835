# The programs look for their data in ../share/nodaldesk, in the build folder as when installed.
set(copies "")
function(nodaldesk_copy_data root)
    list(TRANSFORM ARGN PREPEND ${root}/)
    file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${root} ${ARGN})
    foreach(file IN LISTS files)
        set(copy ${NODALDESK_DATA_DIR}/${file})
        add_custom_command(OUTPUT ${copy} DEPENDS ${root}/${file} COMMENT "Copying ${file}"
                           COMMAND ${CMAKE_COMMAND} -E copy ${root}/${file} ${copy})
        list(APPEND copies ${copy})
    endforeach()
    set(copies ${copies} PARENT_SCOPE)
endfunction()

nodaldesk_copy_data(${CMAKE_CURRENT_SOURCE_DIR} rules/* samples/* drills/* icons/*)
# The manual, for F1.
nodaldesk_copy_data(${PROJECT_SOURCE_DIR} docs/*)
add_custom_target(nodaldesk_resources ALL DEPENDS ${copies})
