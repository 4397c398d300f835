# The programs look for their data in ../share/nodaldesk, in the build folder as when installed.
set(data_dir ${PROJECT_BINARY_DIR}/share/nodaldesk)
file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} rules/* samples/* drills/* help/* icons/*)
set(copies "")
foreach(file IN LISTS files)
    add_custom_command(OUTPUT ${data_dir}/${file} DEPENDS ${file} COMMENT "Copying ${file}"
                       COMMAND ${CMAKE_COMMAND} -E copy ${CMAKE_CURRENT_SOURCE_DIR}/${file} ${data_dir}/${file})
    list(APPEND copies ${data_dir}/${file})
endforeach()
add_custom_target(nodaldesk_resources ALL DEPENDS ${copies})
