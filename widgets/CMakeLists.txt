nodaldesk_sources(sources .)
if(sources)
add_library(nodaldesk_widgets STATIC ${sources})
set_target_properties(nodaldesk_widgets PROPERTIES AUTOMOC ON)
target_link_libraries(nodaldesk_widgets
    PUBLIC nodaldesk_core Qt6::Widgets Qt6::Concurrent
    PRIVATE Qt6::Svg Qt6::PrintSupport QCustomPlotQt6::QCustomPlotQt6)
target_precompile_headers(nodaldesk_widgets PRIVATE ${NODALDESK_CORE_HEADERS} <QtWidgets>)
if(NODALDESK_QUICK_SHELL)
    target_compile_options(nodaldesk_widgets PRIVATE ${NODALDESK_UNOPTIMISED})
endif()
endif()
