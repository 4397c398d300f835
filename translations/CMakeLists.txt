# nodaldesk_es.ts is model-translated. tools/update_translations.py brings it up to date with the source.
set(compiled ${NODALDESK_DATA_DIR}/translations/nodaldesk_es.qm)
add_custom_command(OUTPUT ${compiled} DEPENDS nodaldesk_es.ts
                   COMMAND ${CMAKE_COMMAND} -E make_directory ${NODALDESK_DATA_DIR}/translations
                   COMMAND Qt6::lrelease -silent ${CMAKE_CURRENT_SOURCE_DIR}/nodaldesk_es.ts -qm ${compiled})
add_custom_target(nodaldesk_translations DEPENDS ${compiled})
add_dependencies(nodaldesk_resources nodaldesk_translations)
