nodaldesk_sources(sources .)
add_library(nodaldesk_widgets STATIC ${sources})
target_link_libraries(nodaldesk_widgets PUBLIC nodaldesk_core Qt6::Widgets PRIVATE Qt6::PrintSupport QCustomPlotQt6::QCustomPlotQt6
                      INTERFACE $<LINK_ONLY:Qt6::Svg>)
nodaldesk_shell_target(nodaldesk_widgets <QtWidgets>)
set_target_properties(nodaldesk_widgets PROPERTIES AUTOMOC ON)
