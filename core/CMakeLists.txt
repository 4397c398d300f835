# Widgets and QCustomPlot are not linked here, so their headers cannot be found from core.
# Qt Gui is there for PDF documents. .ci/check_layers.py keeps the folders in order.
nodaldesk_sources(sources .)
add_library(nodaldesk_core STATIC ${sources})
target_link_libraries(nodaldesk_core
    PUBLIC Qt6::Core Threads::Threads
    PRIVATE Qt6::Concurrent Qt6::Gui Qt6::Sql Boost::headers Eigen3::Eigen PkgConfig::ZIP PkgConfig::XLSXWRITER ZLIB::ZLIB
    INTERFACE $<LINK_ONLY:Qt6::Network>)
# Each header that has moved since a release leaves a forwarder in compat/, for callers outside the project.
target_include_directories(nodaldesk_core PUBLIC ${PROJECT_SOURCE_DIR}/compat)
target_precompile_headers(nodaldesk_core PRIVATE ${NODALDESK_CORE_HEADERS})
target_compile_definitions(nodaldesk_core PRIVATE NODALDESK_VERSION="${PROJECT_VERSION}")
add_dependencies(nodaldesk_core nodaldesk_resources)
